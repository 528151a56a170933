"""The exercises and the predictions of "Gases"."""

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise

pumping_harder = Prediction(
    "Pumping down the receiver",
    question="The supply stays at 500 kPa. You lower the back pressure from 400 kPa to 100 kPa, "
    "so that the difference across the nozzle is four times as great. What happens to the mass "
    "of air that passes each second?",
    choices={
        "It doubles": "Water would do that, since its speed goes as the root of the difference.",
        "It rises, but by less": "That allows for the thinning of the air, and is what happens "
        "while the difference is small.",
        "It stays the same": None,
        "It falls": "The air does leave thinner, but it leaves faster too.",
    },
    why="At 400 kPa the air in this nozzle's throat already moves at the speed of sound. No "
    "change in the chamber can travel upstream past it, so the supply goes on as before.",
)

friction_in_a_gas = Prediction(
    "What friction does to a gas",
    question="Air enters a long insulated pipe of constant bore, well below the speed of sound, "
    "and rubs on the wall all the way. How does it leave?",
    choices={
        "Slower and warmer": "That is what friction does to a sliding block. But the same mass "
        "must pass each section, and the air thins as its pressure falls.",
        "At the same speed and temperature": "Water keeps its speed, as it keeps its density.",
        "Faster and warmer": "It is faster. But no energy has come in to pay for both.",
        "Faster and colder": None,
    },
    why="Friction lowers the pressure, so the air expands and must speed up to carry the same "
    "mass. Its extra kinetic energy comes out of its own enthalpy, so it cools.",
)


@exercise(
    "A pinhole in a spacecraft",
    kind="Estimate",
    question="Suppose that a grain of debris makes a hole about «bore» mm across in a spacecraft. "
    "The cabin's air is kept at «pressure» kPa and room temperature. Roughly how much air is lost "
    "in an hour? Treat the hole as a rounded nozzle.",
    asks="the mass lost",
    unit="kg",
    tolerance=0.1,
    data={
        "bore": Given(2, [0.5, 0.8, 1, 1.2, 1.5, 2.5, 3, 3.5, 4, 5], slip="diameter"),
        "pressure": Given(100, [55, 60, 70, 80, 90]),
    },
    hints=["There is a vacuum outside. Is the hole choked?"],
    worked=r"""
        With a vacuum outside, the hole is choked. Its area is «area:.3g» mm², and we take 293 K
        for the room, so that $\sqrt{RT_0}$ = 290 m/s. Then $\dot m = 0.685\,Ap_0/\sqrt{RT_0}$ =
        «grams:.3g» g/s, which in an hour is about **«answer:.2g» kg**. A ragged hole would pass
        somewhat less than a rounded one.
        """,
)
def a_pinhole(bore: float, pressure: float) -> Steps:
    area = np.pi / 4 * bore**2  # mm²
    flow = 0.685 * area * 1e-6 * pressure * 1000 / np.sqrt(287 * 293)  # kg/s
    grams = 1000 * flow
    answer = 3600 * flow
    return locals()


@exercise(
    "An engine with no spark",
    question="A diesel engine lights its fuel by the heat of compression alone. Its piston "
    "squeezes air at «celsius» °C into 1/«ratio» of its volume, too quickly for much heat to "
    "escape. How hot does the air get?",
    asks="the temperature",
    unit="K",
    data={
        "celsius": Given(20, [-20, -10, 0, 10, 30, 40, 50, 60]),
        "ratio": Given(18, [14, 15, 16, 17, 19, 20, 21, 22]),
    },
    hints=["The mass is fixed, so you know the ratio of densities. Work in kelvin."],
    worked=r"""
        The air starts at «start:.0f» K, and its density rises «ratio» times. By the isentropic law
        its temperature is multiplied by $«ratio»^{0.4}$ = «factor:.3f», and reaches
        **«answer:.0f» K**. No heat was added: the piston's work has become internal energy. A real
        engine falls short of this, since the wall takes some heat and $k$ falls in hot air.
        """,
    slips={
        "Check that your exponent is the one for a ratio of densities, not of pressures.": (
            lambda v: v["start"] * v["ratio"] ** (0.4 / 1.4)
        ),
    },
)
def no_spark(celsius: float, ratio: float) -> Steps:
    start = celsius + 273.15  # K
    factor = ratio ** (1.4 - 1)
    answer = start * factor
    return locals()


