"""The exercises and the predictions of "The Copenhagen experiments"."""

import numpy as np
import sympy as sp

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sections import Circle

knocking_out_the_wedges = Prediction(
    "Knocking out the wedges",
    question="A pipe runs full from a basin to a box, with both its ends under water. We lower "
    "its far end until it falls twice as steeply, and keep the water levels in the basin and the "
    "box as they were. What happens to the flow?",
    choices={
        "It doubles": "The pull of gravity along the pipe does double, but it is not the only "
        "force on the water.",
        "It rises by about 40 %": "A part-full stream of the same depth would gain that much, "
        "for its speed goes as the square root of the bed's slope.",
        "It stays the same": None,
    },
    why="The lower end is now deeper under water, and the extra pressure there cancels the extra "
    "pull of gravity. Only the two water levels count.",
)

the_weakest_reading = Prediction(
    "The weakest reading",
    question="In a test of a pipe's friction, the fall in level may be out by 5 %, the flow by "
    "3 % and the bore by 2 %. Which does the most harm to the friction factor?",
    choices={
        "The fall": "It is the worst reading, but 5 % in the fall makes only 5 % in the result.",
        "The flow": "The flow is squared, so its 3 % makes 6 %. Another reading does worse.",
        "The bore": None,
    },
    why="The friction factor goes as the fifth power of the bore, so 2 % there makes 10 %.",
)


@exercise(
    "The slowest run",
    kind="Calculation",
    question="""
        Suppose that, in a slow run like run 29, gauges 1 and 7 read «first» and «last» fod (a fod
        is 0.314 m). If their difference is uncertain by only «spread» fod, the spread in still
        water, what is the relative uncertainty of the water line's slope, in per cent?
        """,
    asks="the uncertainty",
    unit="%",
    tolerance=0.03,
    data={
        "first": Given(0.04, [0.01, 0.02, 0.03, 0.05, 0.06]),
        "last": Given(-0.045, [-n / 1000 for n in (15, 25, 35, 55, 70, 80, 100, 120, 150)]),
        "spread": Given(0.01),
    },
    hints=[
        "The slope is a fall over a length, and the length is known far better than the fall.",
        "So the slope is uncertain by the same share as the fall. Mind the signs of the levels.",
    ],
    worked="""
        The fall is «first» − («last») = «fall» fod. The distance between the gauges is well known,
        so the slope is uncertain by the same share as the fall: «spread»/«fall», or
        **«answer:.1f» %**. That is the best case. With the 7 mm that we allow for a difference in
        running water, it is «running:.0f» %.

        A gauge's error is much the same in every run, so it matters most where the fall is least.
        Remember this when the slow runs turn out to steer [his friction law](friction.ipynb).
        """,
    slips={
        "One level is above the datum and one below it, so their sizes add.": (
            lambda v: 100 * v["spread"] / abs(v["first"] + v["last"])
        ),
        "The uncertainty given is already that of the difference. Count it only once.": (
            lambda v: 2 * v["answer"]
        ),
    },
    sensible=lambda v: v["fall"] > 0.04,
)
def the_slowest_run(first: float, last: float, spread: float) -> Steps:
    fall = first - last  # fod
    answer = 100 * spread / fall  # per cent
    running = 100 * 7 / (314 * fall)  # the same, for 7 mm
    return locals()


