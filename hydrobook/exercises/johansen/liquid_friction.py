"""The exercises and the predictions of "Friction in liquids"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import GRAVITY

nozzle_on_a_long_pipe = Prediction(
    "A nozzle on a long pipe",
    question="A tank drains through 150 m of 50 mm pipe, whose end is open. We screw on a nozzle "
    "of 25 mm, which leaves the water a quarter of the area. What becomes of the flow?",
    choices={
        "It falls to about a quarter": "That would be so if the jet kept its speed. But the jet "
        "becomes much faster.",
        "It falls to about half": "The nozzle looks like the chief obstacle, because it is the "
        "narrowest place. But there are 3000 diameters of pipe behind it.",
        "It falls by about a tenth": None,
    },
    why="The wall already takes about 70 of the pipe's velocity heads, and the nozzle adds only "
    "15 to the bill. Nearly the same flow leaves through a quarter of the area, in a far faster "
    "jet.",
)

where_the_mean_is = Prediction(
    "Where the water keeps the mean speed",
    question="You move a Pitot tube from the axis of a turbulent pipe towards its wall. How far "
    "have you gone when it reads the mean velocity?",
    choices={
        "Half of the way": "Half way looks like the middle of the stream. But three quarters of "
        "the area lie outside that circle.",
        "Three quarters of the way": None,
        "Nineteen twentieths of the way": "The speed does fall most steeply next to the wall. But "
        "the profile is so blunt that the mean is not far below the peak, and you reach it sooner.",
    },
    why="The outer rings are the longest, so they count for most in the mean. The place is nearly "
    "the same for very different profiles, as we shall see.",
)


def _hose_flow(v: Steps, nozzle: float) -> float:
    """The flow in L/min through the same hose, with another nozzle, whose bore is in mm."""
    return 60000 * float(modern.pipeline_flow(v["head"], v["length"], v["diameter"], nozzle / 1000))


@exercise(
    "A garden hose",
    question=r"""
        A smooth hose of «bore» mm, «length» m long, has a nozzle of «nozzle» mm and «head» m of
        head. What flow does it give? Take a square inlet, with $K_e = «entry»$, a jet that fills
        the nozzle, and water with $\nu = 10^{-6}$ m²/s.
        """,
    kind="Calculation",
    asks="the flow",
    unit="L/min",
    data={
        "bore": Given(13, [16, 19], slip="diameter"),
        # The friction factor enters only as fL, so a slip in it acts as one in the length.
        "length": Given(25, [15, 20, 30, 40, 50], slip="darcy"),
        "nozzle": Given(5, [4, 6, 7, 8], slip="diameter"),
        "head": Given(30, [15, 20, 25, 35, 40]),
        "entry": Given(0.5),
    },
    sensible=lambda v: 20 < v["wasted"] < 80,
    hints=[
        "Count what the inlet, the hose and the jet each take, in velocity heads of the hose.",
        r"With $d$ for the nozzle's bore, $H = (K_e + fL/D + (D/d)^4)\,v^2/2g$. Guess "
        r"$f$, find $v$, take a better $f$ from the Reynolds number, and repeat.",
    ],
    worked=r"""
        Let $v$ be the speed in the hose, and $d$ the nozzle's bore. The head pays for the inlet,
        the friction and the jet: $H = (K_e + fL/D + (D/d)^4)\,v^2/2g$. Here $L/D$ is
        «slenderness:.0f», and $(D/d)^4$ is «jet:.1f».

        A guess of $f$ = «guess» gives $v$ = «first_speed:.2f» m/s. The Reynolds number
        $vD/\nu$ is then about «first_reynolds:.2g», at which Colebrook's equation gives a smooth
        pipe $f$ = «first_factor:.4f». Repeating this settles at $f$ = «factor:.4f» and
        $v$ = «speed:.2f» m/s. The hose's area is «area:.3g» m², so the flow is
        **«answer:.1f» L/min**.

        The nozzle takes «jet:.0f» velocity heads and the hose «friction:.0f». So friction wastes
        «wasted:.0f» % of the head, and the inlet hardly matters.
        """,
    slips={
        "You may have left out the friction of the hose.": (
            lambda v: v["answer"] * np.sqrt(1 + v["friction"] / (v["entry"] + v["jet"]))
        ),
        "The jet's velocity head goes as the fourth power of the ratio of the bores, not the "
        "square.": lambda v: _hose_flow(v, np.sqrt(v["bore"] * v["nozzle"])),
    },
)
def a_garden_hose(bore: float, length: float, nozzle: float, head: float, entry: float) -> Steps:
    diameter = bore / 1000  # m
    slenderness = length / diameter
    jet = (bore / nozzle) ** 4  # in velocity heads of the hose

    factor = guess = 0.02
    rounds = []
    for _ in range(5):
        friction = factor * slenderness
        heads = entry + friction + jet
        speed = np.sqrt(2 * GRAVITY * head / heads)  # m/s
        reynolds = speed * diameter / 1e-6
        factor = float(modern.friction_factor(reynolds, 0))
        rounds.append((speed, reynolds, factor))
    first_speed, first_reynolds, first_factor = rounds[0]

    area = np.pi / 4 * diameter**2  # m²
    answer = 60000 * area * speed  # L/min
    wasted = 100 * friction / heads  # %
    return locals()


@exercise(
    "One Pitot tube",
    question="""
        A Pitot tube on the axis of a turbulent pipe reads «peak:.2f» m/s. What is the mean
        velocity, by the one-seventh law? What would Johansen report? Enter the mean by the
        one-seventh law.
        """,
    kind="Calculation",
    asks="the mean velocity",
    unit="m/s",
    data={"peak": Given(2.0, [n / 10 for n in range(5, 41)])},
    hints=[
        "The water on the axis is the fastest. The mean is the flow over the area of the pipe.",
        r"For a power law with the exponent $j$, the mean is $2/((j + 1)(j + 2))$ of the peak.",
    ],
    worked=r"""
        The tube reads the peak, $u_\text{max}$. With $j$ = 1/7 in the power law,

        $$\frac{v}{u_\text{max}} = \frac{2}{(8/7)(15/7)} = \frac{49}{60}.$$

        So the mean velocity is 49/60 of «peak:.2f» m/s, or **«answer:.3g» m/s**. With his 8/15,
        Johansen would report «his:.3g» m/s, and miss over a third of the water.
        """,
    slips={
        "That is what Johansen would report. Give the mean by the power law.": lambda v: v["his"],
        "That is the mean of a laminar flow. A turbulent profile is much flatter.": (
            lambda v: v["peak"] / 2
        ),
        "You may have averaged along a radius. The outer rings have more area, and count for "
        "more.": lambda v: v["peak"] * 7 / 8,
        "The ratio may be upside down: the mean is less than the speed on the axis.": (
            lambda v: v["peak"] * 60 / 49
        ),
    },
)
def one_pitot_tube(peak: float) -> Steps:
    answer = 49 / 60 * peak
    his = 8 / 15 * peak
    return locals()


@exercise(
    "The most powerful jet",
    question="""
        A small nozzle gives a fast jet with little water, and a large one the reverse. With a
        constant friction factor, what share of the head should the pipe waste if the jet is to
        carry the most power from a given pipe and head? Check your share against the nozzle that
        gave [the furnace its strongest blast](../air/pipes.ipynb). Would you design a power station
        so? Enter the share.
        """,
    kind="Design",
    asks="the share",
    hints=[
        "The jet's power is the weight of water in each second, times the head that is left to it.",
        "Let the pipe lose $cQ^2$. Write the power in terms of the flow $Q$, and find its greatest "
        "value.",
    ],
    worked=r"""
        If the pipe loses $cQ^2$, the jet's power is $\rho gQ(H - cQ^2)$. Its derivative with
        respect to $Q$ vanishes when $H = 3cQ^2$. So the power is greatest when the share of the
        head that is lost is **1/3**, just as for [the Vienna blast](../air/pipes.ipynb).

        That gets the most from a given *pipe*. When it is the water that is scarce, a wider pipe
        pays.
        """,
    slips={
        "That is the share that the jet keeps.": lambda v: 1 - v["answer"],
        "That would be right if the loss went as the flow. It goes as the square of the flow.": (
            lambda _: 1 / 2
        ),
    },
)
def the_most_powerful_jet() -> Steps:
    Q, H, c = sp.symbols("Q H c", positive=True)
    power = Q * (H - c * Q**2)  # over ρg
    (best,) = sp.solve(power.diff(Q), Q)
    answer = c * best**2 / H
    return locals()


@exercise(
    "A fountain far from its pond",
    question="""
        A pond lies «head» m above a fountain, and feeds it through «length» m of «bore» mm pipe.
        The nozzle, of «nozzle» mm, points straight up. Roughly how high will the jet rise? Use the
        rule that a pipe loses one velocity head in fifty diameters, and neglect the air's drag.
        """,
    kind="Estimate",
    asks="the height",
    unit="m",
    tolerance=0.1,
    data={
        "head": Given(12, [6, 8, 10, 15, 20]),
        "length": Given(300, [150, 200, 400, 500]),
        "bore": Given(40, [32, 50]),
        "nozzle": Given(14, [12, 16, 18]),
    },
    sensible=lambda v: 0.15 < v["share"] < 0.6,
    hints=[
        "A jet rises to its own velocity head. What share of the pond's head is that?",
        "Count the velocity heads of the pipe that the wall takes, and those that the jet keeps.",
    ],
    worked="""
        The pipe is «slenderness:.0f» diameters long, so its wall takes about «wall:.0f» velocity
        heads. The jet keeps $(D/d)^4$, or «jet:.0f» of them, and the inlet is not worth counting.
        The jet's share of the «head» m is therefore «share:.2f», and it rises about
        **«answer:.1f» m**. We never needed the flow. A smaller nozzle would play higher, with
        less water.
        """,
    slips={"That is the head that the pipe wastes.": lambda v: v["head"] - v["answer"]},
)
def a_fountain_far_from_its_pond(head: float, length: float, bore: float, nozzle: float) -> Steps:
    slenderness = length / (bore / 1000)
    wall = slenderness / 50  # in velocity heads of the pipe
    jet = (bore / nozzle) ** 4
    share = jet / (wall + jet)
    answer = share * head
    return locals()


@exercise(
    "The brewer's drain",
    question=r"""
        A brewer's open vat drains into the air through a level pipe, «length» m long and «bore» mm
        in bore, whose axis is «head» m below the surface. The pipe has a square inlet, with
        $K_e$ = 0.5, and $f$ = «factor». The brewer follows the pressure line.

        1. From the surface to just inside the pipe, it drops by $1 + K_e$ velocity heads.
        2. Along the pipe it falls by another $fL/D$ of them.
        3. At the open end it drops by one more, to give the jet its speed.
        4. It has then come down to the axis, so these drops add up to «head» m, and the flow is
           «claimed:.2f» L/s.

        Which step is wrong, and what is the flow?
        """,
    kind="Find the fault",
    asks="the corrected flow",
    unit="L/s",
    data={
        "length": Given(1.0, [0.5, 0.8, 1.5]),
        "bore": Given(40, [32, 50, 65], slip="diameter"),
        "head": Given(2.0, [1.2, 1.5, 2.5, 3.0]),
        "factor": Given(0.02, [0.025]),
    },
    hints=[
        "The pressure line drops where water speeds up or loses energy. Where does it speed up?"
    ],
    worked="""
        Step 3 is wrong. The water was given its speed at the inlet, by the 1 in $1 + K_e$, and it
        leaves the open end no faster than it ran in the pipe. The brewer has paid for one velocity
        head twice.

        With $fL/D$ = «wall:.3f», the drops come to «heads:.3f» velocity heads. So $v$ =
        «speed:.2f» m/s, and through «area:.4g» m² the flow is **«answer:.2f» L/s**. In so short a
        pipe the mistake made the flow «short:.0f» % too small.
        """,
    slips={
        "That is the brewer's own figure.": lambda v: v["claimed"],
        "You may have dropped the velocity head altogether. It must be paid for once.": (
            lambda v: v["answer"] * np.sqrt(v["heads"] / (v["heads"] - 1))
        ),
    },
)
def the_brewers_drain(length: float, bore: float, head: float, factor: float) -> Steps:
    wall = factor * length / (bore / 1000)
    heads = 1 + 0.5 + wall
    speed = np.sqrt(2 * 9.81 * head / heads)  # m/s
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    answer = 1000 * area * speed
    claimed = answer * np.sqrt(heads / (heads + 1))
    short = 100 * (1 - claimed / answer)  # %
    return locals()


@exercise(
    "A nozzle for washing gravel",
    question="""
        A quarry washes gravel with a jet that must have a speed of at least «needed» m/s. The
        water comes from a reservoir «head» m above the nozzle, through «length» m of «bore» mm
        pipe, with a square inlet ($K_e$ = 0.5) and $f$ = «factor». To get as much water as
        possible, how wide may the nozzle be? The jet fills it.
        """,
    kind="Design",
    asks="the nozzle's bore",
    unit="mm",
    data={
        "needed": Given(22, [18, 20, 24]),
        "head": Given(40, [35, 45, 50, 60]),
        "length": Given(400, [200, 300, 600], slip="darcy"),
        "bore": Given(100, [80, 125, 150]),
        "factor": Given(0.025, [0.02]),
    },
    hints=[
        "Set aside the head that the jet must keep. What is left may be lost in the pipe.",
        "That loss fixes the speed in the pipe, and continuity then gives the nozzle.",
    ],
    worked=r"""
        The jet must keep a velocity head of «kept:.2f» m, which leaves «spare:.2f» m to be lost.
        The inlet and the wall take $K_e + fL/D$ = «heads:.1f» velocity heads, so the speed in the
        pipe may be «speed:.3f» m/s. By continuity $d = D\sqrt{v/v_j}$ = **«answer:.1f» mm**, and
        the flow is «flow:.1f» L/s.

        If you must choose among stock sizes, take the next *smaller* one. A wider nozzle draws
        more water, the pipe loses more, and the jet is too slow.
        """,
    slips={
        "The speeds go inversely as the areas, so the bores go as the square root.": (
            lambda v: v["bore"] * v["speed"] / v["needed"]
        ),
    },
)
def a_nozzle_for_washing_gravel(
    needed: float, head: float, length: float, bore: float, factor: float
) -> Steps:
    kept = needed**2 / (2 * 9.81)  # m
    spare = head - kept
    heads = 0.5 + factor * length / (bore / 1000)
    speed = np.sqrt(2 * 9.81 * spare / heads)  # m/s
    answer = bore * np.sqrt(speed / needed)
    flow = 1000 * np.pi / 4 * (bore / 1000) ** 2 * speed  # L/s
    return locals()


@exercise(
    "The nozzle or the pipe?",
    question="""
        A tank «head» m above a «nozzle» mm nozzle feeds it through «length» m of «bore» mm pipe,
        with a square inlet ($K_e$ = 0.5). When the pipe was new, $f$ was 0.022, and a gauge just
        before the nozzle read «when_new:.0f» kPa. The flow has dwindled over the years, and the
        gauge now reads «gauge» kPa, though the tank is as full as ever. The owner wants to clean
        the nozzle. Will that cure it? If the nozzle is clear, what is the friction factor now?
        """,
    kind="Diagnosis",
    asks="the friction factor",
    data={
        "head": Given(25, [22, 28, 30]),
        "nozzle": Given(20, [18, 22]),
        "length": Given(120, [100, 150, 180]),
        "bore": Given(50),
        "gauge": Given(60, [45, 50, 55, 65, 70, 80]),
    },
    sensible=lambda v: 0.035 < v["answer"] < 0.07,
    hints=[
        "If you put your thumb over the nozzle, would the gauge rise or fall?",
        "A clear nozzle is a flow meter: the pressure head before it is $(D/d)^4 - 1$ velocity "
        "heads of the pipe.",
    ],
    worked=r"""
        A blocked nozzle would lessen the flow and with it the loss in the pipe, so the gauge would
        *rise*. It has fallen. The trouble is upstream, and cleaning the nozzle will not cure it.

        The pressure head of «pressure_head:.3f» m is $(D/d)^4 - 1$ velocity heads, where $(D/d)^4$
        = «jet:.2f». So one velocity head is «kinetic:.4f» m, and the tank's head is «heads:.1f» of
        them. Take off the jet's and the inlet's, and the wall has «wall:.1f». With $L/D$ =
        «slenderness:.0f», the friction factor is **«answer:.3g»**.

        That is reckoned on the old bore. One gauge cannot tell a rough wall from a narrowed pipe,
        or from a half-shut valve.
        """,
)
def the_nozzle_or_the_pipe(
    head: float, nozzle: float, length: float, bore: float, gauge: float
) -> Steps:
    jet = (bore / nozzle) ** 4
    slenderness = length / (bore / 1000)
    pressure_head = gauge / 9.81  # m
    kinetic = pressure_head / (jet - 1)  # m
    heads = head / kinetic
    wall = heads - jet - 0.5
    answer = wall / slenderness
    when_new = 9.81 * head * (jet - 1) / (0.5 + 0.022 * slenderness + jet)  # kPa
    return locals()


@exercise(
    "The momentum of a profile",
    question=r"""
        The momentum balance takes a stream to carry the momentum $\rho v^2$ through each square
        metre in each second, where $v$ is the mean velocity. Each ring really carries $\rho u^2$.
        For the power law $u = u_\text{max}(s/r_w)^j$, find the true momentum over the supposed
        one, in terms of `j`. Does the difference matter when $j$ = 1/7?
        """,
    kind="Derivation",
    asks="the ratio",
    hints=[
        "You need the mean of $u^2$ over the section, divided by the square of the mean of $u$.",
        "The square of a power law is another power law, whose mean you know.",
    ],
    worked=r"""
        The square $u^2$ is a power law with the exponent $2j$, so its mean is
        $2/((2j + 1)(2j + 2))$ of $u_\text{max}^2$. The mean velocity is $2/((j + 1)(j + 2))$ of
        $u_\text{max}$. Divide the first by the square of the second, and the ratio is
        **$«answer»$**.

        A flat profile, with $j$ = 0, gives 1, as it must. With $j$ = 1/7 the ratio is 50/49, so
        the mean velocity misses only 2 % of the momentum. That is less than it misses of the
        kinetic energy, which goes as the cube of the speed.
        """,
)
def the_momentum_of_a_profile() -> Steps:
    j = sp.Symbol("j", positive=True)
    mean = 2 / ((j + 1) * (j + 2))  # of u, over its peak
    mean_square = mean.subs(j, 2 * j)
    answer = sp.factor(mean_square / mean**2)
    return locals()


@exercise(
    "One probe for summer and winter",
    question="""
        Oil in a 100 mm pipe is turbulent in summer, and laminar in winter, when it is thicker. Its
        flow is worked out from one probe, which reads the velocity «radius» mm from the axis. The
        display assumes the one-seventh law. What does it show in winter, when the true flow is
        «flow» L/s? Where would you put the probe? What could still go wrong there, and would you
        sell oil by its reading? Enter the flow that it shows in winter.
        """,
    kind="Open question",
    asks="the flow shown",
    unit="L/s",
    data={
        "radius": Given(20, [5, 10, 15, 25, 30]),
        "flow": Given(6, [3, 3.5, 4, 4.5, 5, 5.5, 6.5, 7, 8]),
    },
    hints=[
        "Find the velocity at the probe, as a multiple of the mean, for each profile. The probe "
        "feels one multiple, and the display divides by the other.",
    ],
    worked=r"""
        The probe is at $r/r_w$ = «place:.1f». In laminar flow the velocity there is
        $2(1 - r^2/r_w^2)$ = «laminar:.3f» times the mean. The display divides by
        $(60/49)(1 - r/r_w)^{1/7}$ = «turbulent:.3f», and so shows **«answer:.2f» L/s**.

        The two profiles cross about 35 mm from the axis, and a probe there would serve in both
        seasons. But a good answer sees the price. The parabola is steep at that place, and a probe
        that is 1 mm astray is out by over 5 %, whereas on the axis its position hardly matters. A
        bend upstream would make the profile lopsided, and in spring the flow may be of neither
        kind. Several probes, on rings of equal area, assume much less about the profile. For a
        sale you would want to know what an error of 1 % costs, and to check the meter against a
        tank.
        """,
    slips={
        "The ratio may be upside down. In winter the oil at the probe is faster than the display "
        "expects.": lambda v: v["flow"] ** 2 / v["answer"],
    },
)
def one_probe_for_summer_and_winter(radius: float, flow: float) -> Steps:
    place = radius / 50
    laminar = 2 * (1 - place**2)  # over the mean
    turbulent = 60 / 49 * (1 - place) ** (1 / 7)
    answer = flow * laminar / turbulent
    return locals()
