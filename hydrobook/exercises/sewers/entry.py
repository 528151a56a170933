"""The exercises and predictions of "How a stream forgets its entry"."""

import numpy as np
import sympy as sp

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import FOD, GRAVITY

twice_the_push = Prediction(
    "Twice the push",
    question="Left to itself, a small sewer runs at 1.43 m/s. Suppose that a chute shoots the "
    "water in at 1.9 m/s, and that 55 m further on it is back at 1.43 m/s. We double the speed "
    "at the entry, to 3.8 m/s. How fast is the water now at that place?",
    choices={
        "About 3.3 m/s": "That is so if the stream keeps the extra 1.9 m/s. But faster water meets "
        "more friction.",
        "About 2.9 m/s": "That is so if every speed is in proportion to the first. But the "
        "1.43 m/s was owed to the fall, and the fall has not changed.",
        "Under 1.5 m/s": None,
    },
    why="By Colding's model it is 1.45 m/s. Twice the speed brings four times the kinetic energy, "
    "but also four times the drag.",
)

steeper_spillway = Prediction(
    "A steeper spillway",
    question="A pond overflows into a long, wide concrete channel that falls 1 in 100. We "
    "rebuild the channel at 1 in 25, with its mouth where it was. With the pond at the same "
    "level, what happens to the flow?",
    choices={
        "It doubles": "Chézy's formula does double the speed at a given depth. But the depth is "
        "not given, and the water has first to get in.",
        "It grows by about a quarter": "The water does run faster down the channel, but it also "
        "runs shallower.",
        "It stays the same": None,
    },
    why="Even at 1 in 100 the channel takes away all that its mouth can pass. The steeper one "
    "carries the same flow in a thinner, faster stream.",
)


@exercise(
    "A laboratory flume",
    kind="Calculation",
    question="""
        A half-full channel of «bore» mm bore has $f = «f»$. By Colding's argument, after
        what length is its memory down to «memory» %?
        """,
    asks="the length",
    unit="m",
    data={
        "bore": Given(100, [75, 125, 150, 200, 250], slip="diameter"),
        "f": Given(0.02, [0.018, 0.022, 0.025, 0.03], slip="darcy"),
        "memory": Given(1, [2, 5, 10]),
    },
    hints=[
        "The memory is $e^{-x/L_r}$, with $L_r = 4R/f$. "
        "What is the hydraulic radius of a half-full pipe?",
        "Halving the area and the wetted perimeter leaves $R$ as in the full pipe. "
        "Set $e^{-x/L_r}$ equal to the share that remains, and take natural logarithms.",
    ],
    worked=r"""
        A half-full pipe has the hydraulic radius of a full one, $D/4$. So $L_r = D/f$, and the
        memory is $e^{-fx/D}$. It is down to «memory» % where

        $$x = \frac Df \ln\frac{100}{«memory»}.$$

        With $D$ = «diameter» m, that is **«answer:.1f» m**, or «diameters:.0f» diameters.
        Neither the slope nor the entry speed comes into it.
        """,
    slips={
        "You may have used a logarithm to base ten. The natural one undoes an exponential.": (
            lambda v: v["answer"] / np.log(10)
        )
    },
)
def a_laboratory_flume(bore: float, f: float, memory: float) -> Steps:
    diameter = bore / 1000  # m
    hydraulic_radius = diameter / 4  # half full, as when full
    relaxation = 4 * hydraulic_radius / f  # m
    answer = relaxation * np.log(100 / memory)
    diameters = answer / diameter
    return locals()


