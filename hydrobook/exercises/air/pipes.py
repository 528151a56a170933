"""The exercises and the predictions of "Air in pipes"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import FUSS, ZERO_CELSIUS, ZOLL

_MIXED_UNITS = "Check that the pipe's length and its diameter are in the same unit."


def _gain_from_doubling() -> float:
    """Today's delivery for the example with a 4-Zoll nozzle, over that with its own."""
    outside = 1e5  # Pa; only the ratio of the pressures matters
    inside = outside * (27.2 + 3.1) / 27.2
    narrow, wide = (
        modern.main_with_nozzle(
            inside, 20 + ZERO_CELSIUS, outside, 320 * FUSS, 4 * ZOLL, bore * ZOLL, 0.025, 0.5, 0.85
        ).mass_flow
        for bore in (2, 4)
    )
    return float(wide / narrow)


doubling_the_nozzle = Prediction(
    "Doubling the nozzle",
    question="The furnace-master wants more air. He doubles the nozzle's diameter, to the pipe's "
    "full bore, and so gives it four times the area. The pipe is still a hundred metres long, and "
    "the reservoir that feeds it keeps its pressure. How many times as much air does he get?",
    value=_gain_from_doubling,
    low="It is tempting to think that the long pipe alone sets the flow. But the narrow nozzle "
    "was using nearly half of the pressure, and the pipe now has that too.",
    high="Four times the area would pass four times the air, if the pressure just before the "
    "nozzle stayed the same. But more air means much more friction, and that pressure collapses.",
    why="He gets 1.35 times as much. The pipe was already taking just over half of the "
    "reservoir's overpressure, and its loss grows nearly as the square of the flow. So about a "
    "third more air uses up all that there is, and the manometer before the nozzle falls almost "
    "to zero.",
)


twice_the_pressure = Prediction(
    "The same air at twice the pressure",
    question="A main loses a little pressure in carrying a steady mass of air each second. The "
    "works doubles the absolute pressure in it, and draws the same mass flow at the same "
    "temperature. What happens to the pressure that is lost, in kPa?",
    choices={
        "It doubles": "Denser air would rub harder at the same speed. But it need not go so fast.",
        "It stays the same": "The mass flow is the same, but friction depends on the speed too.",
        "It halves": None,
        "It falls to a quarter": "The square of the speed does, but the air is twice as dense.",
    },
    why="The air is twice as dense, and so moves at half the speed. The loss goes as the density "
    "times the square of the speed, and twice a quarter is a half.",
)


@exercise(
    "A busier works",
    kind="Estimate",
    question="A works' main loses «now» kPa when it is fed at «before» kPa gauge. New machines "
    "will raise the use of free air by «growth» %, and to save power the supply is to be turned "
    "down to «after» kPa gauge. The atmosphere is at 100 kPa. Roughly what will the main lose "
    "then?",
    asks="the new drop",
    unit="kPa",
    difference=True,
    tolerance=0.08,
    data={
        "now": Given(12, [6, 8, 10, 15]),
        "before": Given(800, [750, 900]),
        "growth": Given(60, [40, 50, 70, 80]),
        "after": Given(550, [500, 600]),
    },
    hints=[
        "You need neither the length nor the bore. If $f$ stays about the same, how does the drop "
        "depend on the mass flow, and on the absolute pressure?"
    ],
    worked=r"""
        With the same pipe and about the same $f$, the drop goes as $\dot m^2/p_1$. The greater
        flow multiplies it by «busier:.2f», and the thinner air by «old:.0f»/«new:.0f» =
        «thinner:.2f». So the main will lose about **«answer:.0f» kPa**.

        That is «share:.0f» % of the absolute pressure, so one density is still good enough.
        """,
    slips={
        "The drop goes as the square of the flow.": lambda v: v["answer"] / v["busier"] ** 0.5,
        "At a lower pressure the same mass of air moves faster.": lambda v: v["now"] * v["busier"],
    },
    sensible=lambda v: v["share"] < 9,
)
def a_busier_works(now: float, before: float, growth: float, after: float) -> Steps:
    old, new = before + 100, after + 100  # kPa, absolute
    busier = (1 + growth / 100) ** 2
    thinner = old / new
    answer = now * busier * thinner
    share = 100 * answer / new
    return locals()