@exercise(
    "The fastest possible jet",
    kind="Derivation",
    question=r"""
        A gas whose ratio of specific heats is $k$ rests in a vessel, where its speed of sound is
        $c_0$. It expands into a vacuum through a cone that widens without end. What speed does it
        approach? Why is that finite, when the Mach number grows without limit?
        """,
    asks="the speed",
    hints=[
        "Use the energy equation. How low can the temperature go?",
        "Write $c_pT_0$ in terms of $k$ and $c_0^2 = kRT_0$.",
    ],
    worked=r"""
        The gas can do no more than turn all its enthalpy into kinetic energy, so that $v^2/2 =
        c_pT_0$. Since $c_pT_0 = c_0^2/(k - 1)$, the limit is **$v = c_0\sqrt{2/(k - 1)}$**.
        For air that is «times:.2f» times $c_0$, however high the pressure. The Mach number grows
        because the speed of sound falls towards zero. A real gas would condense first.
        """,
)
def the_fastest_jet() -> Steps:
    k, c_0 = sp.symbols("k c_0", positive=True)
    enthalpy = c_0**2 / (k - 1)  # c_p T₀
    answer = sp.sqrt(2 * enthalpy)
    times = answer.subs({k: 1.4, c_0: 1})
    return locals()


@exercise(
    "Supersonic air in a plain tube",
    question="A nozzle sends air at Mach «entering» into an insulated tube of «bore» mm, with "
    "$f$ = «f». If no shock forms, in what length does friction slow it to Mach «leaving»?",
    asks="the length",
    unit="m",
    data={
        "entering": Given(2.5, [2, 2.2, 2.8, 3]),
        "leaving": Given(1.5, [1.2, 1.3, 1.4]),
        "bore": Given(25, [20, 30, 40, 50], slip="diameter"),
        "f": Given(0.012, [0.01, 0.014], slip="darcy"),
    },
    hints=["Find $fL^*/D$ at each end. Both lengths run to the same sonic point."],
    worked=r"""
        Fanno's $fL^*/D$ is «first:.4f» at the inlet and «second:.4f» at the outlet. The tube
        between them has $fL/D$ = «used:.4f». Multiplied by $D/f$, that is **«answer:.3f» m**, or
        only «bores:.0f» bores. Friction soon uses up a supersonic stream.
        """,
    slips={
        "That is the length to Mach 1. Take off what is still left at the outlet.": (
            lambda v: v["answer"] * v["first"] / v["used"]
        )
    },
)
def a_plain_tube(entering: float, leaving: float, bore: float, f: float) -> Steps:
    first, second = modern.fanno(entering).length, modern.fanno(leaving).length
    used = first - second  # fL/D
    bores = used / f
    answer = bores * bore / 1000
    return locals()