@exercise(
    "Cowie's best case",
    kind="Open question",
    question="""
        A half-full sewer with a bore of «bore» fod falls 1 in «run». A drain doubles its velocity.
        Eytelwein's friction factor, to four figures, is $f = 0.03026$. By Colding's argument, how
        fast is it running «distance» fod further on? If such drains come at that spacing all along
        the sewer, has Cowie a point? Enter the velocity.
        """,
    asks="the velocity",
    unit="fod/s",
    data={
        "bore": Given(2, [1, 1.5, 2.5, 3], slip="diameter"),
        "run": Given(500, [200, 250, 300, 400, 600, 800]),
        "distance": Given(100, [40, 50, 60, 80, 120]),
    },
    hints=[
        "First find the uniform velocity, which the stream had before the drain: $v_n^2 = 8gRS/f$.",
        "With $R = D/4$, the relaxation length is $D/f$. The excess of $v^2$ over its "
        "uniform value shrinks by the factor $e^{-x/L_r}$.",
    ],
    worked=r"""
        Half full, $R = D/4$ = «hydraulic_radius» fod, so $L_r = 4R/f$ = «relaxation:.1f» fod. With
        $g$ = 31.25 fod/s², the uniform velocity is $v_n = \sqrt{8gRS/f}$ = «uniform:.2f» fod/s.
        After «distance» fod the memory is $e^{-x/L_r}$ = «memory:.3f». With $v_0 = 2v_n$, the
        relaxation formula becomes $v^2 = v_n^2\,(1 + 3e^{-x/L_r})$, and $v$ =
        **«answer:.2f» fod/s**.

        The stream is still «excess:.0f» % above its uniform speed, so closely spaced jets could
        keep it there. A good answer grants that, and then asks what was assumed. The formula holds
        the depth fixed, and knows nothing of a jump or of the added water. And to double the speed
        of the whole stream, a drain must bring in more momentum than the sewer already has. A house
        drain brings a little water, mostly sideways, and the stream must spend momentum to pick it
        up. [The next chapter](experiments.ipynb) shows what side inlets really did.
        """,
    slips={
        "The exponential acts on the square of the speed, and not on the speed itself.": (
            lambda v: v["uniform"] * (1 + v["memory"])
        ),
        "That is the uniform velocity. The stream has not yet forgotten the drain.": (
            lambda v: v["uniform"]
        ),
    },
    sensible=lambda v: v["excess"] > 15 and 2 < v["uniform"] < 5,
)
def cowies_best_case(bore: float, run: float, distance: float) -> Steps:
    g = 31.25  # fod/s²
    hydraulic_radius = bore / 4  # fod
    f = 0.03026  # Eytelwein's friction
    relaxation = 4 * hydraulic_radius / f  # fod
    uniform = np.sqrt(8 * g * hydraulic_radius / run / f)  # fod/s
    entry = 2 * uniform
    memory = np.exp(-distance / relaxation)
    answer = np.sqrt(uniform**2 + (entry**2 - uniform**2) * memory)
    excess = 100 * (answer / uniform - 1)  # per cent
    return locals()


@exercise(
    "Where is the heat?",
    kind="Estimate",
    question="""
        Suppose that, in a pipe like Colding's, the water loses «head» fod of head between the
        basin and the outlet. If all of it stays in the water, whose specific heat is
        «specific_heat» J/kg K, by how many thousandths of a kelvin does the water warm? Could he
        have shown in that way that the lost energy lives on? What would you change?
        """,
    asks="the warming",
    unit="mK",
    difference=True,
    data={
        "head": Given(2.2, [n / 10 for n in range(5, 41)], slip="fod"),
        "specific_heat": Given(4190),
    },
    hints=[
        "A head is an energy for each unit of weight. How much does one kilogram lose?",
        "Put the head into metres. Then $gh_L$ is the specific heat times the rise in temperature.",
    ],
    worked="""
        A head of «head» fod is $h_L$ = «metres:.3f» m, so each kilogram gains
        $gh_L$ = «heat:.2f» J of heat. Divided by «specific_heat» J/kg K, that is a warming of
        **«answer:.2f» mK**.

        No thermometer beside a lake could have seen that. You would need a far greater loss for
        each kilogram: a high pressure through a narrow gap, or the same water stirred again and
        again.
        """,
    slips={
        "A joule needs metres: convert both the head and g from fod.": (
            lambda v: v["answer"] / FOD**2
        )
    },
)
def where_is_the_heat(head: float, specific_heat: float) -> Steps:
    metres = head * FOD
    heat = GRAVITY * metres  # J/kg
    answer = 1000 * heat / specific_heat  # mK
    return locals()


