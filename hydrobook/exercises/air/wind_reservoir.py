"""The exercises and the predictions of "Emptying a wind reservoir"."""

import numpy as np
import sympy as sp
from scipy.integrate import quad

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import ZERO_CELSIUS

the_second_half_of_the_wind = Prediction(
    "The second half of the wind",
    question="Suppose that the manometer falls to half of its first reading in 37 s. How much "
    "longer does it take to reach zero?",
    choices={
        "About 37 s more": "That needs a steady flow, and the jet weakens as the pressure falls.",
        "About 90 s more": None,
        "For ever, since each further halving takes another 37 s": "That would be so if the flow "
        "were proportional to the reading.",
    },
    why="The flow goes roughly as the square root of the reading, so with a quarter of the "
    "reading left there is still about half of the flow. Each halving is quicker than the last, "
    "and their times add up to a finite total.",
)

twice_as_many_strips = Prediction(
    "Twice as many strips",
    question="You find the area under a smooth curve by parabolas, with strips that are already "
    "fairly narrow. Then you do it again with twice as many. By what factor does the error fall?",
    choices={
        "About 2": "Twice the work for half the error would be fair, and a crude rule does no "
        "better.",
        "About 4": "That is what straight lines would give you.",
        "About 8": "A parabola does miss the cubic part of a curve, but see what that part adds "
        "to the area.",
        "About 16": None,
    },
    why="The parabolas get the area right up to the cubic part of the curve, so the error goes "
    "as the fourth power of the spacing.",
)


@exercise(
    "Pulling the plug",
    kind="Estimate",
    question="""
        A bath holds about «litres» L of water, «depth» cm deep, and its plughole is «bore» mm wide.
        Suppose that the grid and the waste pipe leave it with $C_d$ = 0.5, on the depth in the
        bath. Roughly how long does it take to empty?
        """,
    asks="the time",
    unit="s",
    tolerance=0.15,
    data={
        "litres": Given(150, [80, 100, 120, 180, 200]),
        "depth": Given(25, [18, 20, 30]),
        "bore": Given(40, [30, 35, 45], slip="diameter"),
    },
    hints=["Take the sides as upright. Find the first flow, and then allow for its dwindling."],
    worked=r"""
        At first $v = \sqrt{2gy}$ = «speed:.2f» m/s. The hole has «area:.3g» m², so the flow
        $C_dAv$ is «flow:.2f» L/s, at which the water would last «steady:.0f» s. With upright sides
        the mean flow is half of the first, so the bath takes about **«answer:.0f» s**. The last
        centimetre does not cover the hole well, and does not obey our formula.
        """,
    slips={"You may have held the flow at its first value.": lambda v: v["steady"]},
)
def pulling_the_plug(litres: float, depth: float, bore: float) -> Steps:
    speed = np.sqrt(2 * 9.81 * depth / 100)
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    flow = 1000 * 0.5 * area * speed  # L/s
    steady = litres / flow
    answer = 2 * steady
    return locals()