@exercise(
    "Uphill",
    kind="Estimate",
    question="""
        In run 33, water from a side inlet ran back up the full pipe to the basin. Suppose that in
        such a run the gauge nearest the basin reads «near» fod, and one «length» fod further along
        reads «far» fod. The bore is «bore» fod. Take $f = «f»$, and work in his fod of 0.314 m,
        with $g$ = «g» fod/s². Estimate the flow that runs back, to three decimal places. How far
        would you trust it?
        """,
    asks="the flow",
    unit="fod³/s",
    tolerance=0.03,
    data={
        "near": Given(-0.06, [-0.08, -0.05, -0.04, -0.03, -0.02]),
        "far": Given(0.02, [0.01, 0.03, 0.04, 0.06]),
        "length": Given(64.9, [40, 50, 60, 75]),
        "bore": Given(0.305, slip="diameter"),
        "f": Given(0.025, [0.028, 0.03], slip="darcy"),
        "g": Given(31.25, slip="fod"),
    },
    hints=[
        "In a full pipe the water runs down the slope of its water line, whatever the bed does.",
        "The difference of the levels is the loss $h_f = f(L/D)v^2/2g$. Find $v$, then the flow.",
    ],
    worked=r"""
        The level falls towards the basin by $h_f$ = «far» − («near») = «fall» fod, in
        $L$ = «length» fod. Friction takes all of that, so $h_f = f(L/D)v^2/2g$, and

        $$v = \sqrt{\frac{2gDh_f}{fL}},$$

        which is «velocity:.3f» fod/s. The pipe's area is «area:.4f» fod², so the flow is
        **«answer:.3f» fod³/s**.

        The flow goes as the square root of a very small fall. Our 7 mm, or 0.022 fod, in that fall
        is «doubt:.0f» % in the flow, and the friction factor is a guess, so trust one figure.
        Still, in run 33 itself, gauges 1 and 3 of `colding.profile(33)` give a backward flow of
        more than a third of the flow that he measured at the outlet.
        """,
    slips={
        "One level is above the datum and one below it, so their sizes add.": (
            lambda v: v["answer"] * np.sqrt(abs(v["far"] + v["near"]) / v["fall"])
        ),
        "That is the velocity. Multiply it by the pipe's area.": lambda v: v["velocity"],
    },
    sensible=lambda v: v["fall"] > 0.045 and v["far"] != -v["near"],
)
def uphill(near: float, far: float, length: float, bore: float, f: float, g: float) -> Steps:
    fall = far - near  # fod, towards the basin
    velocity = np.sqrt(2 * g * bore * fall / (f * length))  # fod/s
    area = np.pi / 4 * bore**2
    answer = area * velocity
    # A square root halves a small relative error.
    doubt = 100 * 0.022 / fall / 2  # per cent
    return locals()


@exercise(
    "Check a mend",
    kind="Diagnosis",
    question=r"""
        Our copy of Colding's tables often has a 5 for a 3, so the flow of run 17 might be 0.1550 or
        0.1350 fod³/s. Suppose that the basin stands «head» fod above the invert of the inlet, whose
        bore is «bore» fod. If nothing is lost on the way in, what is the greatest flow that can
        enter? Which of the readings, if either, does that allow?

        Work in his fod of 0.314 m, with $g$ = «g» fod/s². A stream of depth $y$ has the area
        $A = D^2(\theta - \sin\theta)/8$, where $\theta = 2\arccos(1 - 2y/D)$ is the angle that it
        wets, in radians. [The next chapter](part-full.ipynb#eq-segment) derives this.
        """,
    asks="the greatest flow",
    unit="fod³/s",
    data={
        "head": Given(0.31, [0.26, 0.27, 0.28, 0.29, 0.3, 0.32, 0.33, 0.34, 0.35]),
        "bore": Given(0.33, [0.3, 0.32, 0.34, 0.35, 0.36, 0.38, 0.4], slip="diameter"),
        "g": Given(31.25, slip="fod"),
    },
    hints=[
        "The water gains its speed only by dropping below the basin's level, as Bernoulli's "
        "equation says. So the faster it enters, the less of the inlet it fills.",
        r"With the basin at $H$, a stream of depth $y$ has $v = \sqrt{2g(H - y)}$. Multiply by the "
        "area of the wetted segment, and try several depths to find the greatest product.",
    ],
    worked=r"""
        By [Bernoulli's equation](../foundations/balances.ipynb#eq-bernoulli), a stream of depth $y$
        has $v = \sqrt{2g(«head» - y)}$. A deep stream is slow and a fast one is thin, so the flow
        $Av$ has a maximum, and it lies at the critical depth.

        Trying depths, we find it at $y$ = «depth:.3f» fod. There $A$ = «area:.4f» fod² and
        $v$ = «velocity:.2f» fod/s, so the greatest flow is **«answer:.3f» fod³/s**. That allows
        «allowed».

        In run 17 itself the basin stood 0.31 fod above the invert of an inlet of 0.33 fod, which
        rules out 0.1550. But before you mend the table, try the same test on another run. In run 15
        the basin is transcribed as 0.05 fod deep, and the discharge is 2.3 times the bound. An
        error of 0.03 fod in the depth would explain that, and the same error would let 0.1550
        through in run 17. So the test casts doubt on both runs, and settles neither.
        """,
    slips={
        "The stream cannot both stand as high as the basin and have all that height as speed.": (
            lambda v: v["areas"][-1] * v["velocities"][0]
        ),
    },
    sensible=lambda v: (
        v["head"] <= v["bore"] and all(abs(v["answer"] / q - 1) > 0.02 for q in (0.135, 0.155))
    ),
)
def check_a_mend(head: float, bore: float, g: float) -> Steps:
    depths = np.linspace(0, min(head, bore), 500)  # fod
    areas = np.asarray(Circle(bore).area(depths))
    velocities = np.sqrt(2 * g * (head - depths))  # Bernoulli, with no loss
    best = np.argmax(areas * velocities)
    depth, area, velocity = depths[best], areas[best], velocities[best]
    answer = area * velocity
    if answer > 0.1550:
        allowed = "both readings"
    elif answer > 0.1350:
        allowed = "only the smaller reading"
    else:
        allowed = "neither reading"
    return locals()


