"""The exercises and the predictions of "A new theory of outflow"."""

import numpy as np
import sympy as sp

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import GRAVITY

more_water_or_more_reach = Prediction(
    "More water or more reach",
    question="Two of Castel's mouthpieces are a plain tube and a gently narrowing cone. For the "
    "same head and the same bore at the outlet, the cone passes 14 % more water. Both point level. "
    "Which jet really lands further away?",
    choices={
        "The tube's": "Johansen says so, and a thumb on a hose seems to agree that less water goes "
        "further. But the thumb works by cutting the flow, and so the friction, in a long hose.",
        "They land together": "With no loss they would, since both have the same head.",
        "The cone's": None,
    },
    why="Both jets nearly fill their outlets, so the one that carries more water is the faster. "
    "Castel found the cone's jet faster by 16 %.",
)

a_race_between_two_outlets = Prediction(
    "A race between two outlets",
    question="Two long, level pipes, just alike, leave a lake 5 m and 20 m below its surface. "
    "Their ends are opened together. With no friction, which jet is the first to reach 99 % of "
    "its own final speed?",
    choices={
        "The upper one": "It has only half as much speed to gain. But compare the pushes too.",
        "They tie": "The same mass has to be set moving in each. But the push and the final speed "
        "do not grow in the same proportion.",
        "The lower one": None,
    },
    why="The lower pipe has four times the push, and needs only twice the speed. It is there in "
    "half the time.",
)


@exercise(
    "A hole below the waterline",
    kind="Estimate",
    question="""
        A fitting breaks out of a boat's hull, and leaves a sharp hole about «bore» mm across,
        «depth» m below the waterline. Roughly how many litres come in each minute? Could you keep
        up with a bucket?
        """,
    asks="the inflow",
    unit="L/min",
    tolerance=0.12,
    data={
        "bore": Given(40, [30, 35, 45, 50, 55, 60, 70, 80], slip="diameter"),
        "depth": Given(0.6, [0.4, 0.5, 0.7, 0.8, 0.9, 1, 1.2, 1.5]),
    },
    hints=[
        "The sea is the tank, and the air has the same pressure in the boat as over the sea.",
        "A jet from a sharp hole has about 0.6 of the hole's area.",
    ],
    worked=r"""
        The water comes in at $\sqrt{2gH}$ = «speed:.2f» m/s. The hole's area is «area:.3g» m², and
        the jet fills about 0.6 of it, so the flow is «flow:.2f» L/s, or about
        **«answer:.0f» L/min**.

        That is a ten-litre bucket every «interval:.1f» s, without a rest. And as the boat settles
        the hole goes deeper. You would do better to stop the hole, which takes a force of only
        $\rho gHA$ = «force:.0f» N.
        """,
    slips={"The jet does not fill a sharp hole.": lambda v: v["answer"] / 0.6},
)
def a_hole_below_the_waterline(bore: float, depth: float) -> Steps:
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    speed = np.sqrt(2 * 9.81 * depth)  # m/s
    flow = 1000 * 0.6 * area * speed  # L/s
    answer = 60 * flow
    interval = 10 / flow  # s
    force = 1000 * 9.81 * depth * area  # N
    return locals()