@exercise(
    "One ordinate",
    kind="Estimate",
    question="""
        Suppose that a vessel of «volume» cubic Fuss blows through a round opening «bore» Zoll wide,
        while its manometer falls from «first» to «last» Zoll. The barometer stands at
        «barometer» Zoll, and $RT$ = 801 561 Fuss²/s². Estimate the time by the text's theory, with
        no integral at all: hold the jet at the speed that it has when the manometer has fallen half
        way. How fast is the jet then, and how long does the escaping air take to pass? Enter the
        jet's speed.
        """,
    asks="the jet's speed",
    unit="Fuss/s",
    data={
        "volume": Given(982, [600, 800, 1200, 1500]),
        "bore": Given(1, [1.25, 1.5]),
        "first": Given(10, [5, 6, 7, 8, 9]),
        "last": Given(7, [3, 4, 5, 6]),
        "barometer": Given(27, [26.5, 27.5, 28]),
        "rt": Given(801561),
    },
    hints=[
        "The jet is driven by the ratio of the absolute pressures, inside and outside.",
        r"Use $v = \sqrt{2RT\ln(p/p_a)}$, adding the barometer to the middle reading. The jet "
        "has the outside density, so measure the escaping air at the outside pressure.",
    ],
    worked=r"""
        Half way, the manometer reads «middle» Zoll, so $p/p_a$ =
        («barometer» + «middle»)/«barometer» = «ratio:.4f». The jet's speed is
        $v = \sqrt{2RT\ln(p/p_a)}$ = **«answer:.0f» Fuss/s**.

        At the outside pressure, the air that escapes fills $V(p_i - p_f)/p_a$ = «escaping:.2f»
        cubic Fuss. The opening has the area $A$ = «area:.4g» square Fuss, and passes $Av$ =
        «flow:.3f» cubic Fuss a second. That makes «estimate:.2f» s, against «exact:.2f» s by the
        exact integral.

        This is the midpoint rule, and it is only «error:.1f» % short. The speed falls by
        «slowing:.0f» %, but almost along a straight line, so the errors of the two halves nearly
        cancel.
        """,
    slips={
        "You may have taken the common logarithm. This formula needs the natural one.": lambda v: (
            v["answer"] / np.sqrt(np.log(10))
        ),
        "That is the speed at the first reading. Take the middle one.": lambda v: v["fastest"],
        "You may have kept the air at the outside density throughout. It is denser in the "
        "vessel, which is why the formula has a logarithm.": lambda v: np.sqrt(
            2 * v["rt"] * (v["ratio"] - 1)
        ),
    },
    sensible=lambda v: v["first"] - v["last"] >= 2 and 0.1 < v["error"] < 1,
)
def one_ordinate(
    volume: float, bore: float, first: float, last: float, barometer: float, rt: float
) -> Steps:
    middle = (first + last) / 2
    ratio = (barometer + middle) / barometer
    answer = np.sqrt(2 * rt * np.log(ratio))

    area = np.pi / 4 * (bore / 12) ** 2  # Fuss²
    escaping = volume * (first - last) / barometer  # at the outside pressure
    flow = area * answer
    estimate = escaping / flow

    # The whole integral, for comparison
    ratios = 1 + np.array([first, last]) / barometer
    integral = quad(lambda r: 1 / np.sqrt(np.log(r)), ratios[1], ratios[0])[0]
    exact = volume / (area * np.sqrt(2 * rt)) * integral
    error = 100 * (1 - estimate / exact)
    fastest, slowest = np.sqrt(2 * rt * np.log(ratios))
    slowing = 100 * (1 - slowest / fastest)
    return locals()


@exercise(
    "To the last breath",
    question=r"""
        Suppose that a vessel of «volume» cubic Fuss blows through a round opening «bore» Zoll wide.
        The barometer stands at «barometer» Zoll, and $RT$ = 801 561 Fuss²/s². By the text's
        formula, how long does the manometer take to fall from «first» Zoll to zero? The last
        ordinate is infinite, so first change the variable to $u = \sqrt{\ln(p/p_a)}$. How can the
        time be finite? Enter the time.
        """,
    asks="the time",
    unit="s",
    data={
        "volume": Given(982, [500, 600, 800, 1200, 1500]),
        "bore": Given(1, [0.75, 1.25, 1.5, 2], slip="diameter"),
        "barometer": Given(27, [26.5, 27.5, 28]),
        "rt": Given(801561),
        "first": Given(10, [5, 6, 7, 8, 9]),
    },
    hints=[
        r"With $p = p_a e^{u^2}$ you have $dp = 2up_a e^{u^2}du$, and the $u$ cancels.",
        "Integrate from $u = 0$. Three ordinates and Simpson's rule are now enough.",
    ],
    worked=r"""
        The substitution $p = p_a e^{u^2}$ turns the time into

        $$t = \frac VA\sqrt{\frac{2}{RT}}\int_0^U e^{u^2}du, \qquad U = \sqrt{\ln\frac{p_i}{p_a}}.$$

        Here $U$ = «top:.4f». The ordinates at 0, $U/2$ and $U$ are 1, «middle:.4f» and «end:.4f»,
        so Simpson's rule gives «by_hand:.4f», against «integral:.4f» by machine. The opening has
        $A$ = «area:.4g» square Fuss, so the factor in front is «scale:.1f» s, and the machine's
        integral makes $t$ = **«answer:.1f» s**.

        Near the end $\ln(p/p_a) \approx (p - p_a)/p_a$, so the wait grows as one over a square
        root, just as in the water butt. The flow dwindles, but what is left to go dwindles faster.
        """,
    slips={
        "You may have held the jet at its first speed. It slows as the pressure falls.": lambda v: (
            v["scale"] * v["first"] / v["barometer"] / (2 * v["top"])
        ),
        "You may have given the jet the inside density, or taken every ordinate as 1.": lambda v: (
            v["scale"] * v["top"]
        ),
    },
)
def to_the_last_breath(
    volume: float, bore: float, barometer: float, rt: float, first: float
) -> Steps:
    area = np.pi / 4 * (bore / 12) ** 2  # Fuss²
    scale = volume / area * np.sqrt(2 / rt)  # s
    top = np.sqrt(np.log((barometer + first) / barometer))  # u at the start
    middle, end = np.exp((top / 2) ** 2), np.exp(top**2)
    by_hand = top / 6 * (1 + 4 * middle + end)
    integral = quad(lambda u: np.exp(u**2), 0, top)[0]
    answer = scale * integral
    return locals()