@exercise(
    "Air for a quarry",
    question="""
        The drills of a quarry use «free» L/s of free air, reckoned at an atmosphere of 100 kPa and
        293 K. It comes through «length» m of level pipe, of bore «bore» mm and $f$ = «friction»,
        which it enters at «supply» kPa gauge. It stays at 293 K. Will constant density do, and how
        much pressure is lost? Enter the pressure lost.
        """,
    asks="the pressure lost",
    unit="kPa",
    difference=True,
    data={
        "free": Given(200, [180, 190, 210, 220]),
        "length": Given(700, [500, 600, 800]),
        "bore": Given(50, [48, 52]),
        "friction": Given(0.022, [0.02, 0.024], slip="darcy"),
        "supply": Given(700, [650, 750]),
    },
    hints=[
        "Find the mass flow, and then the density and the speed at the inlet.",
        "Compare the drop at constant density with the absolute pressure at the inlet.",
    ],
    worked=r"""
        Free air has the density 1.189 kg/m³, so $\dot m$ = «mass:.4f» kg/s and $G$ = «flux:.1f»
        kg/(m² s). The inlet is at «inlet:.0f» kPa absolute, where $\rho_1$ = «density:.3f» kg/m³
        and $v_1$ = «speed:.2f» m/s. With $fL/D$ = «resistance:.1f», a liquid would lose
        $\Delta p_c$ = «liquid:.1f» kPa.

        That is «share:.0f» % of $p_1$, far more than a tenth, so we need the squares. From
        $p_2^2 = p_1^2 - 2p_1\Delta p_c$, the outlet is at «outlet:.0f» kPa absolute, and the pipe
        loses **«answer:.0f» kPa**. The air leaves at «leaving:.0f» m/s, slowly enough for us to
        neglect its acceleration.
        """,
    slips={
        "That is the drop at the inlet's density. The air thins as it goes.": lambda v: v["liquid"]
    },
    sensible=lambda v: 18 < v["share"] < 36,
)
def air_for_a_quarry(
    free: float, length: float, bore: float, friction: float, supply: float
) -> Steps:
    rt = 287 * 293  # J/kg
    mass = free / 1000 * 100e3 / rt  # kg/s
    flux = mass / (np.pi / 4 * (bore / 1000) ** 2)
    inlet = supply + 100  # kPa, absolute
    density = 1000 * inlet / rt
    speed = flux / density
    resistance = friction * length / (bore / 1000)
    liquid = resistance * density * speed**2 / 2 / 1000  # kPa
    share = 100 * liquid / inlet
    outlet = np.sqrt(inlet**2 - 2 * inlet * liquid)
    answer = inlet - outlet
    leaving = speed * inlet / outlet
    return locals()


@exercise(
    "Tools all along the main",
    kind="Derivation",
    question=r"""
        A level main of length $L$ and bore $D$ feeds tools that are spread evenly along it. Its
        mass flux falls in a straight line, from $G$ at the inlet to nothing at the closed far end.
        The air enters at the absolute pressure $p_1$ and stays at the temperature $T$. Count only
        the wall's friction, with one $f$ throughout, but do not take the density as constant.
        Find the pressure at the far end, in terms of `p_1`, `f`, `L`, `D`, `G`, `R` and `T`.
        """,
    asks="the pressure at the far end",
    hints=[
        "At a distance $x$ the flux is $G(1 - x/L)$. Put that into the gradient of the pressure.",
        "Multiply through by $2p$. One side can then be integrated in $p$, and the other in $x$.",
    ],
    worked=r"""
        With the local flux in the gradient,

        $$-2p\,dp = \frac fD\,G^2RT\left(1 - \frac xL\right)^2dx$$

        The left side adds up to $p_1^2 - p_2^2$, and the squared bracket to $L/3$. So
        **$p_2 = \sqrt{p_1^2 - fLG^2RT/(3D)}$**.

        The main loses as much as one of a third of its length that carried all the air to its
        end. Seven eighths of the fall in $p^2$ come in the first half, so that is the part to
        widen.
        """,
)
def tools_all_along_the_main() -> Steps:
    p_1, f, L, D, G, R, T, x = sp.symbols("p_1 f L D G R T x", positive=True)
    flux = G * (1 - x / L)
    squares = sp.integrate(f / D * flux**2 * R * T, (x, 0, L))
    answer = sp.sqrt(p_1**2 - squares)
    return locals()