@exercise(
    "The suction on the wall",
    kind="Calculation",
    question="""
        A sharp hole of «area» cm² lies «depth» m below the surface of a tank of water, and
        $C_c = «contraction:.2f»$. By what force, in all, does the wall around it push less than it
        did at rest? The pressure there stays above the air's, so why is "suction" a poor name?
        Enter the force.
        """,
    asks="the force",
    unit="N",
    data={
        "area": Given(10, [4, 5, 8, 12, 15, 20]),
        "depth": Given(2, [1, 1.5, 2.5, 3, 4, 5]),
        "contraction": Given(0.61, [0.62, 0.63, 0.64]),
    },
    hints=[
        "Compare the momentum that the jet carries off each second with the force on the plug.",
        r"The jet takes $\rho C_cAv^2$, with $v^2 = 2gH$. The plug accounts for $\rho gHA$ "
        "of that, and the wall for the rest.",
    ],
    worked=r"""
        The force on the plug was $\rho gHA$ = 1000 kg/m³ × 9.81 m/s² × «depth» m × «hole» m² =
        «on_plug:.3g» N. The jet leaves at $v = \sqrt{2gH}$ = «speed:.2f» m/s, and each second it
        carries off the momentum $\rho C_cAv^2$ = «momentum:.3g» N.

        The forces on the water must add up to that momentum. So the shortfall on the wall is the
        difference, $(2C_c - 1)\rho gHA$ = **«answer:.2f» N**, which is «percent:.0f» % of the force
        on the plug. The water beside the hole is moving, and so it presses less. It is a suction
        only by comparison with the tank at rest: the pressure on the wall stays above the air's.
        """,
    slips={
        "That is the jet's whole momentum. The force on the plug accounts for most of it.": (
            lambda v: v["momentum"]
        ),
        "That equals the force on the plug. Have you allowed for the contraction of the jet?": (
            lambda v: v["on_plug"]
        ),
    },
)
def the_suction_on_the_wall(area: float, depth: float, contraction: float) -> Steps:
    hole = area / 1e4  # m²
    on_plug = 1000 * GRAVITY * depth * hole  # N
    speed = np.sqrt(2 * GRAVITY * depth)  # m/s
    momentum = contraction * 1000 * hole * speed**2  # each second, N
    answer = momentum - on_plug
    percent = 100 * answer / on_plug
    return locals()


@exercise(
    "Opening a penstock",
    kind="Calculation",
    question="""
        A penstock is the pipe that feeds a turbine. A level one, «length» m long, leaves a lake
        «head» m below its surface, and ends in a valve that opens to the air at the full bore.
        With no friction, how long after the valve is opened has the flow
        reached «percent» % of its final value?
        """,
    asks="the time",
    unit="s",
    data={
        "length": Given(200, [100, 150, 300, 400, 500]),
        "head": Given(30, [20, 40, 50, 60, 80]),
        "percent": Given(99, [90, 95, 98]),
    },
    hints=[
        "The head must first set all the water in the pipe moving, so the flow is not steady.",
        r"The speed rises as $v = v_\infty\tanh(t/t_c)$. Find $t_c$, and solve for $t$.",
    ],
    worked=r"""
        The unsteady Bernoulli equation gives $v = v_\infty\tanh(t/t_c)$, and here $L_e = L$.
        The final speed is $v_\infty = \sqrt{2gH}$ = «final_speed:.2f» m/s, so the time constant is
        $t_c = 2L/v_\infty$ = «time_constant:.2f» s.

        Solve $\tanh(t/t_c) = «share:.2f»$, which gives $t/t_c = «multiple:.3f»$. Then
        $t$ = «multiple:.3f» × «time_constant:.2f» s = **«answer:.1f» s**. A long pipe holds a great
        deal of water to be set moving. In a real pipe friction would lower the final speed, and
        the flow would settle sooner.
        """,
    slips={
        "That is the time constant, at which the flow is still well short of its final value.": (
            lambda v: v["time_constant"]
        ),
        "Check the time constant: it has twice the pipe's length in it.": lambda v: v["answer"] / 2,
    },
)
def opening_a_penstock(length: float, head: float, percent: float) -> Steps:
    final_speed = np.sqrt(2 * GRAVITY * head)  # m/s
    time_constant = 2 * length / final_speed  # s
    share = percent / 100
    multiple = np.arctanh(share)  # of the time constant
    answer = multiple * time_constant
    return locals()


@exercise(
    "Let him keep his own continuity",
    kind="Calculation",
    question="""
        Johansen accepts that the same flow passes every section. By what factor must the diameter
        of a jet from a rounded nozzle then change, as it slows to his settled speed $w$? What would
        you look for with a garden hose?
        """,
    asks="the factor on the diameter",
    tolerance=0.01,
    hints=[
        r"His jet settles to $w = v/\sqrt{2C_c}$. What is $C_c$ for a rounded nozzle?",
        "The area times the speed stays the same, and the area goes as the square of the diameter.",
    ],
    worked=r"""
        A rounded nozzle has $C_c = 1$, so his jet slows to $w = v/\sqrt2$. To carry the same flow
        its area must grow by $\sqrt2$ = «area_factor:.3f», and its diameter by the root of that,
        **«answer:.3f»**.

        That is nearly a fifth, just outside the nozzle. A jet that swelled like that would be seen
        at a glance. Castel's flows, divided by his speeds, give no jet an area more than 0.4 %
        above its opening's.
        """,
    slips={
        "That is the factor on the area. The diameter changes less.": lambda v: v["area_factor"],
        "A slower jet must be wider, if it is to carry the same flow.": lambda v: 1 / v["answer"],
    },
)
def his_own_continuity() -> Steps:
    contraction = 1  # a rounded nozzle
    slowing = 1 / np.sqrt(2 * contraction)  # w/v
    area_factor = 1 / slowing  # the flow is the same
    answer = np.sqrt(area_factor)
    return locals()


