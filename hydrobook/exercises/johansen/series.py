"""The exercises and the predictions of "Vessels in series"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import ATMOSPHERE

three_equal_gaps = Prediction(
    "Three equal gaps",
    question="Air leaks from 10 bar to 1 bar through three equal openings in a row. Across which "
    "of them does its pressure fall most?",
    choices={
        "The first": "It faces the full supply. But it also has the densest air, which can carry "
        "the flow at the lowest speed.",
        "It falls equally across all three": "That is so for water, whose density is the same at "
        "every opening.",
        "The last": None,
    },
    why="The last opening has the thinnest air, and needs the fastest jet to pass the same mass. "
    "It takes 6 of the 9 bar, as we shall calculate.",
)

a_thermometer_in_the_chamber = Prediction(
    "A thermometer in the chamber",
    question="Air at 10 bar and 293 K flows steadily through a rounded opening into a large, "
    "insulated vessel at 5 bar, and out again. Take it as an ideal gas. What does a thermometer "
    "read in that vessel, well away from the jet?",
    choices={
        "About 240 K": "That is the isentropic law, which needs there to be no friction. But the "
        "jet is stopped by friction.",
        "About 265 K": "That is Johansen's figure. Ask where the missing energy would have gone.",
        "293 K": None,
    },
    why="The air cools as it speeds up, and warms by just as much when it is stopped. No energy "
    "has left it.",
)


@exercise(
    "Air along a shaft",
    kind="Estimate",
    question="""
        A shaft of «shaft» mm diameter leaves a compressor through a labyrinth of «fins» fins, each
        of which clears it by «gap» mm. The air is at about room temperature, with «supply» bar
        inside and the atmosphere outside. Roughly how much leaks? Treat the gaps as rounded, and
        suppose that the air stops in each chamber.
        """,
    asks="the leak",
    unit="g/s",
    tolerance=0.1,
    data={
        "shaft": Given(80, [50, 60, 100, 120, 150]),
        "fins": Given(16, [12, 14, 20]),
        "gap": Given(0.2, [0.15, 0.25, 0.3]),
        "supply": Given(3, [2.5, 3.5]),
    },
    hints=[
        "Unroll a gap: it is a slit, as long as the shaft's circumference.",
        "With so many fins and so low a supply, no gap chokes, and the rule for small drops will "
        "do.",
    ],
    worked=r"""
        Each gap has the area π × «shaft» × «gap» = «area:.1f» mm², and «fins» of them are worth one
        of $A_e = A/\sqrt{N}$ = «equivalent:.1f» mm². With 1 bar outside, $\sqrt{p_0^2 - p_a^2}$ =
        «driving:.2f» bar, and at 293 K $\sqrt{RT_0}$ = 290 m/s. The rule for small drops gives
        about **«answer:.0f» g/s**. Stepping through every gap would give «percent:.0f» % less,
        which is hardly worth the labour when the clearance is known to one or two figures.
        """,
    slips={"That is for one fin.": lambda v: v["answer"] * np.sqrt(v["fins"])},
)
def air_along_a_shaft(shaft: float, fins: int, gap: float, supply: float) -> Steps:
    area = np.pi * shaft * gap  # mm²
    equivalent = area / np.sqrt(fins)
    driving = np.sqrt(supply**2 - 1)  # bar
    answer = 1000 * equivalent * 1e-6 * driving * 1e5 / 290

    stepped = modern.orifices_in_series(supply * 1e5, 293, 1e5, [area * 1e-6] * fins)
    percent = 100 * (1 - 1000 * stepped.mass_flow / answer)
    return locals()


@exercise(
    "Two chokes",
    kind="Calculation",
    question="""
        Air at «supply» bar passes a rounded orifice of «first» cm², and then one of «second» cm²,
        into a vacuum. What is the pressure between them?
        """,
    asks="the absolute pressure",
    unit="bar",
    data={
        "supply": Given(20, [8, 10, 12, 15, 16, 25], slip="absolute", unit="bar"),
        "first": Given(1, [0.5, 1.5, 2]),
        "second": Given(4, [2.5, 3, 5, 6]),
    },
    sensible=lambda v: v["ratio"] <= 0.5 and v["answer"] > 2,
    hints=[
        "Suppose that both orifices are choked, and check that afterwards.",
        "A choked flow is proportional to the area times the pressure before it. The same flow "
        "passes both orifices, at the same temperature.",
    ],
    worked="""
        The second orifice blows into a vacuum, so it is choked. Suppose that the first is too. The
        air has one temperature in both vessels, so each flow is proportional to its area times the
        pressure before it. The flows are equal, and $A_1p_0 = A_2p_1$ gives
        $p_1$ = «supply» bar × «first» cm² / «second» cm² = **«answer:.2f» bar**.

        That is «ratio:.3g» of the supply's pressure, and below the critical 0.528. So it is low
        enough for the first orifice to choke, as we assumed.
        """,
    slips={
        "That is the pressure in the throat of the first orifice. Beyond a choked throat it can "
        "fall further.": lambda v: v["supply"] * modern.critical_pressure_ratio(),
        "The areas may be upside down: the pressure must fall along the chain.": (
            lambda v: v["supply"] / v["ratio"]
        ),
    },
)
def two_chokes(supply: float, first: float, second: float) -> Steps:
    # Any temperature gives the same pressures.
    areas = [first / 1e4, second / 1e4]  # m²
    chain = modern.orifices_in_series(supply * 1e5, 293, 0, areas)
    answer = chain.pressures[1] / 1e5  # bar
    ratio = answer / supply
    return locals()


def _share_if_gauge(steps: Steps) -> float:
    """The seal's share, if both of its pressures are taken for gauge pressures."""
    supply, outside = (steps[name] + ATMOSPHERE / 1e5 for name in ("supply", "outside"))
    return float(a_labyrinth_seal.solve(supply, outside, steps["gaps"])["answer"])