@exercise(
    "The manometer that climbs back",
    question=r"""
        Suppose that a vessel holds air at «celsius» °C, with its manometer at «first» Zoll and the
        barometer at «barometer» Zoll. It blows down too fast to take heat from its wall, and
        $k$ = «k». Shut the opening at the moment when the manometer reads «shut» Zoll,
        and wait until the air has warmed to its first temperature again. What does the manometer
        read then, to two decimals? How could you use this to measure $k$?
        """,
    asks="the reading",
    unit="Zoll",
    tolerance=0.005,  # Working with the readings for the pressures is only 1 % out.
    data={
        "celsius": Given(6, [10, 15, 20]),
        "first": Given(10, [8, 9, 11, 12]),
        "barometer": Given(27, [26.5, 27.5, 28]),
        "k": Given(1.4),
        "shut": Given(7, [3, 4, 5, 6]),
    },
    hints=[
        "The air that stays in the vessel has expanded and cooled. Then it warms at constant "
        "volume.",
        r"Find how cold it gets from $T \propto p^{(k-1)/k}$, and then let $p$ rise in "
        "proportion to $T$. Both steps need absolute pressures, and kelvin.",
    ],
    worked=r"""
        The absolute pressure falls from $p_1$ = «start» to $p_2$ = «end» Zoll. The air cools along
        $T \propto p^{(k-1)/k}$, from «warm:.2f» K to «cold:.2f» K, which is
        «chilled:.1f» °C. It now warms at constant volume, so its pressure rises in proportion to
        $T$, to «end» × «warm:.2f»/«cold:.2f» = «final:.3f» Zoll. Take off the barometer, and the
        manometer reads **«answer:.2f» Zoll**.

        The first and the final pressure are at one temperature, and so stand in the ratio of the
        densities. Three readings therefore give $k = \ln(p_1/p_2)/\ln(p_1/p_\text{final})$, here
        «recovered:.3f», with no thermometer.
        """,
    slips={
        "You may have used the readings as pressures. The gas laws need absolute pressures, so "
        "add the barometer first.": lambda v: (
            v["shut"] * (v["first"] / v["shut"]) ** (1 - 1 / v["k"])
        ),
        "That is the absolute pressure. The manometer shows only what exceeds the "
        "barometer.": lambda v: v["final"],
        "Check the exponent: you may have used the density's for the temperature.": lambda v: (
            v["end"] * (v["start"] / v["end"]) ** (1 / v["k"]) - v["barometer"]
        ),
    },
)
def the_manometer_that_climbs_back(
    celsius: float, first: float, barometer: float, k: float, shut: float
) -> Steps:
    start, end = barometer + first, barometer + shut  # absolute, in Zoll
    warm = celsius + ZERO_CELSIUS
    cold = warm * (end / start) ** ((k - 1) / k)
    chilled = cold - ZERO_CELSIUS
    final = end * warm / cold  # warming at constant volume
    answer = final - barometer
    recovered = np.log(start / end) / np.log(start / final)  # k again
    return locals()