@exercise(
    "A pipe long enough to test",
    kind="Design",
    question="""
        You are to measure friction in a full pipe of «bore» mm bore, for which you expect
        $f = «f»$. It will be fed from a basin through a square inlet, with $K_e = 0.5$. You want
        the drop at the inlet to be no more than «share» % of the whole fall from the basin to the
        pipe's end, so that a doubt about the inlet cannot spoil the result. How long must the pipe
        be?
        """,
    asks="the least length",
    unit="m",
    data={
        "bore": Given(50, [25, 32, 40, 65, 80], slip="diameter"),
        "f": Given(0.025, [0.02, 0.022, 0.028, 0.03], slip="darcy"),
        "share": Given(10, [5, 8, 15]),
    },
    hints=[
        "Count in velocity heads. How many does the level drop at the inlet?",
        "Friction must take the rest of the fall, and uses one velocity head in each $D/f$.",
    ],
    worked=r"""
        At the inlet the level drops by $1 + K_e$ = 1.5 velocity heads. If that is «share» % of the
        fall, the whole is «whole:.4g» velocity heads, and friction must use «by_friction:.4g». Each
        takes the length $L_r = D/f$ = «relaxation:.3f» m, so the pipe must be at least
        **«answer:.1f» m** long. If the laboratory is shorter, do as Colding did: read the level at
        gauges along the pipe, and leave the inlet out of the measurement.
        """,
    slips={
        "The level drops by the velocity head as well as by the inlet's loss.": (
            lambda v: v["answer"] / 3
        ),
        "The whole fall includes the drop at the inlet. Friction takes only the rest.": (
            lambda v: v["whole"] * v["relaxation"]
        ),
    },
)
def a_pipe_long_enough_to_test(bore: float, f: float, share: float) -> Steps:
    at_inlet = 1 + 0.5  # velocity heads
    whole = at_inlet * 100 / share
    by_friction = whole - at_inlet
    relaxation = bore / 1000 / f  # m
    answer = by_friction * relaxation
    return locals()


@exercise(
    "The memory of a hailstone",
    kind="Derivation",
    question=r"""
        A hailstone of mass $m$ is thrown straight down into still air of density $\rho$. The air
        resists it with the force $C\rho Av^2/2$, where $A$ is the area that it presents and $C$ is
        a constant, its drag coefficient. Write its equation of motion in terms of the distance
        fallen. Without solving it, find the relaxation length of $v^2$.
        """,
    asks="the relaxation length",
    hints=[
        r"The forces are the weight and the drag, and the acceleration is $v\,dv/dx$.",
        "Write the equation for $d(v^2)/dx$. The factor on $v^2$ is minus one over the length.",
    ],
    worked=r"""
        Newton's law is $mv\,dv/dx = mg - C\rho Av^2/2$. The stone settles at the speed for which
        $v_n^2 = 2mg/(C\rho A)$, and in terms of that, $d(v^2)/dx$ is
        $-(C\rho A/m)(v^2 - v_n^2)$.

        The factor before the gap is one over the length, so **$L_r = «answer»$**. Gravity sets the
        final speed, as the slope did for the stream, and has no part in the length. With $C = 1$,
        the stone forgets its throw in the distance in which it sweeps through its own mass of air.
        """,
)
def the_memory_of_a_hailstone() -> Steps:
    m, g, C, rho, A, square = sp.symbols("m g C rho A square", positive=True)
    acceleration = (m * g - C * rho * A * square / 2) / m  # square is v²
    rate = 2 * acceleration  # d(v²)/dx
    answer = -1 / rate.diff(square)
    return locals()


