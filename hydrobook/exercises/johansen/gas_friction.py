"""The exercises of "Friction in gases"."""

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sources import johansen

lagged_pipe = Prediction(
    "Ten kilometres of lagged pipe",
    question="Air at 293 K enters 10 km of 100 mm pipe, so well lagged that no heat passes its "
    "wall. It moves at a few metres a second, and friction halves its pressure on the way. What "
    "has happened to its temperature at the far end?",
    choices={
        "It has risen by several kelvin": "Friction does warm it, but with work that the air "
        "itself supplies as it expands.",
        "It has hardly changed": None,
        "It has fallen by about 30 K": "That is Johansen's answer, in which friction makes up for "
        "about half of the cooling.",
        "It has fallen by about 50 K": "It would in a nozzle, where there is next to no friction.",
    },
    why="No energy passes the wall, and such slow air has next to no kinetic energy at either "
    "end. So it keeps its enthalpy, and with it its temperature, to within a tenth of a kelvin.",
)

pipe_on_a_nozzle = Prediction(
    "A pipe on a choked nozzle",
    question="A vessel at 6 bar blows air into the open through a rounded nozzle of 25 mm, "
    "which is choked. You add 2.5 m of pipe of the same bore, and the air still leaves at Mach 1. "
    "What happens to the flow?",
    choices={
        "It stays the same": "A choked flow ignores what lies beyond its sonic point. But that "
        "point has moved to the end of the pipe, and the friction comes before it.",
        "It falls by about a third": None,
        "It falls to about a tenth": "That would take a far longer pipe.",
    },
    why="The air leaves at the same speed and temperature as before, but friction has lowered its "
    "pressure, and so its density. With a friction factor of 0.02, 0.65 of the flow is left.",
)


@exercise(
    "Air for a tunnel",
    kind="Estimate",
    question="""
        Here is [the quarry's main](../air/pipes.ipynb) turned round: you know the pressures, and
        want the flow. The drills in a tunnel are fed through «length» km of steel pipe, «bore» mm
        in bore. The compressor gives «inlet» bar, and the drills need «outlet» bar. Roughly how
        much air can they draw? Choose a likely temperature, and take the friction factor to be
        about 0.02.
        """,
    asks="the flow",
    unit="kg/s",
    tolerance=0.1,
    data={
        "length": Given(3, [2, 4, 6, 8]),
        "bore": Given(200, [100, 125, 150, 250], slip="diameter"),
        "inlet": Given(8, [7.5, 9, 10]),
        "outlet": Given(6, [5, 6.5]),
    },
    hints=["Work out $fL/D$ first, and let it choose your formula. Put the pressures in pascals."],
    worked=r"""
        Here $fL/D$ = «resistance:.0f», so this is a long main. At 290 K,
        $G^2 = (p_1^2 - p_2^2)/(RT\,fL/D)$ gives $G$ = «flux:.0f» kg/(m² s). The area is
        «area:.3g» m², and the flow about **«answer:.2g» kg/s**. The air leaves at only
        «speed:.0f» m/s, so it was safe to leave out its acceleration. An error of 10 K would move
        the answer by less than 2 %; the friction factor is the weaker guess.
        """,
)
def air_for_a_tunnel(length: float, bore: float, inlet: float, outlet: float) -> Steps:
    resistance = 0.02 * length * 1000 / (bore / 1000)
    squares = (inlet**2 - outlet**2) * 1e10  # Pa²
    flux = np.sqrt(squares / (287 * 290 * resistance))
    area = np.pi / 4 * (bore / 1000) ** 2
    answer = flux * area
    speed = flux * 287 * 290 / (outlet * 1e5)
    return locals()


