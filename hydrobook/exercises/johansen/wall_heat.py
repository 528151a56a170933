"""The exercises of "Heat through the wall"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sources import johansen

coldest_moment = Prediction(
    "The coldest moment",
    question="The real nitrogen was at its coldest 30 to 40 s after the valve was opened. Suppose "
    "that the wall gave its heat twice as readily. When would the coldest moment come?",
    choices={
        "Later": "The gas does cool more slowly, but it also has less far to go.",
        "Earlier": None,
        "At the same time": "The opening sets the pace of the emptying, but the wall has a pace "
        "of its own.",
    },
    why="The gas stops cooling when the wall's heat has caught up with the work of pushing gas "
    "out. A better wall gives that much heat at a smaller cooling, and so catches up sooner.",
)

full_and_low = Prediction(
    "A full cylinder and a low one",
    question="Two cylinders of air are alike in size, opening, temperature and conductance. One "
    "starts at 100 bar and the other at 10 bar, and each is let down to half of its pressure. "
    "Which stays nearer to the temperature of its wall?",
    choices={
        "The one at 100 bar": "It does hold more heat, but it also does more work.",
        "The one at 10 bar": None,
        "Neither, for only the ratio of pressures counts": "That is true at either bound, but "
        "not between them.",
    },
    why="Both are choked, so ten times the mass leaves at ten times the rate, and the emptying "
    "times are equal. But the same wall warms a tenth of the mass in a tenth of the time, so N "
    "is ten times as great at 10 bar.",
)

VESSEL = {
    "mass": Given(1.2, [0.6, 0.8, 1.5, 1.8, 2, 2.4, 3, 4]),
    "c_v": Given(717.5),
    "conductance": Given(30, [15, 20, 25, 35, 40, 50, 60, 80]),
}


@exercise(
    "Fast or slow?",
    kind="Calculation",
    question="""
        A vessel holds «mass» kg of air, with $c_v$ = «c_v» J/(kg K), behind a wall of
        «conductance» W/K. What is its warming time? Would you call it adiabatic to let out half of
        the air in «run» s? What if that took ten minutes? Enter the warming time.
        """,
    asks="the warming time",
    unit="s",
    data=VESSEL | {"run": Given(2, [1])},
    hints=[
        "The warming time is the heat capacity of all the gas, over the wall's conductance.",
        "Compare each run with $t_w = mc_v/G_w$.",
    ],
    worked=r"""
        The gas needs $mc_v$ = «capacity:.0f» J for each kelvin, and the wall gives «conductance» W
        for each kelvin. So $t_w$ = «capacity:.0f»/«conductance» = **«answer:.1f» s**.

        A run of «run» s lasts «short:.2g» of a warming time, and is adiabatic for most purposes.
        One of ten minutes lasts «long:.0f» warming times, and is nearly isothermal.
        """,
    slips={
        "Check for a stray factor of two. It belongs only in Johansen's rule.": lambda v: (
            v["answer"] / 2
        ),
        "You may have left out the mass of the gas, as Johansen did.": lambda v: (
            v["answer"] / v["mass"]
        ),
    },
    sensible=lambda v: v["short"] < 0.1 and v["long"] > 12,
)
def fast_or_slow(mass: float, c_v: float, conductance: float, run: float) -> Steps:
    capacity = mass * c_v  # J/K
    answer = capacity / conductance
    short, long = run / answer, 600 / answer  # x for the run, and for ten minutes
    return locals()


@exercise(
    "An exponent for the job",
    kind="Calculation",
    question="""
        A vessel holds «mass» kg of air, with $c_v$ = «c_v» J/(kg K) and $k$ = «k», behind a wall of
        «conductance» W/K. Find $n$ by Johansen's mended rule for a run of «run» s, in which little
        of the air is lost. How does it compare with what the energy equation gives? Enter his $n$.
        """,
    asks="n",
    tolerance=0.005,
    data=VESSEL | {"k": Given(1.41), "run": Given(20, [10, 15, 25, 30, 40])},
    hints=[
        "Find the warming time, and from it the length of the run, $x = t/t_w$.",
        "His rule is $n = 1 + 2(k - 1)/(x + 2)$. For the comparison, a polytropic gas that loses "
        "the small share $t/t_e$ cools by $(n - 1)T_i$ times that share.",
    ],
    worked=r"""
        The warming time is $mc_v/G_w$ = «time_unit:.1f» s, so
        $x$ = «run»/«time_unit:.1f» = «x:.3f». His rule, $n = 1 + 2(k - 1)/(x + 2)$, gives
        **«answer:.3f»**. That lies between $k$, for no heat, and 1, for a constant temperature.

        Set the polytropic cooling, $(n - 1)T_it/t_e$, equal to the lesson's for a small loss, and
        you get $n = 1 + (k - 1)(1 - e^{-x})/x$ = «today:.3f». He is close, because this run is no
        longer than a warming time. Either figure belongs to this length of run alone.
        """,
    slips={
        "You have given the gas twice the heat. The cooling averages half of its final "
        "value.": lambda v: 1 + (v["k"] - 1) / (v["x"] + 1),
        "You may have left out the mass of the gas, as Johansen did.": lambda v: (
            1 + 2 * (v["k"] - 1) / (v["x"] * v["mass"] + 2)
        ),
    },
    sensible=lambda v: 0.25 < v["x"] <= 1,
)
def an_exponent_for_the_job(
    mass: float, c_v: float, conductance: float, k: float, run: float
) -> Steps:
    time_unit = mass * c_v / conductance  # s
    x = run / time_unit
    answer = johansen.effective_exponent(x, k)
    today = 1 + (k - 1) * (1 - np.exp(-x)) / x
    return locals()


@exercise(
    "Shut the valve",
    kind="Calculation",
    question="""
        Take the chapter's model of Haque's vessel: «litres» L of nitrogen ($R$ =
        «gas_constant» J/(kg K), $k$ = 1.4) at «start» bar and «warm» K. Its «wall» m² of wall stay
        at that temperature. It vents to the atmosphere through a «bore» mm orifice, whose
        coefficient we take as «orifice».

        Now suppose that the wall gives «transfer» W/(m² K), and that the valve is shut after
        «seconds» s. This is an imagined run, and not one that was measured. What does the pressure
        do next, and where does it end, to a tenth of a bar? What does that mean for someone who has
        just checked the gauge? (If you have no Python at hand, open both hints.)
        """,
    asks="the final absolute pressure",
    unit="bar",
    tolerance=0.005,
    data={
        "litres": Given(89.2),
        "gas_constant": Given(296.8),
        "start": Given(150),
        "warm": Given(288),
        "wall": Given(1.424),
        "bore": Given(6.35, slip="diameter"),
        "orifice": Given(0.8),
        "transfer": Given(70, [30, 40, 50, 60, 80, 90, 100]),
        "seconds": Given(20, [22, 24, 25, 28, 30, 32, 35, 40]),
    },
    hints=[
        "Find the state of the gas as the valve shuts, with `modern.blowdown`. After that no more "
        "gas leaves, but heat still comes in.",
        "The model gives «bar:.2f» bar absolute and «cold:.1f» K as the valve shuts. The gas then "
        "warms to the wall's temperature at a constant density.",
    ],
    worked=r"""
        The wall's conductance is «transfer» × «wall» = «conductance:.1f» W/K. With that,
        `modern.blowdown` integrates the energy equation, and after «seconds» s it gives
        «bar:.2f» bar absolute and «cold:.1f» K. These are the model's figures, and not readings.

        The mass is now fixed, and so is the volume, so the absolute pressure goes as the
        temperature in kelvin. The gas warms to the wall's «warm» K, and ends at
        «bar:.2f» × «warm»/«cold:.1f» = **«answer:.2f» bar**, a climb of «percent:.0f» %.
        A vessel that has been vented quickly, and closed, does not stay at the pressure that you
        left it at.
        """,
    slips={
        "That is the pressure as the valve shuts. The gas is still cold.": lambda v: v["bar"],
        "You may have scaled the gauge pressure. The gas law needs the absolute one.": lambda v: (
            (v["bar"] - 1.01325) * v["warm"] / v["cold"] + 1.01325
        ),
        "The gas law needs both temperatures in kelvin, and not in °C.": lambda v: (
            v["bar"] * (v["warm"] - 273.15) / (v["cold"] - 273.15)
        ),
    },
    sensible=lambda v: v["percent"] > 20,
)
def shut_the_valve(
    litres: float,
    gas_constant: float,
    start: float,
    warm: float,
    wall: float,
    bore: float,
    orifice: float,
    transfer: float,
    seconds: float,
) -> Steps:
    conductance = transfer * wall  # W/K
    shut = modern.blowdown(
        seconds,
        volume=litres / 1000,
        pressure=start * 1e5,
        temperature=warm,
        back_pressure=101325,
        area=np.pi / 4 * (bore / 1000) ** 2,
        discharge_coefficient=orifice,
        wall_conductance=conductance,
        gas_constant=gas_constant,
    )
    bar, cold = shut.pressure / 1e5, shut.temperature
    # The gas warms to the wall's temperature at a constant density
    answer = bar * warm / cold
    percent = 100 * (answer / bar - 1)
    return locals()


@exercise(
    "A welder's cylinder",
    kind="Estimate",
    question="""
        A welder draws «litres» L of argon a minute, measured at 100 kPa and room temperature, from
        a cylinder about «height» m tall and «width» m across. Suppose that the steel stays at room
        temperature, and that $h_w$ is about «transfer» W/(m² K). Roughly how far below the steel
        does the temperature of the gas inside settle? Treat the gas as ideal.
        """,
    asks="the cooling",
    unit="K",
    difference=True,
    tolerance=0.15,
    data={
        "litres": Given(15, [8, 10, 12, 20, 25, 30]),
        "height": Given(1.4, [0.8, 1, 1.2]),
        "width": Given(0.22, [0.18, 0.2]),
        "transfer": Given(20, [10, 15, 30, 40]),
    },
    hints=[
        "Once the temperature has settled, the wall's heat equals the work of pushing gas out.",
        r"You need no gas constant: $\dot mRT$ is a pressure times the volume that flows at it.",
    ],
    worked=r"""
        The gas inside is almost at room temperature, so by the gas law the work $\dot mRT$ is
        100 kPa times «litres» L in 60 s, or «work:.1f» W. The side of the cylinder has an area of
        «area:.2f» m², and we neglect its ends, so $G_w$ = «conductance:.1f» W/K. Heat and work
        balance at a cooling of about **«answer:.2g» K**.

        The pressure in the cylinder never came into it. At such a flow you may treat the gas as
        isothermal, and trust the gauge to tell you how much is left.
        """,
)
def a_welders_cylinder(litres: float, height: float, width: float, transfer: float) -> Steps:
    work = 100e3 * litres / 1000 / 60  # W
    area = np.pi * width * height  # m²
    conductance = transfer * area  # W/K
    answer = work / conductance
    return locals()


@exercise(
    "A lorry's brake reservoir",
    kind="Find the fault",
    question="""
        A lorry's brake reservoir holds air at «start» kPa. One hard stop uses «used» % of that air
        within a second. A mechanic reasons as follows.

        1. A second is far less than the warming time, so the wall gives no heat to speak of.
        2. Each kilogram in the reservoir holds the energy $c_vT$, so each one that leaves lowers
           the reservoir's energy by $c_vT$.
        3. The energy per kilogram is then unchanged, and so is the temperature.
        4. The pressure therefore falls in proportion to the mass, to «claimed:.0f» kPa.

        Which step is the first to go wrong? What is the pressure just after the stop?
        """,
    asks="the absolute pressure",
    unit="kPa",
    tolerance=0.005,
    data={
        "start": Given(900, [750, 800, 850, 950, 1000, 1050, 1100]),
        "used": Given(12, [8, 9, 10, 11, 14, 15, 16, 18]),
    },
    hints=[
        "What makes a kilogram leave, and who pays for that?",
        "With no heat, the lesson's formula for the exponent gives $n = k$ throughout.",
    ],
    worked=r"""
        Step 2 is wrong. The air that stays must push the other out, so each kilogram that leaves
        costs the reservoir its enthalpy, $c_pT$. With no heat the exponent is then $k$, and the
        pressure falls to «start» × «left:.2f»$^{1.4}$ = **«answer:.0f» kPa**.

        The mechanic's «claimed:.0f» kPa is where the pressure will end up, a few warming times
        later, when the wall has made good the work.
        """,
    slips={"That is the mechanic's figure. The air has also cooled.": lambda v: v["claimed"]},
)
def a_brake_reservoir(start: float, used: float) -> Steps:
    left = 1 - used / 100
    claimed = start * left
    answer = start * left**1.4
    return locals()


@exercise(
    "A vent that spares the seals",
    kind="Design",
    question="""
        A vessel of air at «start» kPa and 293 K is to be vented through a rounded nozzle. For the
        sake of its seals, the air inside must never be more than «allowed» K colder than the wall,
        which is thick and has an area of «wall» m². You believe that $h_w$ lies between «low» and
        «high» W/(m² K). What is the widest nozzle for which the lesson's ceiling on the cooling
        lets you promise that?
        """,
    asks="the bore",
    unit="mm",
    data={
        "start": Given(2000, [1200, 1500, 2500, 3000]),
        "allowed": Given(15, [10, 12, 20]),
        "wall": Given(6, [3, 4, 8, 10]),
        "low": Given(15, [10, 20]),
        "high": Given(60),
    },
    hints=[
        "Which end of the range makes the air colder? Use it to find the greatest first flow.",
        r"The nozzle is choked at first, so $\dot m_i = 0.685\,Ap_i/\sqrt{RT_i}$.",
    ],
    worked=r"""
        The poorer wall is the cautious choice, so $G_w$ = «low» × «wall» = «conductance:.0f» W/K.
        At the cooling allowed it gives «heat:.0f» W, and the first work, $\dot m_iRT_i$, must be no
        more. So $\dot m_i$ = «heat:.0f»/(287 × 293) = «flow:.4g» kg/s. A choked nozzle passes that
        through «area:.2f» mm², which is a bore of **«answer:.2f» mm**.

        The vessel's volume did not matter. It decides only how long you must wait.
        """,
    slips={
        "You have counted on the best wall. Which is the cautious one?": lambda v: (
            v["answer"] * np.sqrt(v["high"] / v["low"])
        ),
        "The work is the flow times RT. You may have used the whole enthalpy.": lambda v: (
            v["answer"] / np.sqrt(3.5)
        ),
    },
)
def spares_the_seals(start: float, allowed: float, wall: float, low: float, high: float) -> Steps:
    conductance = min(low, high) * wall  # W/K
    heat = conductance * allowed  # W
    flow = heat / (287 * 293)  # kg/s
    area = 1e6 * flow * np.sqrt(287 * 293) / (0.685 * start * 1000)  # mm²
    answer = np.sqrt(4 * area / np.pi)
    return locals()


@exercise(
    "Warmer than the handbook said",
    kind="Diagnosis",
    question="""
        Suppose that a colleague has modelled the venting of an air vessel with $h_w$ = 5 W/(m² K),
        a figure that she found for still air in a room. In the test the air stays far warmer than
        she predicted, and she suspects the thermometer. It shows a minimum of «cold» K, at which
        moment the pressure is «pressure» kPa. The rounded nozzle has a bore of «bore» mm, and the
        «wall» m² of wall are at 290 K. What $h_w$ do these readings imply? Need the thermometer be
        wrong?
        """,
    asks="the heat transfer coefficient",
    unit="W/(m² K)",
    data={
        "cold": Given(245, [235, 240, 250, 255]),
        "pressure": Given(1800, [1500, 2000, 2400, 3000]),
        "bore": Given(4, [3.5, 4.5, 5], slip="diameter"),
        "wall": Given(2, [1.5, 2.5]),
    },
    hints=[
        "At the minimum $dT/dt = 0$. What is left of the energy equation?",
        "Find the choked flow from the pressure and the temperature at that moment.",
    ],
    worked=r"""
        The nozzle's area is «area:.2f» mm², so at that moment it passes
        $0.685\,Ap/\sqrt{RT}$ = «flow:.4f» kg/s, and the work $\dot mRT$ is «work:.0f» W. At the
        minimum the wall's heat equals this. It crosses «wall» m² under a difference of
        «difference» K, so $h_w$ = **«answer:.1f» W/(m² K)**.

        There is no need to blame the thermometer. This air is «denser:.0f» times as dense as a
        room's, and dense gas carries more heat by natural convection. Haque's nitrogen needed a
        coefficient of the same order. It is her figure that does not belong here.
        """,
    slips={
        "The work is the flow times RT. You may have used the whole enthalpy.": lambda v: (
            3.5 * v["answer"]
        ),
    },
    sensible=lambda v: 25 < v["answer"] < 100,
)
def warmer_than_said(cold: float, pressure: float, bore: float, wall: float) -> Steps:
    area = np.pi / 4 * bore**2  # mm²
    flow = 0.685 * area / 1e6 * pressure * 1000 / np.sqrt(287 * cold)  # kg/s
    work = flow * 287 * cold  # W
    difference = 290 - cold
    answer = work / (wall * difference)
    denser = pressure * 1000 / (287 * cold) / 1.2
    return locals()


@exercise(
    "Charging a cylinder quickly",
    kind="Derivation",
    question="""
        A rigid cylinder holds an ideal gas at the temperature $T_i$. It is charged from a large
        main of the same gas, also at $T_i$, until its pressure is $r$ times what it was. This takes
        far less than a warming time. Find the final temperature of the well-mixed gas, in terms of
        `T_i`, `r` and `k`. What is its limit for a cylinder that starts almost empty?
        """,
    asks="the final temperature",
    hints=[
        "With no heat, the gain in $mc_vT$ is the enthalpy of all the gas that came in.",
        "By the gas law $mT$ grows $r$ times. That gives the final mass in terms of $T$.",
    ],
    worked=r"""
        Each kilogram that enters brings $c_pT_i$, so $mc_vT - m_ic_vT_i = (m - m_i)\,c_pT_i$. The
        gas law gives $mT = r\,m_iT_i$. Divide the first by $m_ic_vT_i$, and it becomes
        $r - 1 = k\,(rT_i/T - 1)$.

        So **$T = «answer»$**. For $r = 1$ nothing has changed, and for a large $r$ the temperature
        tends to $kT_i$. Air from a main at 293 K would reach 410 K, warmed by nothing but the work
        of pushing it in.
        """,
)
def charging_quickly() -> Steps:
    T, T_i, r, k = sp.symbols("T T_i r k", positive=True)
    mass = r * T_i / T  # over the first mass
    energy = sp.Eq(mass * T - T_i, (mass - 1) * k * T_i)
    (answer,) = sp.solve(energy, T)
    return locals()


@exercise(
    "Is it leaking, or only cooling?",
    kind="Open question",
    question="""
        A factory tests tanks for leaks by charging them with air, shutting the valve and watching
        the gauge. Charging leaves the air «warm» K warmer than the wall, which stays at 293 K, and
        the warming time is «clock» s. A sound tank settles at «final» kPa. How long must the tester
        wait until cooling can account for no more than «allowed» kPa of further fall? The manager
        says that it is too long: what would you change, and how could you tell a leak from cooling
        without waiting? Enter the time.
        """,
    asks="the wait",
    unit="s",
    data={
        "warm": Given(30, [20, 25, 35, 40]),
        "clock": Given(45, [25, 30, 60, 80, 100]),
        "final": Given(800, [500, 600, 1000]),
        "allowed": Given(0.2, [0.1, 0.5]),
    },
    hints=[
        "With the valve shut, the absolute pressure goes as the temperature.",
        "With no flow, a difference of temperature of either sign dies away as $e^{-t/t_w}$.",
    ],
    worked=r"""
        At first the pressure is too high by «final» × «warm»/293 = «excess:.1f» kPa. That dies away
        as $e^{-t/t_w}$, so the wait is «clock» × ln(«excess:.1f»/«allowed») = **«answer:.0f» s**.

        A good answer notices the logarithm: halving the first warmth saves only 0.69 of a warming
        time, while halving the warming time halves the wait. A fan inside would raise $G_w$, and a
        solid filler would leave less air to cool. Cooling gives a fall that flattens, and a small
        leak an almost straight one, so you could fit both to the early readings, or compare the
        tank with a sound twin charged at the same moment. Each idea trusts something. Natural
        convection weakens as the difference fades, so the real tail is longer than ours, and a
        drift of 0.1 K in the wall alone moves the gauge by «drift:.2f» kPa.
        """,
)
def leaking_or_cooling(warm: float, clock: float, final: float, allowed: float) -> Steps:
    excess = final * warm / 293  # kPa
    answer = clock * np.log(excess / allowed)
    drift = final * 0.1 / 293  # kPa
    return locals()