@exercise(
    "Lowering a mill pond",
    question="""
        Suppose that a pond is to be lowered through an opening of «gate» m², with $C_d$ = 0.6,
        which discharges into the air. Nothing flows in. A survey gives the area of the surface at
        five heights $y$ above the opening.

        | $y$ (m) | 1.0 | 1.5 | 2.0 | 2.5 | 3.0 |
        |---|---|---|---|---|---|
        | area (m²) | «a_0» | «a_1» | «a_2» | «a_3» | «a_4» |

        How many hours does the level take to fall from 3.0 m to 1.0 m? Compare the time from all
        five ordinates with that from three. Would you sooner have more ordinates, or a better value
        of $C_d$? Enter the time from five.
        """,
    asks="the time",
    unit="h",
    tolerance=0.01,
    data={
        "gate": Given(0.1, [0.05, 0.06, 0.08, 0.12, 0.15]),
        "bottom": Given(800, [500, 600, 700]),
        "top": Given(4000, [3000, 3500, 4500, 5000]),
    },
    hints=[
        r"At each height the wait is $A_t/(C_dA\sqrt{2gy})$, with that height's own $A_t$.",
        "The spacing is 0.5 m for five ordinates, and 1.0 m for three.",
    ],
    worked=r"""
        From the lowest level up, the waits $A_t/(C_dA\sqrt{2gy})$ are «w_0:.0f», «w_1:.0f»,
        «w_2:.0f», «w_3:.0f» and «w_4:.0f» s/m. Weight them 1, 4, 2, 4, 1, add, and multiply by
        0.5/3 m. That makes «fine:.0f» s, or **«answer:.2f» h**.

        The first, third and fifth give «coarse:.0f» s, which differs by «change:.1f» %. Surveyed
        areas do not lie on a smooth curve, so do not divide that by 15. Even so, the time goes
        as $1/C_d$, and if 0.6 should be 0.65 it changes by 8 %. The coefficient matters more.
        """,
    slips={
        "You may have used only three ordinates.": lambda v: v["coarse"] / 3600,
        "You may have left out the discharge coefficient.": lambda v: 0.6 * v["answer"],
    },
    sensible=lambda v: v["change"] < 5,
)
def lowering_a_mill_pond(gate: float, bottom: float, top: float) -> Steps:
    # The survey, in m²
    areas = np.round(bottom + (top - bottom) * np.array([0, 0.14, 0.42, 0.66, 1]), -1)
    a_0, a_1, a_2, a_3, a_4 = areas

    heights = np.linspace(1, 3, 5)
    w_0, w_1, w_2, w_3, w_4 = areas / (0.6 * gate * np.sqrt(2 * 9.81 * heights))
    fine = 0.5 / 3 * (w_0 + 4 * w_1 + 2 * w_2 + 4 * w_3 + w_4)  # s
    coarse = 1 / 3 * (w_0 + 4 * w_2 + w_4)
    change = 100 * abs(coarse / fine - 1)
    answer = fine / 3600
    return locals()


@exercise(
    "The time of a funnel",
    kind="Derivation",
    question="""
        A conical tank stands point downwards, with a small hole of area $A$ at the point. Water
        fills it to the depth $y_1$, where the surface has the area $A_1$. With $C_d$ = 1, how long
        does it take to empty? Give the time in terms of `A_1`, `A`, `y_1` and `g`. Why does its
        first flow predict its time better than a butt's does?
        """,
    asks="the time",
    hints=[
        "The radius of the surface is proportional to the depth. What of its area?",
        "Put $A_t = A_1(y/y_1)^2$ into the wait, and integrate from 0 to $y_1$.",
    ],
    worked=r"""
        The surface has the area $A_1(y/y_1)^2$, so the wait is $A_1y^{3/2}/(Ay_1^2\sqrt{2g})$.
        The integral of $y^{3/2}$ is $\frac25y_1^{5/2}$, and so
        **$t = \frac25\,(A_1/A)\sqrt{y_1/(2g)}$**.

        The cone holds $A_1y_1/3$, and its first flow is $A\sqrt{2gy_1}$. The time is only 6/5 of
        their quotient, where the butt's was twice. Seven eighths of the water lie in the upper half
        of the depth, and leave under a good head.
        """,
)
def the_time_of_a_funnel() -> Steps:
    A_1, A, y, y_1, g = sp.symbols("A_1 A y y_1 g", positive=True)
    surface = A_1 * (y / y_1) ** 2
    wait = surface / (A * sp.sqrt(2 * g * y))
    answer = sp.integrate(wait, (y, 0, y_1))
    return locals()


