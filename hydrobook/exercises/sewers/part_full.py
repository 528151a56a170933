"""The exercises and the prediction of "The part-full pipe"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sections import Circle, Egg

greatest_flow = Prediction(
    "The depth that carries most",
    question="A round pipe lies on a given slope, and the water's surface is parallel to its "
    "invert. At what depth does it carry most?",
    choices={
        "At half of the diameter": "The stream is widest there. But it runs only as fast as in "
        "the full pipe, and has half of the area.",
        "At about 80 % of the diameter": "The stream is fastest near there. But flow is velocity "
        "times area, and the area is still growing quickly.",
        "At about 95 % of the diameter": None,
        "When it is just full": "The full pipe has the greatest area. But it also has the most "
        "wall to drag on the water.",
    },
    why="Near the top, a little more water wets a great deal more wall, and slows the whole "
    "stream. By Manning's formula the flow is greatest at 94 % of the diameter, where it is "
    "nearly 8 % more than the full pipe's.",
)


@exercise(
    "A quarter deep",
    kind="Calculation",
    question="""
        A sewer of «bore» mm runs «depth» mm deep. Find its hydraulic radius from the geometry of
        the circle, and check it against the chart.
        """,
    asks="the hydraulic radius",
    unit="mm",
    data={
        "bore": Given(
            400, [200, 225, 250, 300, 375, 450, 500, 525, 600, 675, 750, 800, 900], slip="diameter"
        ),
        "depth": Given(100, range(50, 260, 10)),
    },
    hints=[
        "Sketch the section. How far below the centre is the surface?",
        r"That distance is $r\cos(\theta/2)$. Find $\theta$ in radians, and from it $R$.",
    ],
    worked=r"""
        The radius is «radius» mm, so the surface is «below» mm below the centre. Then
        $\cos(\theta/2)$ = «below»/«radius» = «cosine:.3g», and $\theta$ = «degrees:.4g»°, or
        «angle:.3f» radians. So $R = \frac r2(1 - \sin\theta/\theta)$ = **«answer:.1f» mm**.

        That is «percent:.0f» % of the full pipe's $D/4$, as the chart's dashed curve shows at
        $y/D$ = «filled:.2f». The package gives «by_package:.1f» mm too.
        """,
    slips={
        "You may have used half of the angle. The whole wetted wall subtends θ.": lambda v: (
            v["radius"] / 2 * (1 - np.sinc(v["degrees"] / 360))
        ),
        "You may have put the diameter in place of the radius in the last step.": (
            lambda v: 2 * v["answer"]
        ),
        "You may have halved the radius once too often.": lambda v: v["answer"] / 2,
    },
    sensible=lambda v: 0.21 <= v["depth"] / v["bore"] <= 0.29,  # about a quarter
)
def a_quarter_deep(bore: float, depth: float) -> Steps:
    radius = bore / 2  # mm
    below = radius - depth  # from the centre down to the surface
    cosine = below / radius
    angle = 2 * np.arccos(cosine)
    degrees = np.degrees(angle)
    answer = radius / 2 * (1 - np.sin(angle) / angle)

    filled = depth / bore
    by_package = Circle(bore).hydraulic_radius(depth)
    percent = 100 * answer / (bore / 4)  # of the full pipe's
    return locals()


@exercise(
    "Room for more houses",
    kind="Estimate",
    question="""
        You lift a manhole cover at the busiest hour, and see the sewer running about «seen» % of
        its bore deep. It serves «houses» houses, and takes no rain. Roughly how many such houses
        could it serve in all, if it may run «limit» % deep? Its size and slope are unknown.
        """,
    asks="the number of houses",
    tolerance=0.1,
    data={
        "seen": Given(30, [25, 35, 40]),
        "houses": Given(400, [150, 250, 600, 900, 1200]),
        "limit": Given(70, [60, 75, 80]),
    },
    hints=[
        "Take the flow as proportional to the number of houses.",
        "Read the share of the full flow at each depth. The full flow itself cancels.",
    ],
    worked=r"""
        The chart gives $Q/Q_\text{full}$ = «now:.2f» at the depth that you saw, and «then:.2f» at
        the limit. The flow may grow about «factor:.1f» times, which is enough for about
        **«rounded:.0f»** houses. The depth grows only «deeper:.1f» times, but a deeper stream has
        both more area and more speed. We have assumed that the flow at the manhole is uniform, and
        that the new houses are busy at the same hour as the old.
        """,
    slips={
        "The flow is not proportional to the depth. Read it from the chart.": (
            lambda v: v["houses"] * v["deeper"]
        )
    },
)
def room_for_more_houses(seen: float, houses: float, limit: float) -> Steps:
    # The chart is the same for any pipe, so we take D, S and n as 1.
    full = modern.manning_flow(Circle(1), 1, 1, 1)
    now = modern.manning_flow(Circle(1), seen / 100, 1, 1) / full
    then = modern.manning_flow(Circle(1), limit / 100, 1, 1) / full
    factor, deeper = then / now, limit / seen
    answer = houses * factor
    rounded = float(f"{answer:.2g}")
    return locals()


@exercise(
    "The night flow",
    kind="Calculation",
    question="""
        A sewer of «bore» mm, with $n$ = «n», falls 1 in «fall». How fast does a night flow of
        «flow» L/s run?
        """,
    asks="the velocity",
    unit="m/s",
    data={
        "bore": Given(300, [225, 250, 375, 450], slip="diameter"),
        "n": Given(0.013),
        "fall": Given(200, [100, 150, 250, 300, 400]),
        "flow": Given(2, [1, 1.5, 3, 4, 5]),
    },
    hints=[
        "Find the velocity and the flow of the full pipe first.",
        r"Enter the table, or the chart for small flows, with $Q/Q_\text{full}$.",
    ],
    worked=r"""
        The full pipe has $R = D/4$, and by Manning's formula runs at «when_full:.3f» m/s. Its area
        is «whole:.4g» m², so it carries «capacity:.1f» L/s. The night flow is «share:.3g» of that.

        There the table, or the chart for small flows, gives $y/D$ = «filled:.2f» and
        $v/v_\text{full}$ = «ratio:.2f». So $v$ = «ratio:.2f» × «when_full:.3f», or about
        **«answer:.2f» m/s**. As a check, the stream is «millimetres:.0f» mm deep and has the area
        «area:.3g» m², and $Q/A$ gives the same velocity.
        """,
    slips={
        "That may be the full pipe's velocity. A shallow stream has a smaller hydraulic radius.": (
            lambda v: v["when_full"]
        ),
        "You may have divided by the area of the whole pipe. The stream fills only part of it.": (
            lambda v: v["discharge"] / (np.pi / 4 * v["diameter"] ** 2)
        ),
    },
    sensible=lambda v: v["filled"] < 0.2 and v["share"] >= 0.005,
)
def the_night_flow(bore: float, n: float, fall: float, flow: float) -> Steps:
    diameter, discharge, slope = bore / 1000, flow / 1000, 1 / fall  # SI
    sewer = Circle(diameter)
    depth, _ = modern.normal_depths(sewer, discharge, slope, n)
    area = sewer.area(depth)
    answer = discharge / area

    # The way by the chart
    when_full = (diameter / 4) ** (2 / 3) * np.sqrt(slope) / n
    whole = np.pi / 4 * diameter**2
    capacity = 1000 * whole * when_full  # L/s
    share, filled, ratio = flow / capacity, depth / diameter, answer / when_full
    millimetres = 1000 * depth
    return locals()


@exercise(
    "A little more than full",
    kind="Calculation",
    question="""
        A sewer of «bore» mm carries «capacity» L/s when just full. A storm sends it «extra» % more.
        At what two depths could that run uniformly? At which of them would a small rise of the
        water die away? Would you accept this sewer for this storm? Enter the stable depth.
        """,
    asks="the stable depth",
    unit="mm",
    data={
        "bore": Given(600, [525, 675, 750], slip="diameter"),
        "capacity": Given(400, [300, 350, 450, 500, 550]),
        "extra": Given(4, [2, 3, 5, 6]),
    },
    hints=[
        "Go up from the share of the full flow, and note both crossings of the flow curve.",
        "At each crossing, would a slightly deeper stream carry more, or less?",
    ],
    worked=r"""
        At $Q/Q_\text{full}$ = «share:.2f» the chart gives $y/D$ = «lower:.2f», and a second depth
        just under the crown, which calculation puts at «upper:.3f». At the lower depth a rise
        carries more, and drains itself away. At the upper it carries less, and grows. The stable
        depth is «lower:.2f» × «bore», or about **«rounded:.0f» mm**.

        The sewer should not be accepted if it must keep a free surface. Only about «gap:.0f» mm of
        air are left. Should a wave close that gap, the pipe carries just «capacity» L/s on its own
        slope, and the water backs up until pressure drives the rest through.
        """,
    slips={
        "That may be the upper depth, where a rise makes the pipe carry less.": (
            lambda v: v["upper"] * v["bore"]
        )
    },
)
def a_little_more_than_full(bore: float, capacity: float, extra: float) -> Steps:
    share = 1 + extra / 100
    # The chart is the same for any pipe, so we take D, S and n as 1.
    full = modern.manning_flow(Circle(1), 1, 1, 1)
    lower, upper = modern.normal_depths(Circle(1), share * full, 1, 1)
    answer = float(lower) * bore
    rounded = round(answer, -1)
    gap = bore - rounded
    return locals()


@exercise(
    "Deeper than it should be",
    kind="Diagnosis",
    question="""
        A sewer of «bore» mm falls 1 in «fall», and was designed with $n$ = 0.013. A meter shows
        «flow» L/s, and at a manhole the water is «depth» mm deep. Is that what the designer
        expected? Find the $n$ that would explain it. A colleague blames a rough wall. What else
        could it be, and what would you measure to find out?
        """,
    asks="the apparent n, in SI",
    tolerance=0.05,
    data={
        "bore": Given(375, [300, 450], slip="diameter"),
        "fall": Given(250, [200, 300, 400]),
        "flow": Given(40, [25, 30, 50, 60]),
        "depth": Given(210, [170, 190, 230, 250]),
    },
    hints=[
        "Enter the chart with the depth, and find what a pipe with $n$ = 0.013 would carry there.",
        "At a given depth, the flow is inversely proportional to $n$. What does the chart assume?",
    ],
    worked=r"""
        With $n$ = 0.013 the full pipe carries «capacity:.1f» L/s. At $y/D$ = «filled:.2f» the chart
        gives $Q/Q_\text{full}$ = «share:.2f», so this depth should carry about «expected:.0f» L/s.
        The water is too deep for its flow. To explain that by roughness, $n$ must be
        0.013 × «expected:.0f»/«flow», or about **«answer:.3f»**.

        But the chart is for uniform flow in a clean circle. A blockage downstream may be backing
        the water up, or silt may be filling the invert. Measure the depth at the manholes above and
        below. A rough wall makes the stream equally deep all along, whereas backwater deepens
        towards its cause. A rod will find silt. Check the meter and the true slope as well.
        """,
    slips={
        "You may have the ratio upside down. A rougher pipe carries less.": (
            lambda v: 0.013**2 / v["answer"]
        )
    },
    sensible=lambda v: 0.017 < v["answer"] < 0.028 and v["filled"] < 0.75,
)
def deeper_than_it_should_be(bore: float, fall: float, flow: float, depth: float) -> Steps:
    sewer = Circle(bore / 1000)
    capacity = 1000 * modern.manning_flow(sewer, bore / 1000, 1 / fall, 0.013)
    expected = 1000 * modern.manning_flow(sewer, depth / 1000, 1 / fall, 0.013)
    filled, share = depth / bore, expected / capacity
    answer = 0.013 * expected / flow
    return locals()


@exercise(
    "When the water meets the roof",
    kind="Derivation",
    question="""
        A culvert is a closed rectangle of width $b$. The water in it has the depth $y$, and is a
        hair's breadth below the flat roof. Then it touches. By Manning's formula, on the same
        slope, what is the flow after it touches over the flow before? Answer in terms of `b` and
        `y`. How much does a square culvert lose, and why does a round pipe lose less?
        """,
    asks="the ratio of the flows",
    hints=["The area is the same before and after. Write down both wetted perimeters."],
    worked=r"""
        The area stays at $by$, while the wetted perimeter jumps from $b + 2y$ to $2b + 2y$. At a
        fixed area $Q \propto R^{2/3} \propto P^{-2/3}$, so the ratio is **$«answer»$**.

        A square keeps $(3/4)^{2/3}$ of its flow, and so loses «lost:.0f» % at a touch. A round
        pipe loses 7 % between its peak and full. It has less roof left to wet: its wetted perimeter
        grows by a fifth, where the square's grows by a third. It also gains a little area.
        """,
)
def when_the_water_meets_the_roof() -> Steps:
    b, y = sp.symbols("b y", positive=True)
    before = b * y / (b + 2 * y)  # the hydraulic radius
    after = b * y / (2 * b + 2 * y)
    answer = (after / before) ** sp.Rational(2, 3)
    lost = float(100 * (1 - answer.subs(y, b)))  # per cent, for a square
    return locals()


@exercise(
    "A film of water",
    kind="Calculation",
    question="""
        How do $A$ and $R$ grow with the depth $y$ in a round invert, when $y$ is very small? Cut
        the radius of the invert from «wide» mm to «narrow» mm. By what factor does that multiply
        the velocity of a given trickle, by Manning's formula? Would a V be better still?
        """,
    asks="the factor on the velocity",
    tolerance=0.005,
    data={
        "wide": Given(300, [150, 200, 225, 250, 375, 400, 450, 500, 600, 750]),
        "narrow": Given(150, [50, 75, 100, 125, 200, 225, 250, 300]),
    },
    hints=[
        r"For a small angle $x$, $\sin x \approx x - x^3/6$ and $\cos x \approx 1 - x^2/2$. Use "
        r"the first in $A$ and $R$, and the second to write $\theta$ in terms of $y$.",
        "The flow and the slope are fixed, and so is $AR^{2/3}$. That tells how $y$ depends on "
        "$r$. The velocity goes as $R^{2/3}$.",
    ],
    worked=r"""
        The depth is $y = r(1 - \cos\frac12\theta)$. For a thin stream the series of the cosine
        makes that $y \approx r\theta^2/8$, and the series of the sine gives

        $$A \approx \frac{r^2\theta^3}{12} \propto r^{1/2}y^{3/2},$$

        $$R \approx \frac{r\theta^2}{12} = \frac{2y}{3}.$$

        At a fixed flow $AR^{2/3}$ is fixed, and so is $r^{1/2}y^{13/6}$. Then
        $y \propto r^{-3/13}$, and $v \propto y^{2/3} \propto r^{-2/13}$. The narrower invert
        multiplies the depth by «deeper:.3f», and the velocity by $(«wide»/«narrow»)^{2/13}$ =
        **«answer:.3f»**.

        That gains only «gain:.0f» %. So weak a power of $r$ is why the egg's margin is modest. A V
        would gain more for the very least flows, but a sharp corner can trap solids.
        """,
    slips={
        "That may be the factor on the depth. The velocity grows more slowly than the depth.": (
            lambda v: v["deeper"]
        ),
        "That may be the gain. Give the factor.": lambda v: v["answer"] - 1,
        # The tolerance is too tight to catch a gain in whole per cent.
        "The factor is the new velocity over the old.": lambda v: round(v["gain"]) / 100,
        "You may have the ratio upside down. A narrower invert makes the stream deeper.": (
            lambda v: 1 / v["answer"]
        ),
    },
    sensible=lambda v: 1.4 <= v["wide"] / v["narrow"] <= 4,
)
def a_film_of_water(wide: float, narrow: float) -> Steps:
    # A goes as r^(1/2) y^(3/2), and R as y. The flow fixes A R^(2/3).
    power = (1 / 2) / (3 / 2 + 2 / 3)  # 3/13
    deeper = (wide / narrow) ** power
    answer = deeper ** (2 / 3)  # v goes as R^(2/3)
    gain = 100 * (answer - 1)  # per cent
    return locals()


@exercise(
    "An egg or a steeper pipe",
    kind="Open question",
    question="""
        A round sewer of «bore» mm, with $n$ = 0.013, is to fall 1 in «fall» for «length» m across a
        flat town. Its night flow will be 1/«parts» of its capacity. How fast would that flow run in
        a standard egg of the same area and slope? The round pipe could match it on a steeper slope,
        for at a given small flow its velocity goes roughly as the cube root of the slope. Which
        would you build, and what else would you want to know? Enter the velocity in the egg.
        """,
    asks="the velocity in the egg",
    unit="m/s",
    tolerance=0.03,
    data={
        "bore": Given(900, [750, 1050, 1200], slip="diameter"),
        "fall": Given(600, [400, 500, 800, 1000]),
        "length": Given(1500, [1000, 2000]),
        "parts": Given(50, [100, 200]),
    },
    hints=["Find the velocity in the round pipe, and then use the table of egg against circle."],
    worked=r"""
        The full round pipe runs at «when_full:.2f» m/s. At 1/«parts» of its flow the table gives
        $v/v_\text{full}$ = «ratio:.3f», or «in_circle:.3f» m/s. The egg is «gain:.2f» times as
        fast, which makes about **«answer:.2f» m/s**.

        To match it, the round pipe needs about «gain:.2f»³ = «steeper:.2f» times the slope, and so
        ends about «lower:.1f» m deeper. The egg is itself «taller:.2f» m taller than the pipe.

        There is no one answer. A good one asks first whether either velocity is enough to move the
        dirt, and whether the daytime flow would clear what settles at night. It weighs the price
        of a special shape against a deeper trench, and asks whether the outfall is low enough or
        the water would have to be pumped. It notes that the steeper pipe carries more in a storm,
        and the egg slightly less, while the egg gives the deeper night stream and more headroom.
        """,
    slips={"That may be the velocity in the round pipe.": lambda v: v["in_circle"]},
)
def an_egg_or_a_steeper_pipe(bore: float, fall: float, length: float, parts: float) -> Steps:
    diameter, slope = bore / 1000, 1 / fall
    pipe, whole = Circle(diameter), np.pi / 4 * diameter**2
    egg = Egg(np.sqrt(whole / Egg(1).area(1)))
    when_full = (diameter / 4) ** (2 / 3) * np.sqrt(slope) / 0.013
    flow = whole * when_full / parts
    in_circle = flow / pipe.area(modern.normal_depths(pipe, flow, slope, 0.013)[0])
    answer = flow / egg.area(modern.normal_depths(egg, flow, slope, 0.013)[0])

    ratio, gain = in_circle / when_full, answer / in_circle
    steeper = round(gain, 2) ** 3  # from the gain as the table gives it
    lower = (steeper - 1) * slope * length
    taller = egg.height - diameter
    return locals()