@exercise(
    "Half way along",
    kind="Calculation",
    question="""
        A long, level gas main runs from «inlet» bar to «outlet» bar. As for the mine's main, find
        the pressure half way along, if the temperature is constant and the flow slow. How far off
        are Johansen's formula (6) and his straight line? Enter today's pressure.
        """,
    asks="the absolute pressure, at constant temperature",
    unit="bar",
    tolerance=0.01,
    data={
        "inlet": Given(
            10, [5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 11, 12, 13, 14], slip="absolute", unit="bar"
        ),
        "outlet": Given(2, [1.5, 2.5, 3, 3.5, 4, 5, 6], slip="absolute", unit="bar"),
    },
    hints=[
        "The gas thins and speeds up as it goes. Which half of the main loses more pressure?",
        "In slow flow at a constant temperature, $p_1^2 - p^2$ is in proportion to the distance.",
    ],
    worked=r"""
        It is $p^2$ that falls evenly, so half way along it is the mean of its values at the ends:
        $p^2$ = («inlet»² + «outlet»²)/2 = «square» bar². The pressure is **«answer:.2f» bar**.
        So «percent:.0f» % of the drop comes in the second half, where the gas is thin and fast.

        His (6) has the power 1.855 in place of the square, and gives «by_six:.2f» bar.
        His straight line gives «by_line» bar.
        """,
    slips={
        "That is the straight line, which suits a liquid. A gas speeds up as it goes.": lambda v: v[
            "by_line"
        ],
        "You may have given his (6). Give the pressure at constant temperature.": lambda v: v[
            "by_six"
        ],
    },
    sensible=lambda v: 0.15 < v["outlet"] / v["inlet"] < 0.6,
)
def half_way_along(inlet: float, outlet: float) -> Steps:
    square = (inlet**2 + outlet**2) / 2
    answer = np.sqrt(square)
    percent = 100 * (answer - outlet) / (inlet - outlet)  # in the second half
    by_six = johansen.gas_pipe_pressure(0.5, inlet, outlet)
    by_line = (inlet + outlet) / 2
    return locals()


@exercise(
    "One thermometer",
    kind="Design",
    question="""
        Air at «kelvin» K creeps through a long insulated pipe, from «inlet» bar to «outlet» bar.
        Work out the cooling that Johansen predicts, with $k$ = «k», as the lesson's verdict did.
        What is the cheapest experiment that would test him? Enter his cooling.
        """,
    asks="the cooling",
    unit="K",
    difference=True,
    data={
        "kelvin": Given(293, [283, 288, 298, 303], slip="kelvin", unit="K"),
        "inlet": Given(2, [2.5, 3, 4, 5, 6], slip="absolute", unit="bar"),
        "outlet": Given(1, [1.5, 2], slip="absolute", unit="bar"),
        "k": Given(1.41),
    },
    hints=[
        "For him the cooling depends on the ratio of the pressures, however slow the flow.",
        "His gas is polytropic, with $n = 2k/(k + 1)$, and so $T$ goes as $p^{(n-1)/n}$.",
    ],
    worked="""
        He has $T_2/T_1 = (p_2/p_1)^{(k-1)/2k}$. The ratio of the pressures is «ratio:.3g» and the
        power is «power:.4f», so the air leaves at «leaves:.1f» K. It has cooled by
        **«answer:.1f» K**. In truth an ideal gas that gains no speed does not cool at all.

        Push air through a wad of cotton wool in a lagged tube, with a thermometer on each side.
        Joule and Thomson had done just that in the 1850s. They found a slight cooling, which comes
        from the attraction between molecules, and is nothing like this.
        """,
    slips={
        "That is the cooling with no friction. He lets friction return half of the work as heat.": (
            lambda v: v["kelvin"] * (1 - v["ratio"] ** (2 * v["power"]))
        ),
        "That is the temperature at the outlet. Give the fall.": lambda v: v["leaves"],
    },
    sensible=lambda v: 0.2 <= v["ratio"] <= 0.8,
)
def one_thermometer(kelvin: float, inlet: float, outlet: float, k: float) -> Steps:
    ratio = outlet / inlet
    power = (k - 1) / (2 * k)
    leaves = kelvin * ratio**power
    answer = kelvin - leaves
    return locals()