@exercise(
    "A weir as a flow meter",
    kind="Calculation",
    question=r"""
        The flow over a broad-crested weir is proportional to $bH^{3/2}$, where $b$ is its width and
        $H$ the height of the water above its crest. The width is «width» ± «width_doubt» mm. On one
        scale, the water reads «water» mm and the crest «crest» mm, and each of these readings is
        uncertain by «level_doubt» mm. What relative uncertainty do the readings put into the flow?
        """,
    asks="the relative uncertainty",
    unit="%",
    tolerance=0.03,
    data={
        "width": Given(400, [250, 300, 500]),
        "width_doubt": Given(4, [3, 5]),
        "water": Given(372, [350, 360, 385, 400]),
        "crest": Given(300, [290, 310]),
        "level_doubt": Given(2, [1.5, 3]),
    },
    hints=[
        "The head is a difference. Find its uncertainty in millimetres first.",
        "The flow is a product of powers, so now change to per cent, and multiply by the powers.",
    ],
    worked=r"""
        The head is «water» − «crest» = «head» mm. It is a difference of two readings, and is
        uncertain by $\sqrt2$ × «level_doubt» = «head_doubt:.2f» mm, or «of_head:.2f» %. The power
        3/2 makes that «by_head:.2f» % in the flow. The width adds «by_width:.2f» %, and the root of
        the sum of their squares is **«answer:.1f» %**.

        Each level is known to 1 % or better, yet their difference is known far less well. At a
        lower flow it would be worse still.
        """,
    slips={
        "Independent effects add in squares.": lambda v: v["by_head"] + v["by_width"],
        "The head comes from two readings, and both are uncertain.": (
            lambda v: np.hypot(v["by_head"] / np.sqrt(2), v["by_width"])
        ),
        "Multiply the head's relative uncertainty by its power.": (
            lambda v: np.hypot(v["of_head"], v["by_width"])
        ),
    },
    sensible=lambda v: v["level_doubt"] / v["crest"] <= 0.01,
)
def a_weir_as_a_flow_meter(
    width: float, width_doubt: float, water: float, crest: float, level_doubt: float
) -> Steps:
    head = water - crest  # mm
    head_doubt = np.hypot(level_doubt, level_doubt)
    of_head = 100 * head_doubt / head  # per cent
    by_head = 1.5 * of_head
    by_width = 100 * width_doubt / width
    answer = np.hypot(by_head, by_width)
    return locals()