# The last gap is choked in every set. The share then depends on the number of gaps alone, so a
# slip in a pressure spoils it only by unchoking that gap.
@exercise(
    "A labyrinth seal",
    kind="Calculation",
    question="""
        A seal has equal gaps, with air at «supply» bar on one side and «outside» bar on the other.
        What share of the leak through one gap passes through «gaps» in a row?
        """,
    asks="the share",
    tolerance=0.01,
    data={
        "supply": Given(5, [4, 6, 7, 8, 10, 12]),
        "outside": Given(1),
        "gaps": Given(9, [3, 4, 5, 6, 7, 8, 10, 11, 12]),
    },
    sensible=lambda v: v["many"].choked[-1] and v["outside"] / v["before_last"] < 0.51,
    hints=[
        "Of equal openings it is the last that can choke. Suppose that it does, and check later.",
        r"A choked gap passes $0.685\,Ap/\sqrt{RT_0}$, with $p$ the pressure before it. Take that "
        "before the last gap as your unit of pressure, and work upstream, one gap at a time.",
    ],
    worked=r"""
        One gap alone is choked, and passes $\dot m = 0.685\,Ap_0/\sqrt{RT_0}$. Suppose that the
        last gap of the row is choked too, with the pressure $p_L$ before it. It passes
        $0.685\,Ap_L/\sqrt{RT_0}$, so the share is $p_L/p_0$.

        Any earlier gap, with the pressure $p_d$ after it, then has $\phi = 0.685\,p_L/p_d$. That
        gives $\theta$, and the pressure before the gap is $p_d\theta^{3.5}$. Start from
        $p_d = p_L$ and work upstream. In units of $p_L$, the pressures before the gaps are
        «listed».

        The last of these is the supply's, so the share is 1/«rise:.3f» = **«answer:.3f»**. Then
        $p_L$ = «before_last:.2f» bar, and the «outside» bar outside is less than 0.528 of that, so
        the last gap is indeed choked.

        Each small drop goes as the square of the flow, which for a liquid gives
        $1/\sqrt{«gaps»}$ = «liquid:.3f». For air the share is larger, because air thins on its way
        through a gap. A single gap takes the whole drop, so thinning cuts its flow much more than
        it cuts that of «gaps» gaps. The rule for small drops would give «gentle:.3f», which is too
        much, because the last gap's drop is far from small.
        """,
    slips={
        "Check which pressures are absolute, and which are gauge. Rounding along the way could "
        "also explain the difference, so keep more digits.": _share_if_gauge,
        "That is the share for a liquid. Air thins as its pressure falls.": lambda v: v["liquid"],
        "You may have used the rule for small drops. The last gap's drop is not small, for it "
        "chokes. Step upstream from there.": lambda v: v["gentle"],
        "The flow is not proportional to the drop: a small drop goes as its square.": (
            lambda v: 1 / v["gaps"]
        ),
    },
)
def a_labyrinth_seal(supply: float, outside: float, gaps: int) -> Steps:
    # The temperature and the area of a gap cancel from the share.
    air = (supply * 1e5, 293, outside * 1e5)
    one = modern.orifices_in_series(*air, [1e-5])
    many = modern.orifices_in_series(*air, [1e-5] * gaps)
    answer = many.mass_flow / one.mass_flow
    liquid = 1 / np.sqrt(gaps)
    gentle = liquid * np.sqrt(1 - (outside / supply) ** 2) / 0.685  # by the rule for small drops

    # The pressures going upstream, in units of that before the last gap
    before_last = many.pressures[-1] / 1e5  # bar
    upstream = many.pressures[::-1] / many.pressures[-1]
    rise = upstream[-1]
    listed = ", ".join(f"{pressure:.3f}" for pressure in upstream)
    return locals()