@exercise(
    "Rust or a leak?",
    kind="Diagnosis",
    question="""
        When a main was new, it lost «new» kPa in bringing a workshop its usual flow of «free» L/s
        of free air. Now it loses «now» kPa, though the machines use the same air and the supply is
        still at 700 kPa gauge. The foreman blames rust. But at night, with the supply on and every
        machine shut off, the main still loses «night» kPa. Take $f$ and the leak to be the same by
        day and by night. How much free air is leaking away in the workshop, and is there any need
        to suppose rust? Enter the leak.
        """,
    asks="the leak of free air",
    unit="L/s",
    tolerance=0.04,
    data={
        "new": Given(16, [12, 14, 18, 20]),
        "free": Given(120, [80, 100, 150, 180, 200]),
        "now": Given(36, [27, 32, 40, 45]),
        "night": Given(4, [3, 3.5, 4.5, 5]),
    },
    hints=[
        "The drops are small, so each goes as the square of the flow. Do not assume that the wall "
        "is as it was: use only the two readings of today.",
        "By night the main carries the leak alone, and by day the leak and the machines' air.",
    ],
    worked=r"""
        Rust cannot cost pressure when nothing flows, so there is a leak. All the drops are well
        under a tenth of the absolute pressure, and so go as the square of the flow. The day's flow
        is therefore $\sqrt{«now»/«night»}$ = «times:.3f» times the night's. The difference between
        them is the machines' «free» L/s, so the leak is «free»/«extra:.3f» =
        **«answer:.1f» L/s**.

        By day the main thus carries «total:.0f» L/s. With that flow, even the new pipe would have
        lost «clean:.0f» kPa. The leak explains the readings, and a new main would not cure it.
        """,
    slips={
        "The drop goes as the square of the flow.": lambda v: (
            v["free"] / (v["now"] / v["night"] - 1)
        ),
        "By day the main carries the leak as well as the machines' air.": lambda v: (
            v["free"] / v["times"]
        ),
    },
    sensible=lambda v: abs(v["clean"] / v["now"] - 1) < 0.02,
)
def rust_or_a_leak(new: float, free: float, now: float, night: float) -> Steps:
    times = np.sqrt(now / night)  # the day's flow over the night's
    extra = times - 1
    answer = free / extra
    total = free + answer
    clean = new * (total / free) ** 2  # kPa
    return locals()