@exercise(
    "Ice in a lagged line",
    kind="Find the fault",
    question=r"""
        Air enters a level, lagged line in a factory at «inlet» bar, «kelvin» K and «speed» m/s,
        and reaches the far end at «outlet» bar. A colleague fears that the line will ice up.

        1. The lagging lets no heat through, so the flow is adiabatic.
        2. In an adiabatic flow, $p/\rho^k$ is constant.
        3. With the gas law, that makes $T$ go as $p^{(k-1)/k}$.
        4. So the air cools by «feared:.0f» K, and any moisture in it will freeze.

        Which step is wrong? By how much does the air really cool?
        """,
    asks="the true cooling",
    unit="K",
    difference=True,
    tolerance=0.05,
    data={
        "inlet": Given(7, [6, 8, 9]),
        "kelvin": Given(293, [288, 298]),
        "speed": Given(20, [12, 15, 18, 24]),
        "outlet": Given(2.5, [2, 3, 3.5]),
    },
    hints=[
        "Why does the pressure fall in this line? What does the isentropic law assume?",
        "Get the outlet's speed from continuity, supposing at first that the temperature does not "
        "change. Then use the energy equation.",
    ],
    worked=r"""
        Step 2 is wrong. It needs no friction as well as no heat, and it is friction that lowers
        the pressure here. The air can cool only to pay for its speed.

        At one temperature, continuity gives $v_2 = v_1p_1/p_2$ = «first:.1f» m/s. The cooling is
        then $(v_2^2 - v_1^2)/2c_p$ = «rough:.2f» K. Air that much colder is a little denser, and
        leaves at «second:.1f» m/s, which makes the cooling **«answer:.2f» K**. Nothing freezes.
        """,
    slips={"That is your colleague's figure, which leaves out friction.": lambda v: v["feared"]},
    sensible=lambda v: v["first"] < 75 and v["feared"] > 35 and v["answer"] > 0.4,
)
def ice_in_a_lagged_line(inlet: float, kelvin: float, speed: float, outlet: float) -> Steps:
    feared = kelvin * (1 - (outlet / inlet) ** (0.4 / 1.4))
    first = speed * inlet / outlet  # m/s, at the outlet
    rough = (first**2 - speed**2) / (2 * 1004.5)
    second = first * (kelvin - rough) / kelvin
    answer = (second**2 - speed**2) / (2 * 1004.5)
    return locals()


@exercise(
    "Three gauges on a main",
    kind="Diagnosis",
    question="""
        A long, level gas main of one bore has no leaks or branches. Its pressure is «inlet» bar
        at the inlet, «middle» bar half way, and «outlet» bar at the end. The operator is content,
        since the two halves lose the same pressure. Should one half be inspected? Find the
        friction factor of the first half over that of the second.
        """,
    asks="the ratio of the friction factors",
    data={
        "inlet": Given(12, [9, 10, 11, 13, 14, 15, 16, 18, 20]),
        "outlet": Given(4, [2, 3, 5, 6, 7, 8]),
    },
    hints=["Write the long main's formula for each half. What is the same in both?"],
    worked=r"""
        Both halves have the same $G$, $T$, length and bore, so $f$ is in proportion to the fall
        in $p^2$. That is «first» bar² in the first half and «second» bar² in the second, and the
        ratio is **«answer:.2f»**.

        The gas is denser and slower in the first half, which should therefore lose less pressure.
        It does not, so look there for deposits or a valve that is partly shut. For water the
        operator would have been right.
        """,
    slips={"That would be so for a liquid. Compare the squares of the pressures.": lambda v: 1},
    sensible=lambda v: v["answer"] > 1.3,
)
def three_gauges(inlet: float, outlet: float) -> Steps:
    middle = (inlet + outlet) / 2
    first = inlet**2 - middle**2
    second = middle**2 - outlet**2
    answer = first / second
    return locals()