@exercise(
    "Down a long labyrinth",
    kind="Derivation",
    question="""
        A seal has $N$ equal gaps between the absolute pressures $p_0$ and $p_a$, and the drop at
        each is small. Find the pressure in the chamber after gap number $i$, in terms of `p_0`,
        `p_a`, `i` and `N`. Is the pressure half way along more or less than the mean of the ends?
        """,
    asks="the pressure",
    hints=["What quantity falls by the same amount at every gap?"],
    worked=r"""
        Each gap lowers the square of the pressure by $\dot m^2RT_0/A^2$, which is the same for all.
        So each takes the share $1/N$ of $p_0^2 - p_a^2$, and after $i$ of them
        **$p_i = \sqrt{p_0^2 - (p_0^2 - p_a^2)\,i/N}$**.

        Half way along, that is the root of the mean of the squares, which is more than the plain
        mean. Between 3 bar and 1 bar it is 2.24 bar, where water would have 2. The pressure falls
        ever more steeply, as it does along a gas main.
        """,
)
def down_a_long_labyrinth() -> Steps:
    p_0, p_a, i, N = sp.symbols("p_0 p_a i N", positive=True)
    each = (p_0**2 - p_a**2) / N
    answer = sp.sqrt(p_0**2 - i * each)
    return locals()


@exercise(
    "A nozzle used as a meter",
    kind="Find the fault",
    question=r"""
        Air at «supply» bar and «temperature» K passes a valve into a wide, insulated chamber, where
        a gauge shows a steady «chamber» bar. It leaves for the atmosphere by a rounded nozzle of
        «area» mm². A technician works out the flow.

        1. The flow is steady, so the nozzle passes what the valve does.
        2. The atmosphere is at less than 0.528 of the chamber's pressure, so the nozzle is choked.
        3. No heat reaches the air, so in the chamber $T_1 = T_0(p_1/p_0)^{0.4/1.4}$ = «cold:.0f» K.
        4. The nozzle is fed from rest, so $\dot m = 0.685\,Ap_1/\sqrt{RT_1}$ = «claimed:.1f» g/s.

        Which step is bad, and what is the right flow?
        """,
    asks="the right flow",
    unit="g/s",
    data={
        "supply": Given(12, [10, 15, 16, 20]),
        "temperature": Given(300, [285, 290, 310]),
        "chamber": Given(3, [2.5, 3.5, 4]),
        "area": Given(40, [20, 25, 50, 60]),
    },
    hints=["Each formula has conditions. Which one has been given only half of its own?"],
    worked=r"""
        Step 3 is the bad one. The isentropic law needs no heat and also no friction, and the
        valve's jet is stopped by friction. It is the same bad step as in [the lagged
        line](gas-friction.ipynb) that was feared to ice up. The air is slow before the valve and
        slow in the chamber, so by the energy balance it is still at «temperature» K. Then
        $\sqrt{RT_0}$ = «root:.1f» m/s, and step 4 gives **«answer:.1f» g/s**. The technician's air
        was too cold and so too dense, and the flow «percent:.0f» % too high.
        """,
    slips={"That is the technician's own figure.": lambda v: v["claimed"]},
)
def a_nozzle_used_as_a_meter(
    supply: float, temperature: float, chamber: float, area: float
) -> Steps:
    root = np.sqrt(287 * temperature)  # m/s
    answer = 1000 * 0.685 * area * 1e-6 * chamber * 1e5 / root

    cold = temperature * (chamber / supply) ** (0.4 / 1.4)  # K
    claimed = answer * np.sqrt(temperature / cold)
    percent = 100 * (claimed / answer - 1)
    return locals()