@exercise(
    "Three runs of a program",
    kind="Diagnosis",
    question="""
        A colleague's program finds the time to drain a tank. With 8, 16 and 32 strips it prints
        «t_8:.2f», «t_16:.2f» and «t_32:.2f» s. Your colleague says that it uses Simpson's rule on a
        smooth curve, so that the last figure is only «claimed:.2f» s too high. Do the runs bear
        that out? By how much is it really too high?
        """,
    asks="the error of the last run",
    unit="s",
    tolerance=0.05,
    data={
        "true": Given(412, [265, 338, 529, 674, 781]),
        "excess": Given(3.6, [1.2, 1.8, 2.4, 4.5, 5.4]),
        "order": Given(1, [2]),
    },
    hints=["By what factor does the change shrink from one halving to the next?"],
    worked="""
        The changes are «before:.2f» s and «after:.2f» s. They shrink by a factor of «ratio:.0f»,
        where Simpson's rule would give 16, so the program is behaving as a method of order «order».
        The divisor is then «divisor:.0f» in place of 15, and the last run is too high by
        **«answer:.2f» s**. The time is near «true» s.

        Look for a wrong weight or a misplaced end, or for a wait that is not smooth after all.
        The order that a program shows is a test of the program.
        """,
    slips={"That takes the order on trust. Find it from the three runs.": lambda v: v["claimed"]},
)
def three_runs_of_a_program(true: float, excess: float, order: int) -> Steps:
    # What the program prints
    t_8, t_16, t_32 = (true + excess * (32 / n) ** order for n in (8, 16, 32))

    before, after = t_8 - t_16, t_16 - t_32
    claimed = after / 15
    ratio = before / after
    divisor = ratio - 1
    answer = after / divisor
    return locals()


@exercise(
    "A vent for an air lock",
    kind="Design",
    question="""
        Suppose that an air lock for materials holds «volume» m³ of air at «start» kPa absolute and
        293 K. A round vent, with $C_d$ = 0.8, is to bring it down to 110 kPa in «seconds» s, when
        the atmosphere is at 100 kPa. If the wall gives no heat, what bore is needed? Three
        ordinates will do. Would heat from the wall call for a wider vent or a narrower one?
        """,
    asks="the bore",
    unit="mm",
    data={
        "volume": Given(8, [4, 5, 6, 10, 12]),
        "start": Given(150, [130, 135, 140, 145]),
        "seconds": Given(20, [10, 15, 25, 30]),
    },
    hints=[
        "The time is inversely proportional to the area, so you need no trial and error.",
        "Find the time for a vent with $C_dA$ = 0.001 m², and then scale it.",
    ],
    worked=r"""
        The ratio 100/«start» is above 0.528, so the vent is not choked. The jet is at
        «in_jet:.2f» K, with a density of «density:.3f» kg/m³. At 110, «middle» and «start» kPa the
        air in the lock is at «t_0:.2f», «t_1:.2f» and 293 K. For a trial vent with $C_dA$ =
        0.001 m², the waits are «w_0:.4f», «w_1:.4f» and «w_2:.4f» s/kPa, and Simpson's rule gives
        «trial:.2f» s.

        We need $C_dA$ to be «trial:.2f»/«seconds» times as great. Divided by 0.8, that is an area
        of «area:.0f» mm², and a bore of **«answer:.1f» mm**.

        Heat from the wall holds the pressure up, so that more air has to leave. Our bore is
        therefore the least that could do. If the time is a promise, allow up to about 1.4 times
        the area.
        """,
    slips={
        "You may have stored V/RT for each pascal. Air that cools stores less.": lambda v: (
            v["answer"] * np.sqrt(1.4)
        ),
        "You may have left out the discharge coefficient.": lambda v: v["answer"] * np.sqrt(0.8),
    },
)
def a_vent_for_an_air_lock(volume: float, start: float, seconds: float) -> Steps:
    middle = (110 + start) / 2
    in_lock = 293 * (np.array([110, middle, start]) / start) ** (2 / 7)
    t_0, t_1 = in_lock[:2]
    in_jet = 293 * (100 / start) ** (2 / 7)
    density = 100e3 / (287 * in_jet)
    outflow = 0.001 * density * np.sqrt(2 * 1004.5 * (in_lock - in_jet))
    w_0, w_1, w_2 = 1000 * volume / (1.4 * 287 * in_lock) / outflow  # s/kPa
    trial = (start - middle) / 3 * (w_0 + 4 * w_1 + w_2)
    area = 1000 * trial / seconds / 0.8  # mm²
    answer = np.sqrt(4 * area / np.pi)
    return locals()