@exercise(
    "The wind behind a blast",
    question="A shock from an explosion runs into still air at 100 kPa and «kelvin» K, and raises "
    "its pressure by «rise» kPa. How fast does the air just behind it move over the ground?",
    asks="the speed of the wind",
    unit="m/s",
    data={
        "rise": Given(50, [20, 25, 30, 35, 40, 60, 70, 80, 90, 100, 120, 150]),
        "kelvin": Given(288, [263, 273, 283, 293, 303], slip="kelvin", unit="K"),
    },
    hints=[
        "Ride with the shock. The still air then comes at you at the shock's own speed.",
        "Find $M_1$ from the pressures, then $v_1$ and $v_2$. Now step back on to the ground.",
    ],
    worked=r"""
        The ratio of pressures is «ratio:.2f», so $M_1^2 = 1 + (p_2/p_1 - 1) \times 2.4/2.8$ =
        «squared:.4f». Sound travels at «sound:.1f» m/s in the still air, so the shock runs at
        $v_1$ = «ahead:.1f» m/s. The density rises «denser:.4f» times, and the air leaves the shock
        at $v_2$ = «behind:.1f» m/s. Seen from the ground, it follows the shock at $v_1 - v_2$ =
        **«answer:.0f» m/s**.
        """,
    slips={
        "That is the speed of the shock itself.": lambda v: v["ahead"],
        "That is the air's speed as seen from the shock.": lambda v: v["behind"],
    },
)
def behind_a_blast(rise: float, kelvin: float) -> Steps:
    ratio = 1 + rise / 100  # p₂/p₁
    squared = 1 + (ratio - 1) * 2.4 / 2.8  # M₁²
    sound = np.sqrt(1.4 * 287 * kelvin)
    ahead = np.sqrt(squared) * sound
    denser = 2.4 * squared / (2 + 0.4 * squared)
    behind = ahead / denser
    answer = ahead - behind
    return locals()


@exercise(
    "A bore for a nitrogen line",
    kind="Design",
    question="A laser cutter needs «flow» g/s of nitrogen, for which $R$ = 297 J/(kg K), at no "
    "less than «outlet» kPa. The gas enters a bare pipe «length» m long at «inlet» kPa, and stays "
    "at 293 K. With $f$ = 0.02, what is the least bore that will do?",
    asks="the bore",
    unit="mm",
    data={
        "flow": Given(25, [10, 15, 20, 30, 40, 50]),
        "outlet": Given(1200, [900, 1000, 1400]),
        "length": Given(60, [30, 45, 80, 120]),
        "inlet": Given(2000, [1800, 2400]),
    },
    hints=[
        "Leave out the logarithm at first. With $A = \\pi D^2/4$ you can then solve for $D^5$.",
        "Compare $2\\ln(p_1/p_2)$ with the $fL/D$ that you found, and check the outlet's speed.",
    ],
    worked=r"""
        Without its logarithm, the isothermal equation gives
        $D^5 = 16 fL\dot m^2RT/[\pi^2(p_1^2 - p_2^2)]$, and so $D$ = «first:.2f» mm. Then $fL/D$ =
        «friction:.0f», beside which $2\ln(p_1/p_2)$ is only «speeding:.2f». To allow for it we
        multiply $D^5$ by «factor:.4f», and get **«answer:.2f» mm**. The gas leaves at
        «speed:.0f» m/s, far below $\sqrt{RT}$ = 295 m/s, so the pipe is not choked. You would order
        the next size up.
        """,
)
def a_nitrogen_line(flow: float, outlet: float, length: float, inlet: float) -> Steps:
    mass_flow, rt = flow / 1000, 297 * 293
    squares = (inlet**2 - outlet**2) * 1e6  # Pa²
    first = 1000 * (16 * 0.02 * length * mass_flow**2 * rt / (np.pi**2 * squares)) ** 0.2
    friction = 0.02 * length / (first / 1000)
    speeding = 2 * np.log(inlet / outlet)
    factor = 1 + speeding / friction
    answer = first * factor**0.2  # mm
    speed = mass_flow * rt / (outlet * 1000 * np.pi / 4 * (answer / 1000) ** 2)
    return locals()