@exercise(
    "Has the flume settled?",
    kind="Diagnosis",
    question="""
        A rectangular flume, 0.5 m wide, carries «flow» L/s down a bed that falls «bed» mm in each
        metre. The depth is «upper» mm at one gauge, and «lower» mm at another «length» m
        downstream. Each depth is uncertain by 2 mm. A colleague means to take the bed's slope as
        the friction slope. Is the flow uniform? How much head does friction really take in each
        metre?
        """,
    asks="the friction slope",
    unit="mm/m",
    tolerance=0.03,
    data={
        "flow": Given(50, [45, 55, 60]),
        "bed": Given(2, [2.2, 2.5]),
        "upper": Given(160, [150, 155, 165]),
        "lower": Given(185, [180, 190]),
        "length": Given(20, [22, 25]),
    },
    hints=[
        "Compare the change of depth with twice its own uncertainty.",
        "Friction takes the fall of the total head: bed, plus depth, plus velocity head.",
    ],
    worked="""
        The depth grows by «deeper» mm, and a difference of two depths is uncertain by only 2.8 mm.
        So this is a backwater.

        The bed falls by «drop:.1f» mm, and so the surface falls by «surface:.1f» mm. The velocities
        are «fast:.3f» and «slow:.3f» m/s, so the velocity head falls too, by «kinetic:.1f» mm.
        Friction takes both, «lost:.1f» mm in «length» m, or **«answer:.2f» mm/m**.

        Your colleague's friction factor would be «ratio:.1f» times too large. Even ours is
        uncertain by about 2.8/«lost:.1f», or «doubt:.0f» %, since it rests on so small a fall.
        """,
    slips={
        "That is the slope of the surface. The stream also gives up velocity head.": (
            lambda v: v["surface"] / v["length"]
        ),
        "The stream slows down, so its velocity head adds to what friction takes.": (
            lambda v: (v["surface"] - v["kinetic"]) / v["length"]
        ),
    },
    sensible=lambda v: v["deeper"] >= 20 and 10 <= v["surface"] <= 25,
)
def has_the_flume_settled(
    flow: float, bed: float, upper: float, lower: float, length: float
) -> Steps:
    deeper = lower - upper  # mm
    drop = bed * length
    surface = drop - deeper
    fast, slow = flow / (0.5 * upper), flow / (0.5 * lower)  # m/s
    kinetic = 1000 * (fast**2 - slow**2) / 19.62  # mm
    lost = surface + kinetic
    answer = lost / length
    ratio = bed / answer
    doubt = 100 * 2.8 / lost  # per cent
    return locals()


@exercise(
    "The doubt in Manning's n",
    kind="Derivation",
    question=r"""
        A test of a full round pipe can be reported as Manning's $n$ in place of $f$, by
        $v = R^{2/3}\sqrt{h_f/L}\,/\,n$. The bore, the flow and the fall have the independent
        relative uncertainties `r_D`, `r_Q` and `r_h`, and the length is exact. Find the relative
        uncertainty of $n$. Is $n$ a better-known number than $f$?
        """,
    asks="the relative uncertainty of n",
    hints=[
        "Write $n$ in terms of what was read. Both $v$ and $R$ contain the bore.",
        "You need only the powers of $D$, $Q$ and $h_f$. Constant factors have no uncertainty.",
    ],
    worked=r"""
        With $v = 4Q/\pi D^2$ and $R = D/4$, we have $n \propto D^{8/3}h_f^{1/2}Q^{-1}$. Multiply
        each relative uncertainty by its power, and add the squares:

        $$\left(\frac{\delta n}{n}\right)^2 = \left(\tfrac83r_D\right)^2 + r_Q^2
        + \left(\tfrac12r_h\right)^2.$$

        So $\delta n/n$ is **$«answer»$**. That is about half of the figure for $f$, but nothing has
        been gained. A head loss goes as $n^2$, so one predicted from $n$ is about as uncertain as
        one predicted from $f$.
        """,
)
def the_doubt_in_mannings_n() -> Steps:
    D, Q, h, L = sp.symbols("D Q h L", positive=True)
    r_D, r_Q, r_h = sp.symbols("r_D r_Q r_h", positive=True)
    velocity = Q / (sp.pi * D**2 / 4)
    n = (D / 4) ** sp.Rational(2, 3) * sp.sqrt(h / L) / velocity
    effects = [a / n * n.diff(a) * r for a, r in ((D, r_D), (Q, r_Q), (h, r_h))]
    answer = sp.sqrt(sum(effect**2 for effect in effects))
    return locals()