@exercise(
    "A main from a blower",
    kind="Design",
    question="""
        A blower can give «supply» kPa gauge. A kiln «length» m away needs «mass» kg/s of air at
        «needed» kPa gauge. The atmosphere is at 100 kPa, and the air stays at 293 K. Take $f$ =
        «friction», and neglect the fittings. What is the least bore that will serve? Choose among
        stock bores that go up in steps of 25 mm, and check that the air is slow enough for your
        formula. Enter the least bore.
        """,
    asks="the least bore",
    unit="mm",
    tolerance=0.01,
    data={
        "supply": Given(70, [60, 80, 90]),
        "length": Given(700, [800, 900, 1000, 1200]),
        "mass": Given(0.4, [0.3, 0.5, 0.6]),
        "needed": Given(20, [10, 15, 25]),
        "friction": Given(0.022, [0.02, 0.025], slip="darcy"),
    },
    hints=[
        "What fraction of the absolute pressure may be lost? Choose your formula by that.",
        r"Put $G = 4\dot m/(\pi D^2)$ into the formula with the squares, and solve for $D^5$.",
    ],
    worked=r"""
        The absolute pressure may fall from «inlet:.0f» to «outlet:.0f» kPa. That is «share:.0f» %,
        too much for the inlet's density. With $G = 4\dot m/(\pi D^2)$ in the formula with the
        squares, and the pressures in pascals,

        $$D^5 = \frac{16\,fL\,\dot m^2RT}{\pi^2\,(p_1^2 - p_2^2)}$$

        This is «fifth:.4g» m⁵, so the bore must be at least **«answer:.1f» mm**. Order
        «stock:.0f» mm. At the kiln's pressure the air has the density «density:.2f» kg/m³, and
        leaves that pipe at «speed:.0f» m/s. So its acceleration takes at most «neglected:.1f» % of
        the drop.
        """,
    slips={
        "You may have used the inlet's density for the whole main.": lambda v: (
            v["answer"] * (1 - v["share"] / 200) ** 0.2
        ),
        "The squares must be those of absolute pressures.": lambda v: (
            v["answer"] * ((v["inlet"] + v["outlet"]) / (v["supply"] + v["needed"])) ** 0.2
        ),
    },
    sensible=lambda v: v["share"] > 22 and v["stock"] > v["answer"] + 2 and v["speed"] < 45,
)
def a_main_from_a_blower(
    supply: float, length: float, mass: float, needed: float, friction: float
) -> Steps:
    rt = 287 * 293  # J/kg
    inlet, outlet = supply + 100, needed + 100  # kPa, absolute
    share = 100 * (1 - outlet / inlet)
    squares = (inlet**2 - outlet**2) * 1e6  # Pa²
    fifth = 16 * friction * length * mass**2 * rt / (np.pi**2 * squares)
    answer = 1000 * fifth**0.2
    stock = 25 * np.ceil(answer / 25)
    density = 1000 * outlet / rt
    speed = mass / (density * np.pi / 4 * (stock / 1000) ** 2)
    neglected = 100 * speed**2 / rt
    return locals()


@exercise(
    "A wider pipe",
    question=r"""
        Suppose that a reservoir blows air at «celsius» °C through «length» Fuss of «bore»-Zoll pipe
        and a «nozzle»-Zoll nozzle. Its manometer shows «reading» Zoll of mercury, and the barometer
        «barometer» Zoll. Take $f$ = «friction», $K_e$ = «entry» and $K_n$ = «nozzle_loss». Replace
        the pipe by one of «wider» Zoll, and keep the nozzle. Find the jet's new speed by the text's
        formula, $v_j^2 = 2RT\ln(p_0/p_a)/N$. How much has been gained, and what is the most that
        any pipe could give? Enter the new speed.
        """,
    asks="the jet's speed",
    unit="Fuss/s",
    data={
        "reading": Given(3.1, [2, 2.5, 3.5, 4]),
        "celsius": Given(20),
        "length": Given(320, [400, 480, 600, 800]),
        "bore": Given(4),
        "nozzle": Given(2, [1.75, 2.25, 2.5]),
        "barometer": Given(27.2),
        "friction": Given(0.025, slip="darcy"),
        "entry": Given(0.5),
        "nozzle_loss": Given(0.384),
        "wider": Given(6, [5, 5.5, 6.5, 7], slip="diameter"),
    },
    hints=[
        "Only ratios of lengths enter $N$, and only the ratio of the absolute pressures enters "
        "(3). The reservoir's is the barometer's reading plus the manometer's.",
        "The wall's term is $f(L/D)(d/D)^4$, and the inlet's is $K_e(d/D)^4$. The speed goes as "
        r"$1/\sqrt N$.",
    ],
    worked=r"""
        The pipe is «length_in_zoll» Zoll long. In velocity heads of the jet, the terms are these.

        | Pipe | Jet | Nozzle | Inlet | Wall | $N$ |
        |---|---|---|---|---|---|
        | «bore» Zoll | 1 | «nozzle_loss» | «old_entry:.3f» | «old_wall:.3f» | «old_total:.3f» |
        | «wider» Zoll | 1 | «nozzle_loss» | «new_entry:.3f» | «new_wall:.3f» | «new_total:.3f» |

        The pressures are in the ratio «ratio:.4f». With no losses, (3) would give
        $\sqrt{2RT\ln(p_0/p_a)}$ = «metres:.1f» m/s, or «ideal:.1f» Fuss/s. Divide by the root of
        each $N$: the jet had «before:.0f» Fuss/s, and now has **«answer:.0f» Fuss/s**. That is
        «gain:.0f» % more, mostly because the wall's term goes as $1/D^5$.

        With no pipe at all $N$ would still be «least_total», and the speed «most:.0f» Fuss/s. So
        no further widening can gain more than «left:.0f» %. Remember that (3) overstates the
        friction, so the real gain from the wider pipe is somewhat less than we have found.
        """,
    slips={
        _MIXED_UNITS: lambda v: (
            v["ideal"] / np.sqrt(v["least_total"] + v["new_entry"] + v["new_wall"] / 12)
        ),
        "You may have taken the common logarithm. This formula has the natural one.": lambda v: (
            v["answer"] / np.sqrt(np.log(10))
        ),
    },
)
def a_wider_pipe(
    reading: float,
    celsius: float,
    length: float,
    bore: float,
    nozzle: float,
    barometer: float,
    friction: float,
    entry: float,
    nozzle_loss: float,
    wider: float,
) -> Steps:
    # The velocity heads N, for the old pipe and the new
    length_in_zoll = 12 * length
    pipes = np.array([bore, wider])
    narrowing = (nozzle / pipes) ** 4
    old_entry, new_entry = entry * narrowing
    old_wall, new_wall = friction * length_in_zoll / pipes * narrowing
    least_total = 1 + nozzle_loss
    old_total = least_total + old_entry + old_wall
    new_total = least_total + new_entry + new_wall

    ratio = (barometer + reading) / barometer
    metres = np.sqrt(2 * 287 * (celsius + 273.15) * np.log(ratio))  # m/s
    ideal = metres / 0.3161  # Fuss/s
    before, answer, most = ideal / np.sqrt([old_total, new_total, least_total])
    gain, left = 100 * (answer / before - 1), 100 * (most / answer - 1)
    return locals()