@exercise(
    "A vent line",
    kind="Calculation",
    question="""
        Just inside the inlet of an insulated pipe, air is at «inlet» bar and «kelvin» K. The pipe
        is «length» m long and «bore» mm in bore, with $f$ = «friction». It ends in the open air, at
        «outside» bar. Find the flow. Would a vacuum pump at the end increase it?
        """,
    asks="the flow",
    unit="kg/s",
    tolerance=0.01,
    data={
        "inlet": Given(8, [7, 9, 10, 12], slip="absolute", unit="bar"),
        "kelvin": Given(293, [283, 303, 313], slip="kelvin", unit="K"),
        "length": Given(20, [10, 15, 25, 30]),
        "bore": Given(25, [20, 32, 40, 50], slip="diameter"),
        "friction": Given(0.02, slip="darcy"),
        "outside": Given(1),
    },
    hints=[
        "This is Fanno flow. Suppose that the pipe is choked, and test that afterwards by the "
        "pressure at its end.",
        "Find by trial the $M_1$ whose $fL^*/D$ is this pipe's $fL/D$. You are given the state "
        "inside the pipe, and not in a vessel, so the speed and density follow at once.",
    ],
    worked=r"""
        Suppose that the pipe is choked. Then Fanno's $fL^*/D$ at the inlet is the pipe's own
        $fL/D$ = «resistance:.3g», and by trial $M_1$ = «mach:.4f». The air enters at
        $v_1 = M_1\sqrt{kRT_1}$ = «speed:.1f» m/s. Its density is $p_1/RT_1$ = «density:.2f» kg/m³
        and the area is «area:.3g» m², which makes the flow $\rho_1v_1A_p$ =
        **«answer:.3g» kg/s**.

        Now test the supposition. At the inlet Fanno's $p/p^*$ is «above:.2f», so the pressure at
        the end is «end:.2f» bar, which is above the «outside» bar outside. The pipe is already
        choked, so the pump would do nothing: the flow into a vacuum is the same.
        """,
    slips={
        "You may have used the formula for a vessel. The pressure and temperature given are those "
        "inside the pipe, where the air is already moving.": (
            lambda v: v["answer"] / (1 + 0.2 * v["mach"] ** 2) ** 3
        ),
        "You may have kept the inlet's density all along the pipe. The air thins and speeds up.": (
            lambda v: (
                v["area"]
                * np.sqrt(2e5 * (v["inlet"] - v["outside"]) * v["density"] / v["resistance"])
            )
        ),
        "You may have left out the force that speeds the air up. In this pipe it matters.": (
            lambda v: (
                v["area"]
                * 1e5
                * np.sqrt(
                    (v["inlet"] ** 2 - v["outside"] ** 2) / (v["R"] * v["kelvin"] * v["resistance"])
                )
            )
        ),
    },
    sensible=lambda v: v["end"] > 1.1 * v["outside"],
)
def a_vent_line(
    inlet: float, kelvin: float, length: float, bore: float, friction: float, outside: float
) -> Steps:
    k, R = 1.4, modern.AIR_GAS_CONSTANT
    resistance = friction * length / (bore / 1000)

    mach = brentq(lambda m: modern.fanno(m).length - resistance, 0.01, 1)
    speed = mach * np.sqrt(k * R * kelvin)
    density = inlet * 1e5 / (R * kelvin)
    area = np.pi / 4 * (bore / 1000) ** 2
    answer = density * speed * area

    # The pipe is choked if the pressure at its end is above that outside.
    above = modern.fanno(mach).pressure  # p₁/p*
    end = inlet / above
    choked = end > outside
    return locals()


@exercise(
    "The gas that a main holds",
    kind="Derivation",
    question="""
        A long main is also a store. At one temperature, the mass in it is in proportion to its
        pressure, averaged over its length. Find that mean pressure for a main that runs from
        $p_1$ down to $p_2$, in terms of `p_1` and `p_2`. Is it above or below the mean of the two?
        """,
    asks="the mean pressure",
    hints=[
        r"You need the integral of $p\,dx/L$. It is easier with $p$ as the variable.",
        r"Differentiate the formula for $p^2$ along the main, to get $dx/L$ in terms of $p\,dp$.",
    ],
    worked=r"""
        Since $p^2$ falls evenly, $dx/L = -2p\,dp/(p_1^2 - p_2^2)$. Multiply by $p$ and integrate
        from $p_1$ to $p_2$, and the mean is **$\frac{2(p_1^3 - p_2^3)}{3(p_1^2 - p_2^2)}$**.

        It exceeds the mean of the ends by $(p_1 - p_2)^2/[6(p_1 + p_2)]$, because the pressure
        line bulges above the straight one. If $p_2$ is much the smaller, it nears two thirds
        of $p_1$.
        """,
)
def the_gas_in_a_main() -> Steps:
    p, p_1, p_2 = sp.symbols("p p_1 p_2", positive=True)
    share = 2 * p / (p_1**2 - p_2**2)  # of the length, for each unit of pressure
    answer = sp.integrate(p * share, (p, p_2, p_1))
    return locals()