@exercise(
    "A worn plate",
    kind="Diagnosis",
    question="""
        Air at «supply» bar is vented to the atmosphere through two rounded orifices, each made with
        an area of «area» mm². After a year of dusty air, a gauge between them reads «between» bar.
        Suppose that just one orifice has worn larger. Which is it, and what is its area now?
        """,
    asks="the worn orifice's area",
    unit="mm²",
    data={
        "supply": Given(8, [6, 7, 9, 10, 12]),
        "area": Given(50, [20, 30, 40, 60, 80]),
        "between": Given(5.6, [4, 4.5, 5, 6, 6.5, 7, 8]),
    },
    sensible=lambda v: 0.58 < v["between"] / v["supply"] < 0.76,
    hints=[
        "What did the gauge read when the plates were new? The second orifice is choked.",
        r"The two pressures give $\theta$ for the first orifice, and so its $\phi$.",
    ],
    worked=r"""
        The second orifice is choked, so $\dot m\sqrt{RT_0} = 0.685\,A_2p_1$, and the first has
        $\phi = 0.685\,A_2/A_1$. With equal areas $p_0/p_1$ = 1.238, so the gauge once read
        «new:.2f» bar. It has fallen, so air now leaves the chamber more easily: the second orifice
        has worn.

        The first is still not choked, since $p_1/p_0$ = «ratio:.3f». It has
        $\theta = (p_0/p_1)^{1/3.5}$ = «theta:.4f», and so $\phi = \sqrt{7\theta(\theta - 1)}$ =
        «phi:.3f». Then $A_2$ = «area» × «phi:.3f»/0.685, or **«answer:.0f» mm²**. The gauge tells
        us only the ratio of the areas. Had both worn alike, it would not have moved.
        """,
)
def a_worn_plate(supply: float, area: float, between: float) -> Steps:
    new = supply / 1.238  # bar
    ratio = between / supply
    theta = ratio ** (-1 / 3.5)
    phi = np.sqrt(7 * theta * (theta - 1))
    answer = area * phi / 0.685
    return locals()


