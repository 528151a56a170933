"""The exercises and the predictions of "Emptying a vessel"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sources import johansen

staying_behind = Prediction(
    "The gas that stays behind",
    question="Suppose that the cylinder's wall gave no heat at all. The nitrogen starts at 15 °C. "
    "What is the temperature inside when the pressure has fallen from 150 bar to 15 bar?",
    choices={
        "Still 15 °C": "No heat has left, and this gas has not been through the orifice. But it "
        "has done work.",
        "About 0 °C": "That would be enough to frost the valve, but it is far too little.",
        "About −40 °C": "The gas is nearly that cold when the pressure has merely halved.",
        "Below −100 °C": None,
    },
    why="The gas that stays has expanded to five times its volume, and has spent nearly half of "
    "its internal energy in pushing the rest out. As an ideal gas it would be at −124 °C.",
)

two_gauges = Prediction(
    "A race between two gauges",
    question="Two equal vessels of air start alike, and empty through equal choked openings. One "
    "is insulated, and the other is kept at its first temperature. Which is first to fall to half "
    "of its pressure?",
    choices={
        "The insulated one": None,
        "The warm one": "Warm gas does leave faster, but a gauge does not measure mass.",
        "They tie": "They start with the same flow, but only one of them cools.",
    },
    why="The insulated vessel loses its gas a little more slowly. But its pressure falls for two "
    "reasons, since what is left is both thinner and colder.",
)


@exercise(
    "A tyre with its valve out",
    kind="Estimate",
    question="""
        A lorry's tyre holds about «litres» L of air at «start» bar. A fitter unscrews the core of
        its valve, which leaves a passage about «bore» mm across. Roughly how long does the pressure
        take to fall to 2 bar? Treat the tyre as rigid, and the passage as a rounded opening.
        """,
    asks="the time",
    unit="s",
    tolerance=0.15,
    data={
        "litres": Given(100, [50, 60, 70, 80, 120, 150, 180]),
        "start": Given(9, [7, 8, 10]),
        "bore": Given(3, [2, 2.5, 3.5, 4], slip="diameter"),
    },
    hints=["Guess the air's temperature, and find $t_e$. For an estimate, either limit will do."],
    worked=r"""
        The opening is choked down to 1.9 bar. Its area is «area:.2f» mm², and at 293 K
        $\sqrt{RT_i}$ = 290 m/s, so $t_e = V/(0.685\,A\sqrt{RT_i})$ = «scale:.1f» s. At a constant
        temperature the time is «warm:.0f» s, and with no heat it is «cold:.0f» s. Call it
        **«answer:.0f» s**. The passage is as doubtful as the heat,
        since a tenth more in its bore takes a sixth off the time.
        """,
)
def a_tyre(litres: float, start: float, bore: float) -> Steps:
    area = np.pi / 4 * bore**2  # mm²
    scale = litres / 1000 / (0.685 * area * 1e-6 * 290)  # t_e, s
    warm = scale * np.log(start / 2)
    left = (2 / start) ** (1 / 1.4)  # with no heat
    cold = 5 * scale * (left**-0.2 - 1)
    answer = (warm + cold) / 2
    return locals()


@exercise(
    "Half gone",
    kind="Calculation",
    question="""
        A bottle holds «litres» L of air at «bar» bar and «celsius» °C. It leaks through a rounded
        hole «bore» mm across. Suppose that the air is ideal and keeps its temperature. After what
        time has the pressure halved?
        """,
    asks="the time",
    unit="s",
    data={
        "litres": Given(50, [10, 20, 30, 40, 80]),
        "bar": Given(200, [100, 150, 300]),
        "celsius": Given(20, [10, 15, 25], slip="kelvin", unit="degC"),
        "bore": Given(1, [0.4, 0.5, 0.6, 0.8, 1.2], slip="diameter"),
    },
    hints=[
        "The hole is choked throughout, so the flow falls in step with the pressure.",
        r"At a constant temperature $p/p_i = e^{-t/t_e}$. The time scale is the mass in the "
        r"bottle over the first flow, which for air is $0.685\,Ap_i/\sqrt{RT}$ with "
        "$R$ = 287 J/(kg K).",
    ],
    worked=r"""
        With $R$ = 287 J/(kg K) and $T$ = «kelvin:.2f» K, the bottle holds $m_i = p_iV/(RT)$ =
        «content:.4g» kg. The hole has the area $A$ = «area_mm2:.3g» mm², and is choked throughout.
        For air the first flow is then $\dot m_i = 0.685\,Ap_i/\sqrt{RT}$ = «leak:.3g» kg/s.

        The pressure falls as $e^{-t/t_e}$, where $t_e$ is the content over the first flow,
        or «time_unit:.0f» s. Half is left at $t = t_e\ln 2$, or after **«answer:.0f» s**.
        The pressure cancels from $t_e$, so the next halving takes just as long.
        """,
    slips={
        "You may have kept the first flow throughout. It falls with the pressure.": lambda v: (
            v["time_unit"] / 2
        ),
        "That is the content over the first flow. By then more than half has gone.": lambda v: v[
            "time_unit"
        ],
    },
    sensible=lambda v: 200 < v["answer"] < 1800,
)
def half_gone(litres: float, bar: float, celsius: float, bore: float) -> Steps:
    pressure, kelvin = bar * 1e5, celsius + 273.15
    area_mm2 = np.pi / 4 * bore**2
    content = pressure * litres / 1000 / (287.05 * kelvin)  # kg
    leak = modern.nozzle_mass_flow(pressure, kelvin, 1e5, area_mm2 / 1e6)
    time_unit = content / leak  # s
    answer = np.log(2) * time_unit
    return locals()


@exercise(
    "Frost on the valve",
    kind="Calculation",
    question="""
        Air at «start» bar and «celsius» °C is let down to «end» bar, too fast for any heat to come
        in. How cold is what stays behind?
        """,
    asks="the temperature",
    unit="K",
    tolerance=0.01,
    data={
        "start": Given(10, [5, 6, 7, 8, 12, 15], slip="absolute", unit="bar"),
        "celsius": Given(20, [10, 15, 25, 30], slip="kelvin", unit="degC"),
        "end": Given(1, [1.5, 2, 3], slip="absolute", unit="bar"),
    },
    hints=[
        "The air that stays behind expands, and does work in pushing the rest out.",
        "It follows the isentropic law. Use the form that links temperature to pressure.",
    ],
    worked=r"""
        With no heat the air that stays follows the isentropic law, and so
        $T = T_i(p/p_i)^{(k-1)/k}$. Here $T_i$ = «kelvin:.2f» K and $p/p_i$ = «ratio:.3g», whose
        power 0.4/1.4 is «factor:.4f». The air falls to **«answer:.1f» K**, or «cold:.0f» °C.

        No opening enters this, so Johansen has the same formula. A real wall gives some heat, and
        keeps the air warmer than this.
        """,
    slips={
        "You may have used the exponent that belongs to a ratio of densities. This is a ratio of "
        "pressures.": lambda v: v["kelvin"] * v["ratio"] ** 0.4,
        "You may have kept the density constant. But some of the air has left.": lambda v: (
            v["kelvin"] * v["ratio"]
        ),
    },
    sensible=lambda v: v["ratio"] <= 0.4,
)
def frost_on_the_valve(start: float, celsius: float, end: float) -> Steps:
    k = 1.4
    kelvin = celsius + 273.15
    ratio = end / start
    factor = ratio ** ((k - 1) / k)
    answer = kelvin * factor
    cold = answer - 273.15  # °C
    return locals()


@exercise(
    "Helium on a satellite",
    kind="Find the fault",
    question=r"""
        A satellite dumps a bottle of helium ($k$ = 5/3) into space, from «start» bar. The time
        scale $t_e$ is «scale» s, and no heat reaches the gas. An engineer wants the pressure after
        «time» s, and argues as follows.

        1. There is a vacuum outside, so the opening stays choked.
        2. A choked opening removes the same share of the content in each second, namely $1/t_e$.
           So the share left is $y = e^{-t/t_e}$ = «claimed_share:.3f».
        3. With no heat, the gas that stays is isentropic, so $p/p_i = y^k$.
        4. The pressure is therefore «claimed:.1f» bar.

        Which step is the first to fail? Give the right pressure.
        """,
    asks="the pressure",
    unit="bar",
    data={
        "start": Given(200, [120, 150, 180, 240, 300]),
        "scale": Given(40, [30, 35, 45, 50]),
        "time": Given(60, [50, 70, 80]),
    },
    hints=[
        "What does the share that leaves each second depend on? Is that constant here?",
        "Solve the adiabatic formula for the time to get $y$.",
    ],
    worked=r"""
        Step 2 fails. The share that leaves each second goes as $\sqrt T$, so it is constant only
        at a constant temperature. The argument takes its clock from one limit and its pressure
        from the other.

        With no heat and $k$ = 5/3, $t = 3t_e(y^{-1/3} - 1)$. Here $t/t_e$ = «elapsed:.3f», so
        $y = [1 + t/(3t_e)]^{-3}$ = «left:.4f». Step 3 is sound, and gives **«answer:.1f» bar**.
        The cold helium leaves more slowly than the engineer supposed.
        """,
    slips={
        "That is the engineer's own figure.": lambda v: v["claimed"],
        "That would be right at a constant temperature, but this gas gets no heat.": lambda v: (
            v["start"] * v["claimed_share"]
        ),
    },
)
def helium_on_a_satellite(start: float, scale: float, time: float) -> Steps:
    k = 5 / 3
    elapsed = time / scale
    claimed_share = np.exp(-elapsed)
    claimed = start * claimed_share**k
    left = (1 + (k - 1) / 2 * elapsed) ** (-2 / (k - 1))
    answer = start * left**k
    return locals()


@exercise(
    "An orifice for a quarter of an hour",
    kind="Design",
    question="""
        A vessel of «volume» m³ holds methane at «start» bar and 288 K. It must be able to fall to
        «end» bar within 15 minutes, venting to the atmosphere. Treat the gas as ideal, with $k$ =
        1.31 and $R$ = 518 J/(kg K), and take $C_d$ = «coefficient». The wall is at 288 K, and you
        do not know how much heat it gives. What bore of orifice makes the time *certain*, by the
        lesson's bound?
        """,
    asks="the bore",
    unit="mm",
    tolerance=0.015,
    data={
        "volume": Given(12, [5, 8, 20, 30]),
        "start": Given(70, [60, 80, 100]),
        "end": Given(7, [5, 8]),
        "coefficient": Given(0.85, [0.8, 0.9]),
    },
    hints=[
        "The gas is no warmer than it began, so the pressure is surely down once $y$ has fallen "
        "to $p/p_i$. In which limit does $y$ fall more slowly?",
        r"Find $t/t_e$, then $t_e$, then $A$. Methane has its own $\Psi^*$.",
    ],
    worked=r"""
        The orifice stays choked. Put $y = p/p_i$ = «left:.4f» in the adiabatic formula, and
        $t/t_e$ = «elapsed:.3f». With $t$ = 900 s, $t_e$ may be at most «scale:.1f» s. For methane
        $\Psi^*$ = «psi:.4f» and $\sqrt{RT_i}$ = «speed:.1f» m/s, so
        $A = V/(\Psi^*C_d t_e\sqrt{RT_i})$ = «area:.1f» mm². The bore is **«answer:.1f» mm**.

        The isothermal estimate would give «warm:.1f» mm, so certainty costs little in bore. It is
        only as good as the ideal gas law and our value of $C_d$.
        """,
    slips={
        "That is the isothermal estimate, which a real wall can overrun.": lambda v: v["warm"],
    },
)
def an_orifice_for_methane(volume: float, start: float, end: float, coefficient: float) -> Steps:
    k = 1.31
    psi = np.sqrt(k) * (2 / (k + 1)) ** ((k + 1) / (2 * (k - 1)))
    speed = np.sqrt(518 * 288)  # m/s
    left = end / start
    elapsed = 2 / (k - 1) * (left ** ((1 - k) / 2) - 1)  # t/t_e
    scale = 900 / elapsed  # t_e, s
    area = 1e6 * volume / (psi * coefficient * scale * speed)  # mm²
    answer = np.sqrt(4 * area / np.pi)
    warm = answer * np.sqrt(np.log(1 / left) / elapsed)
    return locals()


@exercise(
    "When the jet dies down",
    kind="Derivation",
    question=r"""
        An insulated vessel with the time scale $t_e$ empties through a choked opening. After what
        time has the *mass flow* fallen to the share $s$ of its first value? Answer in terms of
        `t_e`, `s` and `k`. What should your formula become as $k$ approaches 1?
        """,
    asks="the time",
    hints=[
        r"The flow goes as $p/\sqrt T$. Write both of those as powers of $y$.",
        "Find the $y$ that belongs to $s$, and put it in the adiabatic formula for the time.",
    ],
    worked=r"""
        The flow goes as $p/\sqrt T$, so $s = y^k/y^{(k-1)/2} = y^{(k+1)/2}$. Then
        $y = s^{2/(k+1)}$, and the time is
        **$t = \frac{2t_e}{k-1}\left(s^{(1-k)/(1+k)} - 1\right)$**.

        For air the flow halves in «halving:.2f» $t_e$. As $k$ approaches 1 the gas no longer
        cools, and the formula tends to the isothermal $t_e\ln(1/s)$.
        """,
)
def the_jet_dies_down() -> Steps:
    t_e, s, k = sp.symbols("t_e s k", positive=True)
    left = s ** (2 / (k + 1))  # y
    answer = 2 * t_e / (k - 1) * (left ** ((1 - k) / 2) - 1)
    halving = answer.subs({t_e: 1, s: 0.5, k: 1.4})
    return locals()


@exercise(
    "Catch the slip without algebra",
    kind="Diagnosis",
    question=r"""
        By Johansen's mistaken theory, the flow through a rounded opening is
        $\dot m = A\sqrt{2\rho_J\,\Delta p}$. Here $\Delta p = p - p_a$, and his jet's density is

        $$\rho_J = \rho\left(\frac{p - 2\Delta p + \Delta p/k}{p_a + \Delta p/k}\right)^{1/k}.$$

        Air starts at «start» atmospheres, with 1 atmosphere outside. Take $k$ = 1.41, and $n$ =
        «n» in the vessel. When a small share $\phi = 1 - y$ has gone, the flow has fallen by the
        share $\mathcal D\phi$. His series gives $\mathcal D$ = «his:.2f». Does that follow from his
        own formula? Find $\mathcal D$ from two values of the flow. Why is this a better check than
        reading his derivation again?
        """,
    asks="the coefficient",
    data={
        "start": Given(1.5, [1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.6, 1.7, 1.75, 1.8, 1.9]),
        "n": Given(1.41, [1, 1.1, 1.2, 1.25, 1.3]),
    },
    hints=[
        r"In the vessel $\rho = \rho_i(1 - \phi)$ and $p = p_i(1 - \phi)^n$. The area and the "
        "first density cancel from a ratio of flows.",
        r"Work out his flow at $\phi = 0$ and at a $\phi$ of 0.001 or less. Keep plenty of "
        r"digits, and divide the relative fall by $\phi$.",
    ],
    worked=r"""
        $\mathcal D$ is minus the slope of the relative flow at the start, so a small step gives it.
        The area and the first density cancel, so put $A = \rho_i = 1$, and keep the pressures in
        atmospheres.

        | $\phi$ | $p = p_i(1 - \phi)^n$ | His flow |
        |--|--|--|
        | 0 | «start» | «first:.7f» |
        | «gone» | «pressure:.7f» | «second:.7f» |

        The flow has fallen by «fall:.7f» of itself. Dividing by $\phi$ gives **«answer:.2f»**,
        where his series has «his:.2f». So the series has a slip, quite apart from the fault in his
        theory. The check shares no step with his expansion, and so cannot repeat its mistake.
        """,
    slips={
        "That is the value from his series, which you were to check.": lambda v: v["his"],
        "You may have lowered the pressure but not the density.": lambda v: v["answer"] - 0.5,
    },
)
def catch_the_slip(start: float, n: float) -> Steps:
    gone = 0.0001  # a small share gone
    pressure = start * (1 - gone) ** n
    # The arguments are the two pressures, the density, the area and the contraction
    first = johansen.gas_mass_flow(start, 1, 1, 1, 1)
    second = johansen.gas_mass_flow(pressure, 1, 1 - gone, 1, 1)
    fall = 1 - second / first
    answer = fall / gone
    his, _ = johansen.emptying_coefficients(1 / start, n=n)  # by his series
    return locals()


@exercise(
    "How far down before it is too cold?",
    kind="Open question",
    question="""
        A steel vessel holds nitrogen ($k$ = 1.4) at «start» bar and «celsius» °C. Its steel is
        approved down to −«limit» °C. To what pressure can you let it down and be sure, knowing
        nothing of the heat, that the gas is no colder than that? The vessel has to go down to 7
        bar. Would you buy a better steel, let it down slowly or in stages, or argue that the steel
        is safe as it is? Enter the pressure.
        """,
    asks="the pressure",
    unit="bar",
    data={
        "start": Given(40, [25, 30, 35, 45, 50]),
        "celsius": Given(10, [5, 15, 20, 25], slip="kelvin", unit="degC"),
        "limit": Given(30, [20, 40, 45]),
    },
    hints=[
        "The gas is coldest if it gets no heat. Solve that limit for the pressure.",
        "Is it the gas or the steel that must not get cold? Which has more mass?",
    ],
    worked=r"""
        With no heat, $p/p_i = (T/T_i)^{k/(k-1)}$. The temperatures are «coldest:.2f» K and
        «first:.2f» K, so the ratio of pressures is «ratio:.3f», and you can promise nothing below
        **«answer:.1f» bar**. At 7 bar the bound is only «bound:.0f» K.

        A bound that fails does not show that the vessel is unsafe. In Haque's test the gas fell to
        188 K, while the thick wall stayed above 280 K. A good answer separates the gas from the
        steel, and asks about thin parts, such as the outlet pipe, that the cold gas sweeps past.
        It notes that the stress falls with the pressure. A slow or staged blowdown gives the wall
        time to warm the gas, which suits maintenance and is of no use in a fire. To decide, you
        would want the wall's mass and conductance, the time allowed, and the price of the steel.
        """,
)
def too_cold(start: float, celsius: float, limit: float) -> Steps:
    first, coldest = 273.15 + celsius, 273.15 - limit  # K
    ratio = (coldest / first) ** (1.4 / 0.4)
    answer = start * ratio
    bound = first * (7 / start) ** (0.4 / 1.4)
    return locals()