@exercise(
    "How long a test pipe?",
    kind="Design",
    question="""
        You are designing a rig to measure $f$ with a relative uncertainty of «target» %, at speeds
        down to «speed» m/s, where you expect $f$ to be about «f». The bore is «bore» ± «bore_doubt»
        mm. The flow will be known to 1 %, and each of two standpipes to «level» mm. The distance
        between them can be taken as exact. How far apart must they be?
        """,
    asks="the distance",
    unit="m",
    tolerance=0.03,
    data={
        "target": Given(5, [4, 6]),
        "speed": Given(0.5, [0.4, 0.6]),
        "f": Given(0.025, [0.026], slip="darcy"),
        "bore": Given(50, [40, 45, 60]),
        "bore_doubt": Given(0.3, [0.2, 0.25]),
        "level": Given(1, [1.5, 2]),
    },
    hints=[
        "Work the budget backwards. Take the squares of the bore's and the flow's effects from the "
        "square of the target, to see what is left for the fall.",
        "That share, and the fall's uncertainty in millimetres, give the least fall that will do.",
    ],
    worked=r"""
        The bore puts 5 × «bore_doubt»/«bore» = «by_bore:.2f» % into $f$, and the flow 2 %. That
        leaves $\sqrt{«target»^2 - «by_bore:.2f»^2 - 2^2}$ = «left:.2f» % for the fall.

        The fall is uncertain by $\sqrt2$ × «level» = «fall_doubt:.2f» mm, so it must be at least
        «fall:.1f» mm. At the lowest speed the pipe loses $fv^2/2gD$ = «slope:.2f» mm in each metre.
        The standpipes must be **«answer:.1f» m** apart, and you need more pipe before the first,
        for the flow to develop. No length would bring the uncertainty below the «floor:.1f» % that
        the bore and the flow make between them.
        """,
    slips={
        "The fall comes from two standpipes, and both are uncertain.": (
            lambda v: v["answer"] / np.sqrt(2)
        ),
        "The bore and the flow have used up part of the target.": (
            lambda v: v["answer"] * v["left"] / v["target"]
        ),
    },
    sensible=lambda v: v["left"] > 2 and v["answer"] < 25,
)
def how_long_a_test_pipe(
    target: float, speed: float, f: float, bore: float, bore_doubt: float, level: float
) -> Steps:
    by_bore = 5 * 100 * bore_doubt / bore  # per cent
    floor = np.hypot(by_bore, 2 * 1)
    left = np.sqrt(target**2 - floor**2)
    fall_doubt = np.hypot(level, level)  # mm
    fall = 100 * fall_doubt / left
    slope = 1000 * f * speed**2 / (19.62 * bore / 1000)  # mm per metre
    answer = fall / slope
    return locals()


@exercise(
    "One improvement to the rig",
    kind="Open question",
    question="""
        Suppose that in a test of a clay pipe the bore is uncertain by «bore» %. One timing of the
        flow has a random uncertainty of «flow» %, and one reading of the fall «fall» %. An
        assistant offers to repeat the run «runs» times and take the mean. What will the relative
        uncertainty of $f$ then be? Would you spend the week on that, on measuring the bore again,
        or on trying a pipe that has been in service? The city wants to know what its sewers will
        carry.
        """,
    asks="the relative uncertainty of the mean",
    unit="%",
    data={
        "bore": Given(1.5, [1, 1.2, 1.8, 2]),
        "flow": Given(3, [2.5, 4]),
        "fall": Given(4, [3, 5, 6]),
        "runs": Given(9, [4, 16]),
    },
    hints=["Which of the three errors will be different the next time that the run is made?"],
    worked=r"""
        In one run the flow and the fall put «random:.2f» % into $f$ between them. The mean of
        «runs» runs divides that by $\sqrt{«runs»}$, to «averaged:.2f» %. The bore's «by_bore:.1f» %
        is the same in every run, and stays. The total falls from «single:.1f» % to
        **«answer:.1f» %**, and further runs can gain little more.

        The rest is judgement. A good answer sees that the bore now rules, and should be measured
        in a different way, such as by filling a length with water. It may notice that the bore's
        error largely cancels if the result is used for the very same kind of pipe, with the same
        figure for its bore. And it asks what the budget leaves out. A budget covers the readings,
        and says nothing of slime, grit or bad joints. A rough figure for a used sewer may be
        worth more to the city than a fine one for a clean pipe.
        """,
    slips={
        "Every run has the same bore, so its error does not average out.": (
            lambda v: v["single"] / np.sqrt(v["runs"])
        ),
        "That is the uncertainty of a single run.": lambda v: v["single"],
    },
    sensible=lambda v: v["averaged"] < v["by_bore"] / 2,
)
def one_improvement_to_the_rig(bore: float, flow: float, fall: float, runs: int) -> Steps:
    by_bore = 5 * bore  # per cent
    random = np.hypot(2 * flow, fall)
    single = np.hypot(by_bore, random)
    averaged = random / np.sqrt(runs)
    answer = np.hypot(by_bore, averaged)
    return locals()