@exercise(
    "What the lining will bring",
    kind="Diagnosis",
    question="""
        A lake stands «head» m above the bed at the rounded mouth of a long rectangular channel,
        «width» m wide, which falls 1 in «run». The channel is rough, with $f = 0.08$, and carries
        «before:.2f» m³/s. A contractor offers to line it, bringing $f$ down to 0.02, and promises
        that by Chézy's formula the flow will double. Decide what controls the flow before and
        after. What will the lined channel carry?
        """,
    asks="the flow after lining",
    unit="m³/s",
    data={
        "head": Given(0.9, [0.6, 0.75, 1.05, 1.2]),
        "width": Given(2, [2.5, 3, 3.5, 4]),
        "run": Given(200, [160, 180, 220]),
    },
    hints=[
        "Find the critical depth at the mouth, and its wetted perimeter.",
        "Work out the critical slope for each $f$, and compare the channel's slope with both.",
    ],
    worked=r"""
        Critical flow at the mouth would be $\tfrac23H$ = «critical:.2f» m deep, with $P$ =
        «perimeter:.2f» m. The critical slope, $fP/8T$, is «rough:.4f» for the rough channel and
        «lined:.4f» for the lined one. The bed's slope, «slope:.4f», lies between them. So friction
        controls now, but after the lining the inlet will, and the flow will be
        $b\sqrt g\,(\tfrac23H)^{3/2}$ = **«answer:.2f» m³/s**.

        That is a gain of «gain:.0f» %. The contractor has assumed that the depth stays the same,
        when faster water must be shallower. No lining can do better until the mouth is widened or
        lowered.
        """,
    slips={
        "That is the contractor's figure. Can so much get in?": lambda v: 2 * v["before"],
        "The depth at the mouth is only two thirds of the head.": (
            lambda v: v["answer"] * 1.5**1.5
        ),
    },
    sensible=lambda v: 1.1 * v["lined"] < v["slope"] < 0.9 * v["rough"],
)
def what_the_lining_will_bring(head: float, width: float, run: float) -> Steps:
    slope, critical = 1 / run, 2 / 3 * head
    perimeter = width + 2 * critical
    rough, lined = (f / 8 * perimeter / width for f in (0.08, 0.02))
    answer = width * np.sqrt(GRAVITY) * critical**1.5  # inlet control

    depth = head  # the rough channel, under friction control
    for _ in range(10):
        radius = width * depth / (width + 2 * depth)
        depth = head - 4 * radius * slope / 0.08
    before = width * depth * np.sqrt(8 * GRAVITY * radius * slope / 0.08)
    gain = 100 * (answer / before - 1)  # per cent
    return locals()


@exercise(
    "How wide a mill race?",
    kind="Design",
    question="""
        A long rectangular channel is to draw «flow» m³/s from a lake for a mill. It will fall 1 in
        «run», with $f = «f»$, and the lake stands «head» m above the bed at its rounded mouth. How
        wide must it be? Treat it as a wide channel, in which $R$ is the depth and $P = T$.
        """,
    asks="the width",
    unit="m",
    data={
        "flow": Given(12, [10, 14, 16]),
        "run": Given(2000, [1200, 1500, 2500]),
        "f": Given(0.03, [0.025, 0.035, 0.04], slip="darcy"),
        "head": Given(0.8, [0.6, 0.7, 0.9]),
    },
    hints=[
        "First decide which controls, the inlet or the friction.",
        "With $R = y$, the depth comes from $H = y + 4RS/f$ with no iteration.",
    ],
    worked=r"""
        The critical slope is $f/8$ = «critical_slope:.5f», and the bed's is only «slope:.3g», so
        friction controls. With $R = y$, the head is $H = y\,(1 + 4S/f)$, and $y$ = «depth:.3f» m.
        Then $v = \sqrt{8gyS/f}$ = «speed:.3f» m/s, and the width is $Q/vy$ = **«answer:.1f» m**.

        That is «ratio:.0f» depths, so the channel is indeed wide. Its banks do add a little drag,
        and we should round the width up by a metre or so.
        """,
    slips={
        "That is the width under inlet control. Is the slope steep enough for it?": (
            lambda v: v["flow"] / np.sqrt(GRAVITY * (2 / 3 * v["head"]) ** 3)
        ),
        "The stream is shallower than the lake's head, by its velocity head.": (
            lambda v: v["answer"] * (v["depth"] / v["head"]) ** 1.5
        ),
    },
    sensible=lambda v: 15 < v["ratio"] < 45,
)
def how_wide_a_mill_race(flow: float, run: float, f: float, head: float) -> Steps:
    slope, critical_slope = 1 / run, f / 8
    depth = head / (1 + 4 * slope / f)  # friction control
    speed = np.sqrt(8 * GRAVITY * depth * slope / f)
    answer = flow / (speed * depth)
    ratio = answer / depth
    return locals()
