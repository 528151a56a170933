"""The exercises and the predictions of "Gas leaving a vessel"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise

the_kick_of_a_choked_jet = Prediction(
    "The kick of a choked jet",
    question="The jet pushes the vessel backwards, as a rocket's does. You lower the pressure all "
    "round the vessel from 10 atmospheres to nothing, and the same mass leaves each second, at the "
    "same speed in the nozzle's mouth. What happens to that push?",
    choices={
        "It stays the same": "The jet does carry the same momentum through the mouth. But momentum "
        "is not the only term in the balance.",
        "It grows, but does not double": None,
        "It doubles": "The difference of pressure has doubled, and with water the push would too.",
    },
    why="The gas in the mouth is at more than the pressure outside, and the excess pushes on the "
    "vessel. The push grows by about two thirds, as a control volume will show us.",
)

a_hot_vessel_and_a_cold_one = Prediction(
    "A hot vessel and a cold one",
    question="Two vessels hold air at the same pressure, and blow into the same room through "
    "nozzles that are just alike. One is at 300 K and the other at 600 K. Which loses the greater "
    "mass each second?",
    choices={
        "The hot one": "Its jet is indeed the faster. But how much does a litre of it weigh?",
        "They lose the same": "The pressures are the same, but the speed and the density do not "
        "change in the same proportion.",
        "The cold one": None,
    },
    why="The hot jet is 1.41 times as fast and half as dense, so it carries 0.71 times the mass.",
)


@exercise(
    "A cylinder with its valve knocked off",
    kind="Estimate",
    question="""
        Suppose that a cylinder of air at «pressure» MPa falls over, and its valve snaps off to
        leave a hole about «bore» mm across, pointing along its axis. The cylinder's mass is
        «mass» kg. Roughly what acceleration can the jet give it? Treat the hole as a rounded
        nozzle, and neglect the friction of the floor.
        """,
    asks="the acceleration",
    unit="m/s²",
    tolerance=0.1,
    data={
        "pressure": Given(20, [12, 15, 18, 23]),
        "bore": Given(8, [5, 6, 7, 10], slip="diameter"),
        "mass": Given(65, [20, 30, 45, 80]),
    },
    hints=["The hole is choked. Do you need the temperature to find the thrust?"],
    worked=r"""
        Beside «pressure» MPa the atmosphere hardly counts, so the thrust is about $1.27\,p_0A$,
        whatever the temperature. The hole has «area:.1f» mm², and 1 MPa on 1 mm² makes 1 N. That
        gives «thrust:.0f» N, and an acceleration of about **«answer:.2g» m/s²**, to set beside
        gravity's 9.81. A ragged hole would give somewhat less, and air at this pressure is not
        quite an ideal gas. Even so, you can see why a cylinder should be chained to the wall.
        """,
    slips={
        "That is the force that was on the valve. The jet's thrust is greater.": lambda v: (
            v["answer"] / 1.27
        ),
    },
)
def a_cylinder_with_its_valve_knocked_off(pressure: float, bore: float, mass: float) -> Steps:
    area = np.pi / 4 * bore**2  # mm²
    thrust = 1.27 * pressure * area  # N
    answer = thrust / mass
    return locals()


@exercise(
    "A leak in the workshop",
    kind="Calculation",
    question="""
        An air line at «gauge» kPa above the atmosphere's «atmosphere» kPa, and at «celsius» °C,
        leaks through a rounded hole, «bore» mm across, with $C_d$ = 1. What mass of air is lost
        each second?
        """,
    asks="the leak",
    unit="g/s",
    data={
        "gauge": Given(600, [400, 500, 700, 800, 1000], slip="absolute", unit="kPa"),
        "atmosphere": Given(101.3),
        "celsius": Given(20, [10, 15, 25, 30], slip="kelvin", unit="degC"),
        "bore": Given(2, [1, 1.5, 2.5, 3, 4], slip="diameter"),
    },
    hints=[
        "Compare the ratio of the absolute pressures with the critical one. Is the hole choked?",
        "In a choked hole the air has the critical pressure, and moves at the speed of sound. "
        r"Find its temperature and density there, and then $\rho vA$.",
    ],
    worked=r"""
        Use the absolute pressure, $p_0$ = «inside» kPa, and kelvin, $T_0$ = «kelvin» K. Air
        has $k$ = 1.4 and $R$ = 287 J/(kg K). The ratio of the pressures is «ratio:.2f», which is
        below the critical 0.528, so the hole is choked.

        In the hole, then, $p = 0.528\,p_0$ = «mouth:.0f» kPa and $T = 2T_0/(k + 1)$ =
        «cooled:.1f» K. The density is $p/RT$ = «density:.2f» kg/m³, and the speed is that of
        sound, $\sqrt{kRT}$ = «speed:.0f» m/s. The area is «area:.3g» mm², so the leak is
        $\rho vA$ = **«answer:.3g» g/s**. The nozzle formula, with $\Psi$ = 0.685, gives the same
        in one line. The leak is in proportion to the absolute pressure in the line.
        """,
    slips={
        "You may have treated the air as a liquid. It thins as it expands, and the hole chokes.": (
            lambda v: v["area"] * np.sqrt(2 * v["gauge"] * v["inside"] / (v["R"] * v["kelvin"]))
        ),
        "You may have let the air expand to the outside pressure in the hole. Is it choked?": (
            lambda v: (
                v["area"]
                * v["inside"]
                * np.sqrt(
                    7 * (v["ratio"] ** (10 / 7) - v["ratio"] ** (12 / 7)) / (v["R"] * v["kelvin"])
                )
            )
        ),
    },
    sensible=lambda v: v["atmosphere"] < v["mouth"],
)
def a_leak_in_the_workshop(gauge: float, atmosphere: float, celsius: float, bore: float) -> Steps:
    k, R = 1.4, modern.AIR_GAS_CONSTANT
    inside, kelvin = gauge + atmosphere, celsius + 273.15
    ratio = atmosphere / inside  # below the critical ratio, so choked

    # The state of the air in the hole
    mouth = inside * modern.critical_pressure_ratio(k)  # kPa
    cooled = 2 * kelvin / (k + 1)
    density = mouth * 1000 / (R * cooled)
    speed = np.sqrt(k * R * cooled)

    area = np.pi / 4 * bore**2  # mm²
    answer = density * speed * area / 1000  # g/s
    return locals()


@exercise(
    "Helium",
    kind="Calculation",
    question="""
        Gases differ in $k$, from helium's 5/3 downwards. At what ratio of outside to inside
        pressure does a nozzle choke when $k$ = «k:.3g»? Compare that ratio with the one
        at which Johansen begins to cut down $C_c$, for the same gas and a rounded opening.
        """,
    asks="the ratio at which it chokes",
    tolerance=0.01,
    data={"k": Given(5 / 3, [n / 100 for n in range(110, 136)])},
    hints=[
        "A nozzle chokes when the gas in it reaches the speed of sound. How far has it cooled?",
        "There $T/T_0 = 2/(k + 1)$, and by the isentropic law $p$ goes as $T^{k/(k-1)}$.",
    ],
    worked="""
        At the speed of sound $T/T_0 = 2/(k + 1)$ = «cooled:.4f». By the isentropic law, the ratio
        of the pressures is this to the power $k/(k - 1)$ = «power:.4g», which gives
        **«answer:.3f»**. That is «side» air's 0.528: the true ratio depends on the gas.

        Johansen's cut begins where his jet's pressure, $p_0 - 2(p_0 - p_a)$, is zero. So his ratio
        is ½ for every gas, and for water too.
        """,
    slips={
        "That is the ratio for air. It depends on the gas.": lambda v: (
            modern.critical_pressure_ratio()
        ),
        "That is Johansen's ratio. The true one depends on the gas.": lambda v: 0.5,
        "That is the ratio of the temperatures. Go on to the pressures.": lambda v: v["cooled"],
        "That is inside over outside. Turn it over.": lambda v: 1 / v["answer"],
    },
)
def helium(k: float) -> Steps:
    cooled = 2 / (k + 1)  # T over T_0, at the speed of sound
    power = k / (k - 1)
    answer = cooled**power
    side = "below" if k > 1.4 else "above"  # the ratio for air
    return locals()


@exercise(
    "Where the other ten atmospheres go",
    kind="Calculation",
    question="""
        A rounded nozzle of «area» cm² blows air from «inside» kPa, first into «outside» kPa and
        then into a vacuum. The flow is the same both times. Find the thrust in each case, and use
        it to answer Johansen's objection. Enter the thrust into the vacuum.
        """,
    asks="the thrust into a vacuum",
    unit="N",
    data={
        "area": Given(1, [0.5, 0.8, 1.2, 1.5, 2, 2.5, 3, 4, 5]),
        "inside": Given(2000, [2200, 2400, 2500, 2600, 2800, 3000], slip="absolute", unit="kPa"),
        "outside": Given(1000),
    },
    hints=[
        "Cut the control volume at the mouth. Is the pressure there the same as that outside?",
        r"The thrust is $(\rho v^2 + p - p_a)A$, where $p$ is the critical pressure. At the speed "
        r"of sound, $\rho v^2 = kp$.",
    ],
    worked=r"""
        Cut the control volume at the mouth. The thrust is the momentum flux *plus* the force of
        the mouth's pressure above the outside. The nozzle is choked both times, so the mouth has
        $p$ = 0.528 × «inside» = «mouth:.0f» kPa. There $v^2 = kp/\rho$, with $k$ = 1.4, and the
        momentum flux is $\rho v^2A = kpA$. Each kPa on 1 cm² makes 0.1 N.

        | Into | $kpA$ | $(p - p_a)A$ | Thrust |
        |---|---|---|---|
        | «outside» kPa | «momentum:.1f» N | «spare:.1f» N | «first:.1f» N |
        | a vacuum | «momentum:.1f» N | «push:.1f» N | **«answer:.1f» N** |

        Only the second term changes. The extra force is there, as he insisted that it must be. It
        acts on the gas after it has left.
        """,
    slips={
        "That is the momentum flux alone. The mouth also has pressure to spare.": lambda v: v[
            "momentum"
        ],
        "That is the thrust in the first case. Give the one into a vacuum.": lambda v: v["first"],
    },
    sensible=lambda v: v["outside"] < v["mouth"],
)
def the_other_ten_atmospheres(area: float, inside: float, outside: float) -> Steps:
    mouth = inside * modern.critical_pressure_ratio()  # kPa
    push = mouth * area / 10  # 1 kPa on 1 cm² is 0.1 N
    momentum = 1.4 * push  # ρv² = kp at the speed of sound
    spare = push - outside * area / 10
    first = momentum + spare
    answer = momentum + push  # into a vacuum
    return locals()


@exercise(
    "Air drawn into a vacuum chamber",
    kind="Find the fault",
    question="""
        A pump holds a chamber at «chamber» kPa, while air from a room at 101.3 kPa and 293 K is
        drawn in through a rounded hole of «area» mm², with $C_d$ = 1. A technician works out what
        the pump must remove.

        1. The room is the vessel. The ratio of pressures is below 0.528, so the air in the hole
           moves at the speed of sound.
        2. It has cooled to 293/1.2 = 244.2 K, where that speed is 313 m/s.
        3. A free jet is at the pressure around it, so the density in the hole is that at
           «chamber» kPa and 244.2 K, or «thin:.3g» kg/m³.
        4. Density times speed times area is «claimed:.3g» g/s.

        Which step is wrong, and what is the true flow?
        """,
    asks="the true flow",
    unit="g/s",
    data={
        "chamber": Given(10, [2, 4, 5, 8, 12, 15, 20, 25]),
        "area": Given(6, [2, 3, 4, 5, 8, 10, 12, 15]),
    },
    hints=[
        "Try the argument on a perfect vacuum. Would any air come in?",
        "What is the lowest pressure that the air can reach in a passage that only narrows?",
    ],
    worked=r"""
        Step 3 is wrong. A jet takes the pressure around it only while it is slower than sound.
        This one is choked, so in the hole it has $0.528 \times 101.3$ = 53.5 kPa, and falls to the
        chamber's pressure afterwards. Its density in the hole is 0.763 kg/m³, and the flow is
        **«answer:.3g» g/s**, which is «times:.1f» times the technician's figure.

        A limit exposes the fault at once: by his argument, a hole into a perfect vacuum would let
        in no air at all.
        """,
    slips={"That is the technician's figure. One of the steps is wrong.": lambda v: v["claimed"]},
)
def air_drawn_into_a_vacuum_chamber(chamber: float, area: float) -> Steps:
    cooled = 293 / 1.2
    speed = np.sqrt(1.4 * 287 * cooled)
    thin = 1000 * chamber / (287 * cooled)  # the technician's density
    claimed = thin * speed * area / 1000  # g/s

    density = 0.528 * 101_300 / (287 * cooled)
    answer = density * speed * area / 1000
    times = answer / claimed
    return locals()


@exercise(
    "A dosing nozzle that falls short",
    kind="Diagnosis",
    question="""
        A rounded nozzle feeds air to a reactor from a supply at 400 kPa. When the reactor was at
        150 kPa, it passed «before» g/s. The reactor is now run at «reactor» kPa, and the nozzle
        passes «now» g/s. The supply has not changed. The operator blames the reactor's pressure,
        and the fitter blames dirt in the nozzle. Who is right? Enter the share of the nozzle's area
        that is still open, supposing that $C_d$ is unchanged.
        """,
    asks="the share of the area that is open",
    data={
        "before": Given(5, [4.6, 4.8, 5.2, 5.5, 6]),
        "reactor": Given(320, [280, 300, 310, 330, 340]),
        "now": Given(3.5, [2.8, 3, 3.2, 3.7, 4]),
    },
    hints=[
        "Was the nozzle choked before? Is it now?",
        r"With the same supply, the flow goes as $A\Psi$. What would a clean nozzle pass now?",
    ],
    worked=r"""
        At first the ratio of pressures was 0.375, so the nozzle was choked and $\Psi$ = 0.685. Now
        $r$ = «ratio:.3f», it is not choked, and $\Psi$ = «psi:.3f». A clean nozzle would pass
        «before» × «psi:.3f»/0.685 = «clean:.2f» g/s. It passes «now», so the share of its area that
        is open is **«answer:.2f»**.

        Each is partly right. Clean the nozzle, and raise the supply above «reactor»/0.528 =
        «needed:.0f» kPa, with a smaller nozzle to suit. Once it is choked again, its flow will take
        no notice of the reactor.
        """,
    slips={
        "That puts all the blame on dirt. Is the nozzle still choked?": lambda v: (
            v["now"] / v["before"]
        ),
        "That is the share of its old flow that a clean nozzle would pass.": lambda v: (
            v["psi"] / 0.685
        ),
    },
    sensible=lambda v: 0.6 < v["answer"] < 0.93,
)
def a_dosing_nozzle_that_falls_short(before: float, reactor: float, now: float) -> Steps:
    ratio = reactor / 400
    psi = np.sqrt(7 * (ratio ** (2 / 1.4) - ratio ** (2.4 / 1.4)))
    clean = before * psi / 0.685  # g/s
    answer = now / clean
    needed = reactor / 0.528  # kPa
    return locals()


@exercise(
    "When the regulator sticks open",
    kind="Design",
    question="""
        A thin-walled tank is fed with nitrogen ($k$ = 1.4) from a line at «line» kPa, through a
        valve that regulates its pressure. If that valve sticks open, it is a rounded nozzle of
        «seat» mm bore, with $C_d$ = 1. The tank must not go above «limit» kPa gauge, and the
        atmosphere is at 101.3 kPa. The gas is at rest, and at the same temperature, in the line and
        in the tank. What is the least bore for a rounded relief orifice, with $C_d$ = 0.97?
        """,
    asks="the least bore",
    unit="mm",
    data={
        "line": Given(1200, [600, 800, 1000, 1500]),
        "seat": Given(4, [2, 3, 5, 6]),
        "limit": Given(20, [10, 15, 25, 30]),
    },
    hints=[
        "With the tank at its limit, the two openings pass the same mass. Test each for choking.",
        r"$\sqrt{RT_0}$ cancels, so $C_dAp_0\Psi$ is the same for both. Each has its own $p_0$.",
    ],
    worked=r"""
        At its limit the tank is at «tank:.1f» kPa absolute. That is far below 0.528 of the line's
        pressure, so the valve is choked, and has $\Psi$ = 0.685. The relief orifice has $r$ =
        101.3/«tank:.1f» = «ratio:.4f». It is not choked, and its $\Psi$ is «psi:.3f».

        The two flows are equal, and $\sqrt{RT_0}$ cancels. So the orifice's area is the valve's
        times («line» × 0.685)/(0.97 × «tank:.1f» × «psi:.3f») = «times:.1f». Its bore is «seat» mm
        times the root of that, or **«answer:.1f» mm**. The same mass needs a far wider way out than
        in, because it leaves both thinner and slower.
        """,
    slips={
        "You may have taken the relief orifice to be choked. Test it.": lambda v: (
            v["answer"] * np.sqrt(v["psi"] / 0.685)
        ),
        "You may have used the tank's gauge pressure for p₀.": lambda v: (
            v["answer"] * np.sqrt(v["tank"] / v["limit"])
        ),
    },
)
def when_the_regulator_sticks_open(line: float, seat: float, limit: float) -> Steps:
    tank = limit + 101.3  # kPa, absolute
    ratio = 101.3 / tank
    psi = np.sqrt(7 * (ratio ** (2 / 1.4) - ratio ** (2.4 / 1.4)))
    times = line * 0.685 / (0.97 * tank * psi)  # the ratio of the areas
    answer = seat * np.sqrt(times)
    return locals()


@exercise(
    "A jet that keeps its temperature",
    kind="Derivation",
    question=r"""
        Johansen also mentions another formula, in which the gas takes in enough heat to stay at
        $T_0$ all through the nozzle. With no friction, each small fall of pressure still speeds it
        up by $v\,dv = -dp/\rho$. Starting from rest at $p_0$, what is the greatest mass flux
        $\rho v$ that such a gas can reach? Answer in `p_0`, `R` and `T_0`, with `exp` if you need
        it. Does this nozzle choke too?
        """,
    asks="the greatest mass flux",
    hints=[
        r"Put $\rho = p/(RT_0)$, and integrate from $p_0$ to $rp_0$.",
        r"The square of the flux goes as $-r^2\ln r$. Where is that greatest?",
    ],
    worked=r"""
        With $\rho = p/(RT_0)$, the integral is $v^2/2 = -RT_0\ln r$. The density is $rp_0/(RT_0)$,
        so $(\rho v)^2 = -2p_0^2r^2\ln r/(RT_0)$. Its derivative vanishes where $2\ln r + 1 = 0$,
        at $r = e^{-1/2}$ = 0.607. There $v = \sqrt{RT_0}$, and
        **$\rho v = p_0e^{-1/2}/\sqrt{RT_0}$**.

        So it chokes too, with $\Psi$ = 0.607 in place of air's 0.685. Choking does not depend on
        the gas's cooling. It comes about because the gas thins faster, in the end, than it gains
        speed.
        """,
)
def a_jet_that_keeps_its_temperature() -> Steps:
    p_0, R, T_0, r = sp.symbols("p_0 R T_0 r", positive=True)
    speed_squared = -2 * R * T_0 * sp.log(r)
    flux_squared = (r * p_0 / (R * T_0)) ** 2 * speed_squared
    peak = sp.exp(-sp.S.Half)  # where 2 ln r + 1 = 0
    answer = sp.sqrt(flux_squared.subs(r, peak))
    return locals()


@exercise(
    "A drilled hole for a relief",
    kind="Open question",
    question="""
        To save money, the relief orifice of an air receiver is to be a sharp hole, drilled in a
        plate. The designer takes $C_d$ = «hoped», and sizes it to hold the receiver at «limit» kPa
        gauge against the compressor's full flow. Suppose that dirt in the hole brings $C_d$ down to
        «real», while the flow and the temperature are as designed. The atmosphere is at 101.3 kPa.
        What gauge pressure does the receiver reach? Would you drill the hole much larger, test it,
        or pay for a rounded nozzle? Enter the gauge pressure.
        """,
    asks="the gauge pressure",
    unit="kPa",
    difference=True,
    tolerance=0.01,
    data={
        "hoped": Given(0.79, [0.74, 0.76, 0.78]),
        "real": Given(0.6, [0.56, 0.58, 0.62, 0.65]),
        "limit": Given(700, [300, 400, 500, 600, 800]),
    },
    hints=["The hole is choked, and must pass the same mass. Which product stays the same?"],
    worked=r"""
        The hole is choked, so the same flow needs the same $C_dp_0$. The absolute pressure rises
        from «designed:.1f» kPa by the factor «hoped»/«real», to «reached:.0f» kPa, which is
        **«answer:.0f» kPa** gauge.

        A good answer sees that the two ways of being wrong are unequal. Too small a hole may burst
        the receiver. Too large a one gives a greater thrust and more noise when it opens, and dumps
        the air faster. It asks what is really known: Weisbach's 0.56 to 0.79 come with no
        pressures, and the low end is too gloomy for a clean hole at this one. The thrust is at
        least $(p_0 - p_a)A$, and a choked jet gives only $1.27\,p_0 - p_a$ for each unit of its own
        area, so it must fill at least «filled:.2f» of the hole. The designer's figure is therefore
        reasonable, but a safety device must also work when it is dirty.
        A test settles $C_d$ only if it
        is made at the working ratio of pressures, with the same edge. A rounded nozzle shrinks the
        doubt to a few per cent, and may cost less than the test.
        """,
    slips={
        "That is the absolute pressure. Give the gauge pressure.": lambda v: v["reached"],
        "The flow goes as the absolute pressure, and you may have scaled the gauge's.": lambda v: (
            v["limit"] * v["hoped"] / v["real"]
        ),
    },
)
def a_drilled_hole_for_a_relief(hoped: float, real: float, limit: float) -> Steps:
    designed = limit + 101.3  # kPa, absolute
    reached = designed * hoped / real
    answer = reached - 101.3
    filled = limit / (1.27 * designed - 101.3)  # by a clean hole's jet, at least
    return locals()