@exercise(
    "A tunnel that will not start",
    kind="Diagnosis",
    question="A nozzle's exit has «area» times the area of its throat, and should give a "
    "supersonic stream of air. The supply is at «supply» kPa, and a tap at the exit reads "
    "«tap» kPa. The mass flow does not change when the back pressure is lowered "
    "a little. What is the Mach number at the exit, and what has gone wrong?",
    asks="the Mach number at the exit",
    data={
        "area": Given(2, [1.6, 1.8, 2.2, 2.5, 3]),
        "supply": Given(150, [130, 140, 160, 170, 180]),
        "tap": Given(100, [95, 105]),
    },
    hints=[
        "The nozzle is choked, so you know its mass flow. Do not assume that $p_0$ survives.",
        r"At the exit $\dot m = pAM\sqrt{k/(RT)}$, and $T$ follows from $T_0$ and $M$. Equate the "
        "two flows, and solve a quadratic in $M^2$.",
    ],
    worked=r"""
        The throat passes $0.685\,A^*p_0/\sqrt{RT_0}$, and the exit passes $pAM\sqrt{k/(RT)}$.
        Whatever lies between them, $T_0/T = 1 + 0.2M^2$. Equating the flows gives
        $M\sqrt{1 + 0.2M^2} = 0.579\,p_0A^*/(pA)$ = «group:.4f», where 0.579 is $0.685/\sqrt{1.4}$.
        Square this and solve for $M^2$, and the Mach number is **«answer:.3f»**.

        The stream is subsonic, and its stagnation pressure is only «left:.0f» kPa of the «supply»
        supplied. That loss points to a shock in the cone. Raise the supply pressure or lower the
        back pressure until the shock is driven out.
        """,
    slips={
        "You have taken the flow to be isentropic. Would that Mach number fit this area?": (
            lambda v: np.sqrt(5 * ((v["supply"] / v["tap"]) ** (1 / 3.5) - 1))
        ),
        "You have kept the throat's area as A*. If stagnation pressure is lost, A* grows.": (
            lambda v: brentq(lambda m: modern.isentropic(m).area - v["area"], 0.01, 1)
        ),
    },
    sensible=lambda v: v["answer"] < 0.47 and v["left"] < 0.9 * v["supply"],
)
def will_not_start(area: float, supply: float, tap: float) -> Steps:
    group = 0.579 * supply / (tap * area)  # M √(1 + 0.2 M²)
    answer = np.sqrt((np.sqrt(1 + 0.8 * group**2) - 1) / 0.4)
    left = tap / modern.isentropic(answer).pressure
    return locals()


@exercise(
    "One nozzle for the whole climb",
    kind="Open question",
    question="Suppose that a rocket's chamber holds gas with $k$ = «k» at «chamber» MPa. What "
    "ratio of exit area to throat area expands it to «ambient» kPa, the air's pressure at the "
    "launch pad? The rocket then climbs into a near vacuum. Would you build the cone wider than "
    "this, and what would stop you?",
    asks="the ratio of areas",
    data={
        "k": Given(1.2, [1.15, 1.25, 1.3]),
        "chamber": Given(7, [3, 4, 5, 6, 8, 10, 12, 15, 20]),
        "ambient": Given(100, [85, 90]),
    },
    hints=[
        "Find the exit's Mach number from $p_0/p$, with this gas's $k$, and then $A/A^*$.",
        "Imagine one more ring added to the cone. What pushes on its inside, and on its outside?",
    ],
    worked=r"""
        Here $p_0/p$ = «ratio:.1f», so $T_0/T$ = «cooling:.4f» and $M$ = «mach:.3f». The ratio of
        areas is then **«answer:.2f»**.

        A ring added to the cone has the gas pushing it forwards and the air pushing it back. It
        adds thrust as long as the gas is at the higher pressure, so this nozzle is the best one at
        the pad and too small at any height above. A good answer weighs the thrust that a wider cone
        gains aloft against what it loses at lift-off, when the rocket is heaviest, and against its
        weight and size. It also notes that a much overexpanded jet leaves the wall, as in the NASA
        nozzle, and asks how long the engine burns at each height. A second stage, lit in thin air,
        can have a far wider cone.
        """,
)
def the_whole_climb(k: float, chamber: float, ambient: float) -> Steps:
    ratio = 1000 * chamber / ambient  # p₀/p
    cooling = ratio ** ((k - 1) / k)  # T₀/T
    mach = np.sqrt(2 / (k - 1) * (cooling - 1))
    answer = modern.isentropic(mach, k).area
    return locals()