@exercise(
    "How big is the leak?",
    kind="Open question",
    question="""
        Suppose that you test a steel vessel of «volume» m³ for leaks. You pump it up to «first» kPa
        gauge, and «hours» hours later it reads «last» kPa. The room is at 293 K and 100 kPa. With
        so small a difference of pressure, treat the escaping air as a liquid of 1.19 kg/m³. What is
        the leak's effective area, $C_dA$? What else could have moved the gauge, and how would you
        make the result convincing? Enter the effective area.
        """,
    asks="the effective area",
    unit="mm²",
    tolerance=0.03,
    data={
        "volume": Given(20, [10, 15, 30, 40]),
        "first": Given(3, [2.5, 3.5, 4]),
        "last": Given(2, [1.2, 1.5]),
        "hours": Given(2, [3, 4]),
    },
    hints=[
        "Over hours, does the air cool or keep the wall's temperature? That decides $dm/dp$.",
        r"With the gauge pressure $x$, the outflow is $C_dA\sqrt{2\rho x}$. Integrate as for the "
        "butt.",
    ],
    worked=r"""
        The leak is slow, so the air keeps the wall's temperature, and $dm/dp = V/RT$ =
        «storage:.4g» kg/Pa. With the gauge pressure $x$, the outflow is $C_dA\sqrt{2\rho x}$, and

        $$t = \frac{V}{RT}\,\frac{2(\sqrt{x_1} - \sqrt{x_2})}{C_dA\sqrt{2\rho}}$$

        In pascals the two roots differ by «roots:.2f», and $t$ = «seconds» s. So $C_dA$ =
        **«answer:.3f» mm²**.

        The integral is exact, and the doubt is all in the model. One kelvin changes the pressure
        of the shut-in air by about 0.35 kPa, so a cooling of «kelvins:.0f» K would give the whole
        fall with no leak at all. Air that was warmed by the pumping cools in this way. A rising
        barometer lowers the reading too. A good answer lets the air settle first, logs the
        temperature and the barometer, and takes enough readings to see the shape of the curve,
        since a fine crack may not follow the square root. It also asks whether the vessel could
        safely be tested at a higher pressure, where the leak would stand out more.
        """,
    slips={
        "You may have let the air cool as it expands. Over hours the wall keeps it warm.": (
            lambda v: v["answer"] / 1.4
        )
    },
)
def how_big_is_the_leak(volume: float, first: float, last: float, hours: float) -> Steps:
    storage = volume / (287 * 293)  # kg/Pa
    roots = np.sqrt(1000 * first) - np.sqrt(1000 * last)
    seconds = 3600 * hours
    answer = 1e6 * storage * 2 * roots / (seconds * np.sqrt(2 * 1.19))
    kelvins = 293 * (first - last) / (100 + first)
    return locals()