@exercise(
    "The strongest blast",
    kind="Design",
    question=r"""
        A small nozzle gives a fast jet but little air; a large one lets the pipe eat the pressure.
        Suppose that the pipe is «length» Fuss long and «bore» Zoll wide, with $f$ = «friction»,
        $K_e$ = «entry» and $K_n$ = «nozzle_loss». The reservoir keeps its pressure, and the density
        may be taken as constant. Which diameter of nozzle gives the jet the most kinetic energy per
        second? Is a nozzle of «fitted» Zoll too wide or too narrow?
        """,
    asks="the diameter",
    unit="Zoll",
    data={
        "length": Given(320, [160, 240, 400, 480, 640, 800]),
        "bore": Given(4, [3, 5, 6, 8], slip="diameter"),
        "friction": Given(0.025, [0.02, 0.03], slip="darcy"),
        "entry": Given(0.5),
        "nozzle_loss": Given(0.384),
        "fitted": Given(2, [1.5, 2.5, 3]),
    },
    hints=[
        "The power is the mass flow times $v_j^2/2$. Both depend on the nozzle's diameter.",
        "Write $N$ as $N_j + Bq$, with $q = d^4/D^4$. Put the square of the power in terms of $q$, "
        "and set its derivative to zero.",
    ],
    worked=r"""
        The power is the mass flow times $v_j^2/2$, and so goes as $d^2v_j^3$. Write $N$ as
        $N_j + Bq$, with $q = d^4/D^4$. The jet and the nozzle take $N_j = 1 + K_n$ = «jet_heads».
        The pipe has $L/D$ = «slenderness:.0f», so $B = K_e + fL/D$ = «pipe_heads:.2f».

        The square of the power goes as $q/(N_j + Bq)^3$, whose derivative is zero when
        $N_j + Bq = 3Bq$. So at the greatest power, the pipe takes one third of the driving
        pressure, whatever that is. Then $q = N_j/(2B)$ = «best:.4g», and $d = Dq^{1/4}$ =
        **«answer:.2f» Zoll**.

        A nozzle of «fitted» Zoll is too «fault» for that, and gives «share:.0f» % of the greatest
        power.
        """,
    slips={
        _MIXED_UNITS: lambda v: (
            v["answer"]
            * (v["pipe_heads"] / (v["entry"] + v["friction"] * v["slenderness"] / 12)) ** 0.25
        ),
        "You may have made the momentum per second greatest. The power has one more factor of "
        "the speed.": lambda v: v["answer"] * 2**0.25,
        "You may have left out the loss in the nozzle.": lambda v: (
            v["answer"] / v["jet_heads"] ** 0.25
        ),
    },
    sensible=lambda v: 70 < v["share"] < 98,
)
def the_strongest_blast(
    length: float, bore: float, friction: float, entry: float, nozzle_loss: float, fitted: float
) -> Steps:
    slenderness = 12 * length / bore  # L/D
    jet_heads = 1 + nozzle_loss  # N_j
    pipe_heads = entry + friction * slenderness  # B
    best = jet_heads / (2 * pipe_heads)  # where q/(N_j + Bq)³ is greatest
    answer = bore * best**0.25

    # The fitted nozzle's power beside the greatest
    q = np.array([(fitted / bore) ** 4, best])
    power = np.sqrt(q / (jet_heads + pipe_heads * q) ** 3)
    share = 100 * power[0] / power[1]
    fault = "wide" if fitted > answer else "narrow"
    return locals()


