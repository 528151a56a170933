"""The exercises and the predictions of "The blowing engine"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import FUSS, ZERO_CELSIUS

blanket_or_jacket = Prediction(
    "A blanket or a water jacket",
    question="Two engines draw in the same air and deliver it at the same pressure. One cylinder "
    "is wrapped in a blanket, so that no heat escapes. The other is cooled by running water. "
    "Which engine needs less power?",
    choices={
        "The one in the blanket": "It does lose no energy. But the energy that it keeps is "
        "warmth, and warm air is harder to squeeze.",
        "The cooled one": None,
        "They need the same": "The first and last pressures are the same, but the work depends "
        "on the volumes too.",
    },
    why="Cooled air takes up less room at each pressure, so the piston meets the full pressure "
    "later in its stroke. Throwing heat away saves work.",
)

twice_the_pressure = Prediction(
    "Pushing against twice the pressure",
    question="The reservoir's absolute pressure is doubled, and the air still keeps its "
    "temperature. Count only the part of the stroke after the valve has opened. What happens to "
    "the work that the piston's face does on the air there?",
    choices={
        "It doubles": "The force doubles. But work is force times distance.",
        "It stays the same": None,
        "It halves": "The distance halves. But work is force times distance.",
    },
    why="The air has been squeezed into half the length, so twice the force acts over half the "
    "distance.",
)


@exercise(
    "A fan-maker's estimate",
    kind="Estimate",
    question="""
        A maker of fans treats air as if it were water, and takes the power to be the rise in
        pressure times the flow. Try that on an engine that blows «flow» cubic Fuss of free air a
        second into a reservoir at «reading» Zoll of mercury, with the barometer at «barometer»
        Zoll. (A Zoll of mercury is «zoll» Pa, and a Fuss is «fuss» m.) What power do you estimate?
        When you have checked it, compare it with the adiabatic power. Which area of the indicator
        diagram have you counted by mistake?
        """,
    asks="the estimated power",
    unit="W",
    data={
        "flow": Given(6.07, [4, 5, 8, 10, 12, 15]),
        "reading": Given(3.1, [2.5, 3.5, 4, 5, 6]),
        "barometer": Given(27.2, [26.5, 28]),
        "zoll": Given(3513),
        "fuss": Given(FUSS),
    },
    hints=[
        "Pascals times cubic metres per second are watts. The manometer shows the overpressure.",
        "For the comparison, put the same flow into the formula for adiabatic power. Then "
        "draw the loop for a fluid whose volume does not shrink.",
    ],
    worked=r"""
        The overpressure is «reading» × «zoll» = «overpressure:.0f» Pa, and the flow is $Q_1$ =
        «flow» × «fuss»³ = «volume:.4f» m³/s. Their product is **«answer:.0f» W**.

        The atmosphere has $p_1$ = «outside:.0f» Pa, and the pressure ratio is $r$ = «ratio:.4f».
        With $k = 1.4$ the adiabatic power is $3.5\,p_1Q_1\,(r^{2/7} - 1)$ = «adiabatic:.0f» W, so
        the estimate is «excess:.1f» % too high. You have taken the whole rectangle between the two
        pressures, including the corner to the right of the compression curve.
        """,
    slips={
        "You may have used the absolute pressure. The atmosphere helps on the back of the piston, "
        "so only the overpressure counts.": lambda v: v["ratio"] * v["outside"] * v["volume"],
        "You may have allowed for the air's compression. Give the simple estimate, which does "
        "not.": lambda v: v["adiabatic"],
        "Check that the volume is in cubic metres, and not in cubic Fuss.": lambda v: (
            v["overpressure"] * v["flow"]
        ),
    },
)
def a_fan_makers_estimate(
    flow: float, reading: float, barometer: float, zoll: float, fuss: float
) -> Steps:
    overpressure, outside = reading * zoll, barometer * zoll  # Pa
    volume = flow * fuss**3  # m³/s
    answer = overpressure * volume

    ratio = (barometer + reading) / barometer
    adiabatic = modern.compression_work(volume, outside, ratio * outside)
    excess = 100 * (answer / adiabatic - 1)
    return locals()


@exercise(
    "Bubbles for a sewage works",
    question="""
        A sewage works blows «mass» kg/s of air through the bottom of a tank, which takes «gauge»
        kPa gauge at the blower. The outside air is at 101.3 kPa and «celsius» °C. The blower is not
        cooled, and its adiabatic efficiency is «percent» %. What power does its shaft need?
        """,
    asks="the shaft power",
    unit="kW",
    data={
        "mass": Given(1.5, [0.6, 0.8, 1.2, 2, 2.5]),
        "gauge": Given(60, [45, 50, 70, 80]),
        "celsius": Given(15, [10, 25], slip="kelvin", unit="degC"),
        "percent": Given(72, [65, 78]),
    },
    hints=[
        r"You have a mass flow, so use $p_1Q_1 = \dot mRT_1$.",
        "Find the ratio of the absolute pressures, then the ideal power, then the shaft's.",
    ],
    worked=r"""
        The pressure ratio is $r$ = (101.3 + «gauge»)/101.3 = «ratio:.4f», so $r^{2/7} - 1$ =
        «rise:.4f». At the intake, $\dot mRT_1$ = «mass» × 287 × «kelvin:.2f» W, or «intake:.1f» kW.

        The adiabatic power is 3.5 × «intake:.1f» × «rise:.4f» = «ideal:.1f» kW. The shaft needs
        that divided by «efficiency», or **«answer:.3g» kW**.
        """,
    slips={
        "That is the ideal power. The shaft needs more.": lambda v: v["ideal"],
        "Divide by the efficiency: a real blower needs more than an ideal one.": lambda v: (
            v["ideal"] * v["efficiency"]
        ),
        "You may have used the isothermal power. This blower is not cooled.": lambda v: (
            v["intake"] * np.log(v["ratio"]) / v["efficiency"]
        ),
    },
)
def bubbles(mass: float, gauge: float, celsius: float, percent: float) -> Steps:
    ratio = (101.3 + gauge) / 101.3
    kelvin = celsius + ZERO_CELSIUS
    intake = mass * 287 * kelvin / 1000  # p₁Q₁, in kW
    rise = ratio ** (2 / 7) - 1
    ideal = 3.5 * intake * rise
    efficiency = percent / 100
    answer = ideal / efficiency
    return locals()


@exercise(
    "A card in centimetres",
    question="""
        A compressor has a bore of «bore» mm and a stroke of «stroke» mm, and makes «speed» cycles a
        minute. On the paper its indicator's loop is 8 cm long from end to end, and encloses «area»
        cm². The pencil rises 1 cm for each «spring» kPa. What is the indicated power?
        """,
    asks="the indicated power",
    unit="kW",
    data={
        "bore": Given(200, [160, 180, 250], slip="diameter"),
        "stroke": Given(240, [200, 300]),
        "speed": Given(300, [240, 360]),
        "area": Given(18, [15, 16.5, 20]),
        "spring": Given(80, [60, 100]),
    },
    hints=[
        "The whole length of the loop stands for the swept volume.",
        "How many joules does one square centimetre of the paper stand for?",
    ],
    worked="""
        The piston's area is «piston:.5f» m², so it sweeps «swept:.3f» L. A centimetre along the
        paper stands for an eighth of that, «litres:.4f» L, and a centimetre up it for «spring» kPa.
        So a square centimetre is «joules:.2f» J, and the loop is «work:.0f» J. At «cycles» cycles a
        second, that is **«answer:.3g» kW**.

        The loop's mean height is «area»/8 cm, or «mean:.0f» kPa. Engineers call this the *mean
        effective pressure*: times the swept volume, it gives the work of a cycle.
        """,
    slips={
        "The whole length of the loop is the swept volume, so a centimetre is only a part of "
        "it.": lambda v: 8 * v["answer"],
        "Count the cycles in a second, and not in a minute.": lambda v: 60 * v["answer"],
    },
)
def a_card(bore: float, stroke: float, speed: float, area: float, spring: float) -> Steps:
    piston = np.pi / 4 * (bore / 1000) ** 2  # m²
    swept = piston * stroke  # L, since the stroke is in mm
    litres = swept / 8  # for each cm
    joules = litres * spring  # for each cm²
    work = joules * area
    cycles = speed / 60
    answer = work * cycles / 1000
    mean = area / 8 * spring
    return locals()


@exercise(
    "The space that the piston cannot reach",
    question="""
        A real piston stops short of the cylinder's end. Suppose that it leaves a clearance of
        «percent» % of the swept volume. The air trapped there expands again before any fresh air
        can enter. At constant temperature, what fraction of the swept volume is fresh air, with the
        reservoir at «reading» Zoll and the barometer at «barometer» Zoll of mercury? At what
        pressure ratio does the engine deliver nothing? Enter the ratio.
        """,
    asks="the ratio at which it delivers nothing",
    data={
        "percent": Given(8, [4, 5, 6, 7, 9, 10, 12, 15]),
        "reading": Given(3.1, [2, 2.5, 4, 5]),
        "barometer": Given(27.2, [26.5, 28]),
    },
    hints=[
        "The trapped air starts at the reservoir's pressure. The inlet valve stays shut until it "
        "has fallen to the atmosphere's.",
        "Find its new volume by Boyle's law. Nothing is delivered when its growth takes up the "
        "whole stroke.",
    ],
    worked="""
        Count in swept volumes, and let $r$ be the pressure ratio. By Boyle's law the trapped
        volume «clearance» grows to «clearance» $r$, and so takes «clearance» $(r - 1)$ of the
        stroke. Here $r$ = («barometer» + «reading»)/«barometer» = «ratio:.3f», which leaves
        «fresh:.3f» of the swept volume for fresh air.

        None is left when «clearance» $(r - 1) = 1$, that is, at $r$ = 1 + 1/«clearance» =
        **«answer:.3g»**. So the clearance is trifling for a furnace, and fatal for a high pressure
        in one cylinder.
        """,
    slips={
        "The trapped air can fill the clearance as well as the swept volume.": lambda v: (
            v["answer"] - 1
        ),
        "You may have let the trapped air expand adiabatically. Here it keeps its "
        "temperature.": lambda v: v["answer"] ** 1.4,
    },
)
def the_clearance(percent: float, reading: float, barometer: float) -> Steps:
    clearance = percent / 100
    ratio = (barometer + reading) / barometer
    fresh = 1 - clearance * (ratio - 1)
    answer = 1 + 1 / clearance  # the ratio that makes this zero
    return locals()


@exercise(
    "The compressor that runs hot",
    kind="Diagnosis",
    question="""
        An air compressor has begun to run hot and deliver less. It sweeps «swept» L, and has a
        clearance of «clearance» L. On its card, compression begins at the atmosphere's 100 kPa, and
        reaches «gauge» kPa gauge when the piston has made «percent» % of its stroke. One mechanic
        blames the cooling water, a second the fit of the piston, and a third the delivery valve.
        Find the exponent of the curve. Whom do you believe?
        """,
    asks="the exponent",
    data={
        "swept": Given(4, [3, 3.5, 5]),
        "clearance": Given(0.3, [0.25, 0.35]),
        "gauge": Given(300, [250, 280, 320, 350]),
        "percent": Given(62, [54, 56, 58, 60, 64]),
    },
    hints=[
        "Find the whole volume of the air at each point, and its absolute pressure.",
        "What would the exponent be with no cooling at all? Which way would each leak move it?",
    ],
    worked="""
        The air starts in «swept» + «clearance» = «first:.2f» L. The piston takes away «gone:.2f» L,
        which leaves «last:.2f» L at «absolute» kPa. So $n$ = ln(«absolute»/100) /
        ln(«first:.2f»/«last:.2f») = **«answer:.2f»**.

        With no cooling at all the exponent would rise only to about 1.4, so the water cannot
        explain it. A leak past the piston would make it smaller. The pressure is climbing faster
        than squeezing can make it, which points to air coming in. The third mechanic has the best
        case: hot air that has already been delivered is leaking back through the valve. That
        accounts for the heat and for the lost delivery too.
        """,
    slips={
        "You may have left the clearance out of the volumes.": lambda v: (
            np.log(v["absolute"] / 100) / np.log(v["swept"] / (v["swept"] - v["gone"]))
        ),
        "Use the absolute pressure at both points.": lambda v: (
            np.log(v["gauge"] / 100) / np.log(v["first"] / v["last"])
        ),
    },
    sensible=lambda v: 1.55 < v["answer"] < 1.9,
)
def running_hot(swept: float, clearance: float, gauge: float, percent: float) -> Steps:
    first = swept + clearance  # L
    gone = swept * percent / 100
    last = first - gone
    absolute = gauge + 100  # kPa
    answer = np.log(absolute / 100) / np.log(first / last)
    return locals()


@exercise(
    "What the jacket carries away",
    kind="Derivation",
    question="""
        A cooled compressor takes a gas, whose ratio of specific heats is $k$, along a polytropic
        curve of exponent $n$. What fraction of the work leaves through the wall as heat? Test your
        formula on the two cases that you know.
        """,
    asks="the fraction",
    hints=[
        "Write the polytropic work for one kilogram, with $p_1V_1 = RT_1$, and bring in $T_2$.",
        "By the energy equation, the heat that leaves is the work less $c_p(T_2 - T_1)$.",
    ],
    worked=r"""
        On the curve $T_2 = T_1r^{(n-1)/n}$, so the work for each kilogram is

        $$w = \frac{n}{n-1}\,R\,(T_2 - T_1).$$

        Of this the gas carries off $c_p(T_2 - T_1)$, where $c_p = kR/(k-1)$, and the rest leaves as
        heat. Divide by $w$, and the temperatures cancel. The fraction is
        **$\dfrac{k - n}{n(k - 1)}$**.

        It is 1 at $n = 1$ and 0 at $n = k$, as it should be. For air with $n$ = 1.3 it is only
        «percent:.0f» %, so most of the work still leaves with the hot air.
        """,
)
def the_jacket() -> Steps:
    n, k, R, rise = sp.symbols("n k R rise", positive=True)
    work = n / (n - 1) * R * rise  # the rise is T₂ − T₁
    kept = k * R / (k - 1) * rise
    answer = sp.factor((work - kept) / work)
    percent = 100 * answer.subs({n: 1.3, k: 1.4})
    return locals()


@exercise(
    "Two stages",
    kind="Design",
    question=r"""
        Air at «celsius» °C, with $k$ = «k», is to be compressed to «ratio» times its
        pressure in two adiabatic cylinders, and cooled to its first temperature between them.
        Choose the first stage's pressure ratio so that the work is least. When you have checked
        it, find how much work is saved, and how hot the air gets. What would be the limit with
        very many stages?
        """,
    asks="the first stage's pressure ratio",
    data={
        "celsius": Given(20, [5, 10, 15, 25, 30]),
        "k": Given(1.4),
        "ratio": Given(8, [5, 6, 7, 9, 10, 11, 12, 14, 15, 16, 18, 20]),
    },
    hints=[
        "After the cooling, how does $pV$ compare with its value at the start?",
        "If the first stage has the ratio $u$, the second has $r/u$. Add their adiabatic works, "
        "and set the derivative with respect to $u$ to zero.",
    ],
    worked=r"""
        After cooling, $pV$ is what it was at the start, so both stages obey the same formula. With
        $j = (k - 1)/k$ = «power:.4f», and the ratios $u$ and $r/u$, the work is

        $$W = \frac{p_1V_1}{j}\left[u^j + (r/u)^j - 2\right].$$

        Its derivative is zero when $u^j = (r/u)^j$. So the best choice gives the stages equal
        ratios, and $u = \sqrt{«ratio»}$ = **«answer:.2f»**.

        The work is «double:.3f» $p_1V_1$, against $(r^j - 1)\,p_1V_1/j$ = «single:.3f» $p_1V_1$
        in one cylinder, a saving of «saving:.0f» %. The absolute temperature rises by the factor
        $u^j$, so the air leaves each stage at «warm:.0f» °C, where one cylinder would bring it
        to «hot:.0f» °C.

        With many stages the path hugs the isothermal curve. The work falls to $p_1V_1\ln r$ =
        «isothermal:.3f» $p_1V_1$, which saves «limit:.0f» %.
        """,
    slips={
        "You may have given the stages equal rises of pressure. The work depends on their "
        "ratios.": lambda v: (1 + v["ratio"]) / 2,
        "You may have halved the whole ratio. The stages' ratios multiply; they do not "
        "add.": lambda v: v["ratio"] / 2,
    },
)
def two_stages(celsius: float, k: float, ratio: float) -> Steps:
    power = (k - 1) / k
    answer = np.sqrt(ratio)  # equal ratios in the two stages

    # The works, as multiples of pV
    single = (ratio**power - 1) / power
    double = 2 * (answer**power - 1) / power
    isothermal = np.log(ratio)
    saving, limit = 100 * (1 - double / single), 100 * (1 - isothermal / single)

    kelvin = celsius + ZERO_CELSIUS
    warm = kelvin * answer**power - ZERO_CELSIUS
    hot = kelvin * ratio**power - ZERO_CELSIUS
    return locals()


@exercise(
    "Turning the workshop's pressure down",
    kind="Open question",
    question="""
        Suppose that a workshop uses «flow» L/s of free air, at 100 kPa, for «hours» hours a year.
        Its one-stage compressor delivers at «gauge» kPa gauge, with an adiabatic efficiency of
        75 %. A wider main would let you lower that by «cut» kPa. How much energy would this save in
        a year, if the flow and the efficiency stay the same?

        The owner can afford only one improvement: the wider main, a hunt for leaks, or a two-stage
        machine. Which would you advise, and what would you measure first?
        """,
    asks="the energy saved in a year",
    unit="kWh",
    tolerance=0.03,
    data={
        "flow": Given(100, [60, 80, 120, 150]),
        "hours": Given(4000, [2000, 3000, 6000]),
        "gauge": Given(700, [650, 750, 800]),
        "cut": Given(100, [80, 120]),
    },
    hints=[
        "Find the shaft power at each pressure. Keep four digits, since you need the difference.",
        "Put each of the three improvements as a percentage of the present power.",
    ],
    worked=r"""
        Here $p_1Q_1$ = «intake:.1f» kW, and the ratio falls from «high» to «low». The shaft power,
        $3.5\,p_1Q_1(r^{2/7} - 1)/0.75$, falls from «before:.2f» to «after:.2f» kW. In «hours» hours
        that saves about **«answer:.3g» kWh**, or «share:.0f» % of the whole.

        A good answer puts the other two on the same scale. Two equal stages, with full cooling
        between them and the same efficiency, would save «staged:.0f» %, but need a new machine.
        The power is proportional to the flow, so mending leaks saves whatever share of the air is
        leaking, and you do not know that share. You could measure it cheaply, by timing the fall of
        pressure in a system of known volume when the tools and the compressor are idle.

        The advice then turns on that figure, on the prices, and on how long the old machine will
        last. The savings do not simply add: each improvement leaves less for the next to save.
        """,
    slips={
        "Divide the ideal power by the efficiency.": lambda v: 0.75 * v["answer"],
        "The power is not proportional to the gauge pressure.": lambda v: (
            v["before"] * v["hours"] * v["cut"] / v["gauge"]
        ),
    },
)
def turning_it_down(flow: float, hours: float, gauge: float, cut: float) -> Steps:
    intake = 100 * flow / 1000  # p₁Q₁, in kW
    high, low = (100 + gauge) / 100, (100 + gauge - cut) / 100
    before = 3.5 * intake * (high ** (2 / 7) - 1) / 0.75
    after = 3.5 * intake * (low ** (2 / 7) - 1) / 0.75
    answer = (before - after) * hours
    share = 100 * (1 - after / before)
    staged = 100 * (1 - 2 * (high ** (1 / 7) - 1) / (high ** (2 / 7) - 1))
    return locals()