@exercise(
    "The sprayer that beat its designer",
    kind="Find the fault",
    question=r"""
        A sprayer holds a liquid of density «density» kg/m³ at the gauge pressure $p$ =
        «pressure» kPa, beside a rounded nozzle of area $A$. Its designer reasons as follows.

        1. While the nozzle is stopped, the liquid presses on the stopper with the force $pA$.
        2. The open nozzle runs full, so the jet carries off the momentum $\rho Av^2$ each second.
        3. The pushes of the walls cancel except opposite the opening, so the net force on the
           liquid is still $pA$.
        4. Net force equals momentum carried off each second, so $v = \sqrt{p/\rho}$ =
           «claimed:.1f» m/s.

        The real jet is faster. List what each step rests on, and find the bad one. What is the
        speed, with no friction?
        """,
    asks="the right speed",
    unit="m/s",
    data={
        "pressure": Given(200, [100, 120, 150, 180, 250, 280, 300, 350, 400, 450, 500]),
        "density": Given(1050, [800, 850, 900, 1000, 1100, 1200]),
    },
    hints=[
        "Which step says something about the pressure in a place where nobody has worked it out?",
        "Use a balance that does not need the force on the walls.",
    ],
    worked=r"""
        Step 1 is hydrostatics, and steps 2 and 4 are continuity and the momentum balance. Step 3
        is the bad one. It assumes that the walls feel the same pressure as they did at rest, but
        the liquid moves fast over the wall of the nozzle, and presses less there.

        A fixed wall does no work, so Bernoulli's equation does not need its force:
        $v = \sqrt{2p/\rho}$ = **«answer:.1f» m/s**. The momentum balance then tells us the net
        force, which is $2pA$. The designer shares Johansen's false premise. Johansen kept the speed
        and gave up gravity, while the designer has given up the speed.
        """,
    slips={"That is the designer's own figure.": lambda v: v["claimed"]},
)
def the_sprayer_that_beat_its_designer(pressure: float, density: float) -> Steps:
    claimed = np.sqrt(1000 * pressure / density)  # m/s
    answer = np.sqrt(2 * 1000 * pressure / density)
    return locals()


@exercise(
    "The pressure in a starting pipe",
    kind="Derivation",
    question=r"""
        A plain, level pipe of length $L$ leaves a lake at the depth $H$, and its end has just been
        opened to the air. At the moment when the speed is $v$, what is the gauge pressure at a
        distance $x$ upstream of the outlet? Neglect friction, and answer in `rho`, `g`, `H`, `v`,
        `x` and `L`. Why does the steady form of Bernoulli's equation get it wrong?
        """,
    asks="the gauge pressure",
    hints=[
        "Apply Newton's second law to the water between that point and the outlet.",
        "That water has the same acceleration as the whole rod.",
    ],
    worked=r"""
        The whole rod has the acceleration $dv/dt = (gH - v^2/2)/L$. Its last length $x$ has the
        mass $\rho Ax$, and only the gauge pressure $p$ behind it to drive it. So
        $pA = \rho Ax\,dv/dt$, and **$p = «answer»$**.

        The pressure falls in a straight line along the pipe, although there is no friction, and
        the fall dies away as $v$ nears $\sqrt{2gH}$. The steady equation sees one speed and one
        height, and so expects one pressure. It leaves out the force that is needed to change the
        speed with time.
        """,
)
def the_pressure_in_a_starting_pipe() -> Steps:
    rho, g, H, v, x, L = sp.symbols("rho g H v x L", positive=True)
    acceleration = (g * H - v**2 / 2) / L
    answer = rho * x * acceleration
    return locals()