@exercise(
    "Does the order matter?",
    kind="Design",
    question="""
        Two rounded orifices, of «small» and «large» cm², stand between air at «supply» bar and
        «outside» bar. The supply is at «temperature» K. Which should come first if you want the
        least flow, and what is that flow? Would the order matter for water?
        """,
    asks="the least flow",
    unit="kg/s",
    data={
        "small": Given(1, [1.5, 2, 2.5, 3]),
        "large": Given(2, [3, 4, 5, 6]),
        "supply": Given(6, [5, 7, 8, 10], slip="absolute", unit="bar"),
        "outside": Given(1),
        "temperature": Given(293, [283, 303, 313], slip="kelvin", unit="K"),
    },
    sensible=lambda v: (
        v["large"] >= 2 * v["small"] and v["small_first"].choked[0] and v["large_first"].choked[1]
    ),
    hints=[
        "The small orifice chokes in either place. What pressure feeds it in each?",
        r"A choked orifice passes $0.685\,Ap/\sqrt{RT_0}$, with $p$ the pressure before it. "
        "With the large one in front, step upstream through it with that flow.",
    ],
    worked=r"""
        A choked orifice passes $\dot m = 0.685\,Ap/\sqrt{RT_0}$, where $p$ is the pressure
        before it. Here $\sqrt{RT_0}$ = «root:.1f» m/s. Put the small orifice first, and suppose
        that it is choked by the full supply of «supply» bar. The flow is then «most:.4f» kg/s. A
        step upstream through the large one shows that this flow needs «behind:.2f» bar between
        them. That is less than 0.528 of the supply, so the small one is indeed choked.

        Put the large one first, so that it lowers the pressure that feeds the small one to $p_1$.
        The small one is still choked. Put its flow into $\phi$ for the large one, and $p_1$
        cancels: $\phi = 0.685 \times «small»/«large»$. So $\theta$ = «theta:.4f», and
        $p_1 = p_0/\theta^{3.5}$ = «between:.2f» bar, which is ample to choke the small orifice. The
        flow falls in proportion to that pressure, by «percent:.1f» %, to **«answer:.4f» kg/s**.

        For water the two losses simply add, in either order.
        """,
    slips={
        "That is the flow with the small orifice first. Try the other order.": lambda v: v["most"]
    },
)
def does_the_order_matter(
    small: float, large: float, supply: float, outside: float, temperature: float
) -> Steps:
    air = (supply * 1e5, temperature, outside * 1e5)
    areas = np.array([small, large]) / 1e4  # m²
    small_first = modern.orifices_in_series(*air, areas)
    large_first = modern.orifices_in_series(*air, areas[::-1])
    most, answer = small_first.mass_flow, large_first.mass_flow  # kg/s
    percent = 100 * (1 - answer / most)

    # The steps of the solution by hand
    root = np.sqrt(modern.AIR_GAS_CONSTANT * temperature)  # m/s
    behind = small_first.pressures[1] / 1e5  # bar
    between = large_first.pressures[1] / 1e5  # bar
    theta = (supply / between) ** (1 / 3.5)
    return locals()


@exercise(
    "How many plates?",
    kind="Open question",
    question="""
        A vent must let a fixed flow of air down from «supply» bar and «temperature» K to 1 bar. One
        orifice would choke, and be very loud. You propose «plates» rounded orifices in a row, sized
        so that each has the same ratio of pressures. How fast is each jet? How must the areas
        change along the row? How many plates would you fit, and what would you want to know first?
        Enter the speed of each jet.
        """,
    asks="the speed of each jet",
    unit="m/s",
    data={
        "supply": Given(16, [8, 10, 12, 20, 25]),
        "temperature": Given(293, [283, 313, 333]),
        "plates": Given(6, [7, 8, 10, 12]),
    },
    hints=[
        "The ratios of all the plates multiply up to that of the whole vent.",
        r"A plate's ratio gives $\theta$, and the energy balance turns the cooling into a speed.",
    ],
    worked=r"""
        Each plate has $p_u/p_d = «supply»^{1/«plates»}$ = «ratio:.3f». That is less than 1.89, so
        none chokes. Then $\theta$ = «theta:.4f», and each jet is «cooling:.1f» K colder than the
        vessels. With $c_p$ = 1004.5 J/(kg K), its speed is $\sqrt{2c_p(T_0 - T_j)}$ =
        **«answer:.0f» m/s**. All the plates have the same $\phi$, so $Ap_d$ is constant, and each
        area is «ratio:.3f» times the one before.

        The rest is judgement. Twice as many plates would slow the jets only to «doubled:.0f» m/s,
        and each needs a chamber long enough for its jet to die in. A good answer weighs noise and
        wear against length and cost. It notices that the last hole is «growth:.1f» times the
        first, and still has to be small beside the pipe, while the first is the one that dirt will
        block. It asks what noise is allowed, and how far the supply may rise: a higher supply would
        raise the ratio of pressures most at the last plate, which would be the first to choke.
        """,
)
def how_many_plates(supply: float, temperature: float, plates: int) -> Steps:
    ratio = supply ** (1 / plates)
    theta = ratio ** (1 / 3.5)
    cooling = temperature * (1 - 1 / theta)  # K
    answer = np.sqrt(2 * 1004.5 * cooling)

    doubled = np.sqrt(2 * 1004.5 * temperature * (1 - theta**-0.5))  # m/s
    growth = ratio ** (plates - 1)
    return locals()