@exercise(
    "A vent to the roof",
    kind="Design",
    question="""
        A vessel of nitrogen, with $k$ = 1.4 and $R$ = 297 J/(kg K), must be able to shed
        «flow» kg/s when it is at «pressure» bar and 300 K. The vent has a rounded inlet, a bore of
        «bore» mm and $f$ = 0.02, and ends in air at 1 bar. How long may it be?
        """,
    asks="the greatest length",
    unit="m",
    tolerance=0.03,
    data={
        "flow": Given(1.5, [0.8, 1, 1.2, 1.8, 2, 2.5]),
        "pressure": Given(10, [8, 9, 12, 14], slip="absolute", unit="bar"),
        "bore": Given(40, [32, 50], slip="diameter"),
    },
    hints=[
        "The flow fixes $G$, and $G$ fixes the Mach number at the inlet. Find it by trial.",
        "The longest pipe that can carry this flow is choked. Check the pressure at its end.",
    ],
    worked=r"""
        The flux must be $G$ = «flux:.0f» kg/(m² s). By the formula for a vent,
        $M_1/(1 + 0.2M_1^2)^3$ is then «group:.4f», and by trial $M_1$ = «mach:.4f». There Fanno's
        $fL^*/D$ is «resistance:.2f». Multiplied by $D/f$, that is **«answer:.3g» m**.

        The gas leaves at $T^*$ = 250 K and $p^*$ = «end:.2f» bar, which is above the pressure
        outside, so the pipe is choked as we supposed. Any longer, and it passes too little. A
        real vent must be shorter, since its valve and bends use up part of that $fL/D$.
        """,
    sensible=lambda v: 0.15 < v["mach"] < 0.45 and v["end"] > 1.2,
)
def a_vent_to_the_roof(flow: float, pressure: float, bore: float) -> Steps:
    flux = flow / (np.pi / 4 * (bore / 1000) ** 2)
    group = flux / (pressure * 1e5) * np.sqrt(297 * 300 / 1.4)
    mach = brentq(lambda m: m / (1 + 0.2 * m**2) ** 3 - group, 0, 1)
    resistance = modern.fanno(mach).length
    answer = resistance * bore / 1000 / 0.02
    end = flux * np.sqrt(297 * 250 / 1.4) / 1e5  # bar
    return locals()


@exercise(
    "A town that has grown",
    kind="Open question",
    question="""
        A long gas main runs from «inlet» bar to the «outlet» bar that a town needs. The town now
        wants «growth» % more gas. What pressure at the inlet would deliver it, with the same
        friction factor? Would you raise the pressure, put a compressor half way, or lay a second
        pipe beside part of the first? Which part? Enter the new pressure at the inlet.
        """,
    asks="the new pressure at the inlet",
    unit="bar",
    tolerance=0.01,
    data={
        "inlet": Given(16, [10, 12, 14, 18, 20]),
        "outlet": Given(7, [4, 5, 6, 8]),
        "growth": Given(30, [15, 20, 25, 35, 40]),
    },
    hints=[
        "The fall in $p^2$ goes as the square of the flow, and as the length.",
        "Where two equal pipes lie side by side, each carries half of the flow.",
    ],
    worked=r"""
        The fall in $p^2$ is now «squares» bar², and must grow «factor:.4g» times. Adding the
        square of the town's pressure gives $p_1$ = **«answer:.1f» bar**.

        The pipe may not be fit for that. A compressor half way, which restored the present inlet
        pressure, would halve the length and allow up to 41 % more flow, but it needs power and
        upkeep for ever. A second, equal pipe cuts the fall in $p^2$ to a quarter where it runs,
        so it would have to cover «share:.0f» % of the route. In this model it does not matter
        which part, although the pressure falls fastest at the far end: it is $p^2$ that counts.

        A good answer weighs the cost of building against that of running, and asks what pressure
        the old pipe can stand, what happens when a compressor stops, and whether the town will go
        on growing.
        """,
    slips={
        "You may have scaled the fall in pressure. It is the fall in its square that scales.": (
            lambda v: v["outlet"] + v["factor"] * (v["inlet"] - v["outlet"])
        )
    },
)
def a_town_that_has_grown(inlet: float, outlet: float, growth: float) -> Steps:
    squares = inlet**2 - outlet**2
    factor = (1 + growth / 100) ** 2
    answer = np.sqrt(outlet**2 + factor * squares)
    share = 100 * (1 - 1 / factor) / 0.75  # of the route, for a second pipe
    return locals()