@exercise(
    "A quench that cannot wait",
    kind="Design",
    question="""
        Hot steel is to be quenched by a jet from a short rounded nozzle of «nozzle» mm. The water
        comes from a large tank whose surface is «head» m above the nozzle, through «length» m of
        pipe that stands full. The jet must have 95 % of its final speed «time» s after the nozzle
        is opened. With no friction, what is the least bore of pipe that will do?
        """,
    asks="the bore",
    unit="mm",
    data={
        "nozzle": Given(30, [20, 25, 35, 40]),
        "head": Given(8, [5, 6, 10]),
        "length": Given(25, [20, 30, 35]),
        "time": Given(0.6, [0.5, 0.7, 0.8]),
    },
    hints=[
        "Work backwards, from the time to the time constant, and so to the effective length.",
        "The effective length is the true one, times the nozzle's area over the pipe's.",
    ],
    worked=r"""
        The final speed is $\sqrt{2gH}$ = «final_speed:.2f» m/s. The inverse tanh of 0.95 is 1.832,
        so the time constant may be at most «time»/1.832 = «time_constant:.4f» s. That allows an
        effective length of $v_\infty t_c/2$ = «effective:.3f» m.

        The pipe's area must therefore be «length»/«effective:.3f» = «ratio:.2f» times the nozzle's,
        and its bore the root of that times «nozzle» mm, or **«answer:.0f» mm**. Choose the next
        size up. It may seem odd that a pipe with more water in it starts sooner, but the push
        grows with the area just as the mass does, and the water has less speed to gain.
        """,
    slips={
        "You have used the ratio of the areas for that of the bores.": (
            lambda v: v["nozzle"] * v["ratio"]
        )
    },
)
def a_quench_that_cannot_wait(nozzle: float, head: float, length: float, time: float) -> Steps:
    final_speed = np.sqrt(2 * 9.81 * head)  # m/s
    time_constant = time / np.arctanh(0.95)  # s
    effective = final_speed * time_constant / 2  # m
    ratio = length / effective  # of the areas
    answer = nozzle * np.sqrt(ratio)
    return locals()


@exercise(
    "Weighing the water in a nozzle",
    kind="Open question",
    question="""
        Johansen says that the water in a rounded nozzle loses half of its weight, and that an
        experiment could show it. Suppose that you stand a tank on a balance, with a level nozzle
        under «head» m of head. Treat the nozzle as a cylinder, «bore» mm in bore and «length» mm
        long. How much weight should its water lose, by his account? What else would change the
        reading when the jet starts? Would you try to improve this experiment, or choose another?
        Enter the weight lost.
        """,
    asks="the weight lost",
    unit="N",
    data={
        "head": Given(2, [1, 1.5, 2.5, 3]),
        "bore": Given(40, [25, 30, 35, 45, 50], slip="diameter"),
        "length": Given(80, [50, 60, 70, 100]),
    },
    hints=[
        "Compare the weight with the jet's momentum, and with the water that leaves each second."
    ],
    worked=r"""
        The nozzle holds «mass:.3g» kg of water, and half of its weight is **«answer:.3g» N**.

        A good answer sets that beside the other things that the balance feels. The jet pushes the
        tank back with $2\rho gHA$ = «thrust:.1f» N, so a nozzle that pointed only «tilt:.2f»° below
        the level would lift the tank by as much as he predicts. The tank also loses «flow:.1f» kg
        of water each second, and a feed that made that good would bring a force of its own.

        You might use two opposite nozzles, turn them over between runs, or vary their length,
        which changes his effect and hardly changes the thrust. Or you might test another
        consequence of the same premises, where the theories differ by more than the disturbances.
        The range of this jet is one: he puts it 29 % short of Torricelli's.
        """,
    slips={"That is the whole weight. He takes away half.": lambda v: 2 * v["answer"]},
)
def weighing_the_water_in_a_nozzle(head: float, bore: float, length: float) -> Steps:
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    mass = 1000 * area * length / 1000  # kg
    answer = mass * 9.81 / 2
    thrust = 2 * 1000 * 9.81 * head * area  # N
    tilt = np.degrees(np.arcsin(answer / thrust))
    flow = 1000 * area * np.sqrt(2 * 9.81 * head)  # kg/s
    return locals()