@exercise(
    "What would you measure first?",
    kind="Open question",
    question="""
        You must promise the furnace-master a delivery of free air. Suppose that a reservoir blows
        air at «celsius» °C through «length» Fuss of «bore»-Zoll pipe, with $K_e$ = «entry», and a
        «nozzle»-Zoll nozzle. Its manometer shows «reading» Zoll of mercury, and the barometer
        «barometer» Zoll; each Zoll is 3513 Pa. You have reckoned with $f$ = «usual» and $C_v$ =
        «poor». But the pipe may be smooth or rusty ($f$ from «smooth» to «rusty»), and $C_v$ may be
        as high as «good».

        How much free air does the rusty pipe deliver through the poor nozzle? Which doubt matters
        more? What would you promise, and how could manometers on the reservoir and at both ends of
        the pipe help you to promise more? Enter the delivery with the rusty pipe.
        """,
    asks="the delivery with the rusty pipe",
    unit="Fuss³/s",
    data={
        "reading": Given(3.1, [2.5, 3, 3.5]),
        "celsius": Given(20),
        "length": Given(320, [280, 360, 400, 480]),
        "bore": Given(4, [3.5, 4.5], slip="diameter"),
        "entry": Given(0.5),
        "nozzle": Given(2, [1.75, 2.25], slip="diameter"),
        "barometer": Given(27.2),
        "usual": Given(0.025),
        "poor": Given(0.85),
        "smooth": Given(0.017),
        "rusty": Given(0.035, [0.03, 0.04], slip="darcy"),
        "good": Given(0.99),
    },
    hints=[
        "Treat the air as a liquid of the mean density, find the mass flow, and turn it into free "
        "air last. A cubic Fuss is 31.58 litres.",
        "To weigh the doubts, change one coefficient at a time, and see what happens to $N$.",
    ],
    worked=r"""
        The jet and the nozzle take $1/C_v^2$ = «jet_heads:.3f» velocity heads, and the inlet and
        the rusty wall «pipe_heads:.3f», so $N$ = «total:.3f». The pressure falls by «drop:.0f» Pa
        to «outside:.0f» Pa, and the mean density is «density:.3f» kg/m³. Hence $v_j$ = «speed:.1f»
        m/s, and through «area:.4g» m² the mass flow is «mass:.4f» kg/s. At «free_density:.3f»
        kg/m³ that is «litres:.0f» L/s of free air, or «by_hand:.2f» Fuss³/s, which is near enough.
        `modern.main_with_nozzle` gives **«answer:.2f» Fuss³/s**, and these ranges.

        | Doubt | Least (Fuss³/s) | Most (Fuss³/s) | Span (Fuss³/s) |
        |---|---|---|---|
        | the pipe, rusty to smooth | «answer:.2f» | «if_smooth:.2f» | «pipe_doubt:.1f» |
        | the nozzle, poor to good | «reckoned:.2f» | «if_good:.2f» | «nozzle_doubt:.1f» |

        The friction matters most. With the coefficients that you reckoned on, Nr. 332 gives
        «by_text:.2f» Fuss³/s, or «gap:.0f» % more than today's «reckoned:.2f», and either doubt
        spans more than that.

        A good answer promises no more than the rusty figure until something has been measured, and
        remembers that the wall will change with the years.

        In principle the three manometers tell you everything. The inlet is a flow meter, since
        $p_0 - p_1 = (1 + K_e)\rho v^2/2$. With the flow known, $p_1 - p_2$ gives $f$, and
        $p_2 - p_a$ gives $C_v$. But that first difference is small, so read it on a water gauge,
        and it is only as sure as $K_e$. It is safer to calibrate the nozzle, which is small enough
        to take to a bench. Then $p_2$ gives the flow whatever the state of the pipe. Whether that
        is worth the trouble depends on what a shortfall would cost the furnace.
        """,
    slips={
        "You may have taken the jet's area times its speed for free air. That speed belongs to "
        "the mean density: find the mass flow first.": lambda v: (
            v["by_hand"] * v["free_density"] / v["density"]
        ),
        "You may have expanded the jet from the reservoir's pressure, as the text does. Find the "
        "mass flow first.": lambda v: v["by_hand"] * v["ratio"] * v["free_density"] / v["density"],
    },
    sensible=lambda v: (
        v["pipe_doubt"] - 0.15 > v["nozzle_doubt"] > 1.1 * (v["by_text"] - v["reckoned"]) > 0
        and abs(v["by_hand"] / v["answer"] - 1) < 0.015
    ),
)
def what_to_measure_first(
    reading: float,
    celsius: float,
    length: float,
    bore: float,
    entry: float,
    nozzle: float,
    barometer: float,
    usual: float,
    poor: float,
    smooth: float,
    rusty: float,
    good: float,
) -> Steps:
    kelvin = celsius + ZERO_CELSIUS
    outside = 3513 * barometer  # Pa
    ratio = (barometer + reading) / barometer

    # Today's theory, for four cases at once
    flows = modern.main_with_nozzle(
        pressure=ratio * outside,
        temperature=kelvin,
        back_pressure=outside,
        length=length * FUSS,
        diameter=bore * ZOLL,
        nozzle_diameter=nozzle * ZOLL,
        friction_factor=[rusty, smooth, usual, usual],
        entry_loss=entry,
        discharge_coefficient=[poor, poor, poor, good],
    )
    free_density = outside / (modern.AIR_GAS_CONSTANT * kelvin)
    free_air = np.asarray(flows.mass_flow) / free_density / FUSS**3
    answer, if_smooth, reckoned, if_good = free_air
    pipe_doubt, nozzle_doubt = if_smooth - answer, if_good - reckoned

    # By hand: a liquid of the mean density
    rt = modern.AIR_GAS_CONSTANT * kelvin
    area = np.pi / 4 * (nozzle * ZOLL) ** 2  # m²
    slenderness, narrowing = 12 * length / bore, (nozzle / bore) ** 4
    jet_heads = 1 / poor**2
    pipe_heads = (entry + rusty * slenderness) * narrowing
    total = jet_heads + pipe_heads
    drop = 3513 * reading  # Pa
    density = (outside + drop / 2) / rt
    speed = np.sqrt(2 * drop / (density * total))
    mass = density * area * speed
    litres = 1000 * mass / free_density
    by_hand = litres / 1000 / FUSS**3

    # Nr. 332, which expands the jet a second time
    text_heads = jet_heads + (entry + usual * slenderness) * narrowing
    text_speed = np.sqrt(2 * rt * np.log(ratio) / text_heads)
    by_text = ratio * area * text_speed / FUSS**3
    gap = 100 * (by_text / reckoned - 1)
    return locals()
