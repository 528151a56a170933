"""The exercises and the predictions of "Chimneys and gas mains"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sources import colding_draught as colding
from hydrobook.units import FOD, GRAVITY, TOMME, ZERO_CELSIUS


def _height(stack: float, outside: float) -> float:
    """The explorer's chimney in metres, for three tommer of small coal and temperatures in °C."""
    needed = colding.fire_draught(3, "small coal") * 1000 * GRAVITY * TOMME  # Pa
    return float(needed / modern.stack_draught(1, stack + ZERO_CELSIUS, outside + ZERO_CELSIUS))


a_summer_day = Prediction(
    "A summer day",
    question="Suppose that the gas in the stack is at 60 °C. On a day at 0 °C, the fire needs a "
    f"chimney {_height(60, 0):.0f} m tall. How tall must it be to give the same draught on a day "
    "at 30 °C?",
    value=lambda: _height(60, 30),
    unit="m",
    low="The summer air is only a tenth lighter, so a little more height seems enough. But the "
    "draught comes from the small difference between two densities.",
    high="The height does grow without limit as the day nears the stack's temperature. But this "
    "day has come only half way.",
    why="The warm day takes away over half of the difference in density between the air and the "
    f"gas, so the chimney must be {_height(60, 30):.0f} m tall, or "
    f"{_height(60, 30) / _height(60, 0):.1f} times its winter height. A stack at 300 °C has more "
    f"to spare, and needs only {_height(300, 30) / _height(300, 0):.1f} times its own.",
)


where_to_build_the_gasworks = Prediction(
    "Where to build the gasworks",
    question="A town stands on a hillside, and its gas is about half as dense as air. Where should "
    "the gasworks be, if the farthest lamp is to get the most pressure?",
    choices={
        "At the top of the town": "That is right for a water tower, since water is heavier than "
        "the air around its pipe.",
        "At the bottom of the town": None,
        "It makes no difference": "The gas weighs very little, but the pressure that feeds a lamp "
        "is very small too.",
    },
    why="A lamp feels the pressure of the gas above that of the air beside it. Going uphill, the "
    "air's pressure falls faster than the gas's, so the difference grows.",
)


@exercise(
    "The door of a tall building",
    question="""
        A heated office block is «height» m tall, and it is «outside» °C in the street. Its stairs
        and lift shafts join all the floors, and its small leaks are spread evenly from bottom to
        top. Roughly what force does the air put on a shut street door of «door» m²? Which way?
        """,
    kind="Estimate",
    asks="the size of the force",
    unit="N",
    tolerance=0.15,
    data={
        "height": Given(120, [40, 50, 60, 80, 160, 200, 250]),
        "outside": Given(-5, [-20, -15, -10, 0]),
        "door": Given(2, [1.8, 2.5, 3]),
    },
    hints=[
        "Choose a temperature for the offices. If the leaks are even, where is the neutral plane?"
    ],
    worked="""
        Take 20 °C inside, so that the densities are 1.204 kg/m³ inside and «heavy:.3f» kg/m³
        outside. The gauge pressure changes by «per_metre:.2f» Pa in each metre. With even leaks the
        neutral plane is about half way up, «depth» m above the door, so the suction there is
        «suction:.0f» Pa. On «door» m² that makes about **«answer:.2g» N**, inwards.

        That is the weight of «mass:.0f» kg. A revolving door avoids the trouble, since the pushes
        on its leaves balance about its axis.
        """,
    slips={
        "The whole draught is shared between the leaks below and those above.": (
            lambda v: 2 * v["answer"]
        )
    },
)
def the_door_of_a_tall_building(height: float, outside: float, door: float) -> Steps:
    light, heavy = 353 / 293.15, 353 / (outside + 273.15)  # kg/m³
    per_metre = 9.81 * (heavy - light)  # Pa/m
    depth = height / 2  # below the neutral plane
    suction = per_metre * depth
    answer = suction * door
    mass = answer / 9.81
    return locals()


@exercise(
    "A coke fire",
    question=r"""
        Coke lies «depth» tommer deep, and the stack is at «stack» °C. Take $\rho'$ from the gas
        law. What is the least height by Colding's rule (7) on his good day, which is dry and at 0
        °C? And on his bad day? Enter the height for the good day, in metres (a fod is 0.314 m).
        """,
    kind="Calculation",
    asks="the height on the good day",
    unit="m",
    data={
        # The height is in proportion to the depth, so this slip gives the height left in fod.
        "depth": Given(6, [3, 3.5, 4, 4.5, 5, 5.5, 6.5, 7, 7.5, 8, 9, 10], slip="fod"),
        # Only the temperatures for which Colding gives a weather factor
        "stack": Given(200, [100, 130, 300, 400], slip="kelvin", unit="degC"),
    },
    hints=[
        "The fire sets the draught, and the stack's temperature sets what each fod of it draws.",
        r"Find $Z$ from the rule for coke. $\rho'$ is the absolute temperature of freezing air "
        "over that of the gas. Then (7) takes $Z$ in tommer, and gives $H$ in fod.",
    ],
    worked=r"""
        The fire needs the draught $Z$ = 0.04 × «depth» = «draught» tommer. The good day is at
        0 °C, so the gas law gives $\rho'$ = 273 K / «kelvin:.0f» K = «ratio:.3f». By (7),
        $H$ = 70 × «draught» / (1 − «ratio:.3f») = «good:.1f» fod. A fod is 0.314 m, so that is
        **«answer:.3g» m**.

        Colding's factor for a stack at «stack» °C is «factor». The bad day therefore needs
        «bad:.0f» fod, or «bad_metres:.1f» m. The chimney must draw in all weathers, so that is the
        least that may be built.
        """,
    slips={
        "A ratio of temperatures in °C leaves the gas no weight at all. Use kelvin.": (
            lambda v: 70 * v["draught"] * FOD
        ),
        "That is the height for the bad day. The box asks for the good one.": (
            lambda v: v["bad_metres"]
        ),
    },
    sensible=lambda v: v["bad_metres"] < 35,
)
def a_coke_fire(depth: float, stack: float) -> Steps:
    draught = colding.fire_draught(depth, "coke")  # tommer of water
    kelvin = stack + ZERO_CELSIUS
    ratio = ZERO_CELSIUS / kelvin  # ρ′
    good = colding.chimney_height(draught, ratio)  # fod, by (7)
    answer = good * FOD  # m

    # Colding's factors for the bad day, by the stack's temperature
    celsius = [50, 100, 130, 200, 300, 400]
    factor = np.interp(stack, celsius, [2.1, 1.6, 1.5, 1.4, 1.36, 1.33])
    bad, bad_metres = factor * good, factor * answer
    return locals()


@exercise(
    "A kiln in two seasons",
    question="""
        The gas from a kiln at sea level runs along «flue» m of level flue and up a stack «height» m
        tall, at «stack» °C. Both have a bore of «bore» m, and $f$ = 0.04. The fire, the inlet and
        the bend together have a loss coefficient of «fittings», on the speed in the stack. What is
        the mass flow on a day at 25 °C, and how much greater is it at −15 °C? Enter the flow at 25
        °C.
        """,
    kind="Calculation",
    asks="the mass flow at 25 °C",
    unit="kg/s",
    data={
        "flue": Given(6, [4, 8, 10]),
        "height": Given(12, [8, 10, 15]),
        "stack": Given(250, [150, 200, 300]),
        "bore": Given(0.4, [0.3, 0.5], slip="diameter"),
        "fittings": Given(6, [4, 5, 8]),
    },
    hints=[
        "Only the stack draws, but both flue and stack have friction. Remember the exit.",
        "Find the speed from the chimney equation, and then use the density of the hot gas.",
    ],
    worked=r"""
        The gas has $\rho_i$ = «light:.4f» kg/m³, and the summer air 1.1840 kg/m³, so the draught is
        9.81 × «height» × (1.1840 − «light:.4f») = «draught:.1f» Pa. The duct is «length» m long,
        and the bracket is 1 + 0.04 × «length»/«bore» + «fittings» = «bracket:.2f». So $v^2$ is
        2 × «draught:.1f»/(«light:.4f» × «bracket:.2f»), and $v$ = «speed:.2f» m/s. Through
        «area:.4f» m² that carries **«answer:.3g» kg/s**.

        In winter the air has 1.3674 kg/m³, and the draught is «winter:.1f» Pa. The flow goes as its
        square root, and is «more:.0f» % greater.
        """,
    slips={
        "It is the hot gas that goes up the stack, so use its density for the mass flow.": (
            lambda v: v["answer"] * v["heavy"] / v["light"]
        )
    },
)
def a_kiln_in_two_seasons(
    flue: float, height: float, stack: float, bore: float, fittings: float
) -> Steps:
    light, heavy = 353 / (stack + 273.15), 353 / 298.15  # kg/m³
    draught = 9.81 * height * (heavy - light)  # Pa
    length, area = flue + height, np.pi / 4 * bore**2
    bracket = 1 + 0.04 * length / bore + fittings
    speed = np.sqrt(2 * draught / (light * bracket))
    answer = light * area * speed

    winter = 9.81 * height * (353 / 258.15 - light)
    more = 100 * (np.sqrt(winter / draught) - 1)
    return locals()


@exercise(
    "Gas for the lower town",
    question="""
        A main of «bore» mm bore and «length» m long carries gas at «speed» m/s to a street that is
        «drop» m *below* the works. The gas has a density of 0.55 kg/m³, and the air 1.25 kg/m³.
        Take $f$ = 0.035, and count only the wall's loss. What gauge pressure must the works keep,
        if the street is to have 200 Pa?
        """,
    kind="Calculation",
    asks="the gauge pressure at the works",
    unit="Pa",
    difference=True,
    data={
        "bore": Given(150, [100, 125, 200], slip="diameter"),
        "length": Given(1200, [600, 800, 1500]),
        "speed": Given(1.5, [1.2, 2]),
        "drop": Given(25, [15, 20, 30, 40]),
    },
    hints=["A light gas gains gauge pressure as it climbs. What does it do on the way down?"],
    worked=r"""
        The dynamic pressure is 0.55 × «speed»²/2 = «dynamic:.4f» Pa, and $fL/D$ = «wall:.1f», so
        the wall takes «friction:.0f» Pa. The descent takes another
        (1.25 − 0.55) × 9.81 × «drop» = «descent:.0f» Pa. With the street's 200 Pa, the works must
        keep **«answer:.0f» Pa** (from the unrounded terms).
        """,
    slips={
        "Going downhill helps water, but this gas is lighter than the air.": (
            lambda v: v["answer"] - 2 * v["descent"]
        ),
        "The air outside has weight too, and a gauge pressure is counted from it.": (
            lambda v: 200 + v["friction"] - 0.55 * 9.81 * v["drop"]
        ),
    },
)
def gas_for_the_lower_town(bore: float, length: float, speed: float, drop: float) -> Steps:
    dynamic = 0.55 * speed**2 / 2  # Pa
    wall = 0.035 * length / (bore / 1000)
    friction = wall * dynamic
    descent = (1.25 - 0.55) * 9.81 * drop
    answer = 200 + friction + descent
    return locals()


@exercise(
    "A long flue",
    question=r"""
        Do this one as Colding would, in his units. The boiler of his example, whose gas has
        $\rho' = 2/3$, is moved «length» fod from its chimney. The flue is level and «bore» fod
        wide, and the gas runs through it at «speed» fod/s. By his law of friction, its wall takes
        the head $h_f = 0.000286\,(1 + 1/v)\,v^2L/D$, in fod of the gas. How much taller must the
        chimney be, by his rule (7)?
        """,
    kind="Calculation",
    asks="the extra height",
    unit="fod",
    tolerance=0.04,
    data={
        "length": Given(100, [50, 60, 80, 120, 150, 200]),
        "bore": Given(1.5, [1, 1.25, 1.75, 2], slip="diameter"),
        "speed": Given(6, [4, 4.5, 5, 5.5]),
    },
    hints=[
        "A level flue draws nothing, and its loss is added to the fire's draught $Z$.",
        r"The gas has $\rho'/770$ of water's density. Turn $h_f$ into fod of water and then into "
        "tommer, and put it for $Z$ in (7).",
    ],
    worked=r"""
        Count only the wall friction of the flue, since the inlet and the velocity head are already
        paid for:

        $h_f$ = 0.000286 × (1 + 1/«speed») × «length»/«bore» × «speed»² = «head:.4g» fod of gas.

        That presses as hard as «head:.4g» × (2/3)/770 = «loss:.3g» fod of
        water. Twelve tommer make a fod, so $Z$ grows by «draught:.3g» tommer. By (7), the chimney
        must grow by 70 × «draught:.3g» / (1 − 2/3) = **«answer:.2f» fod**.

        That is «percent:.0f» % of his 38 fod. The flue is level, and gives no
        draught in return for its friction. His (6) would ask for only «by_six:.2f» fod, since it
        has 64 where (7), with its allowance for other losses, has 70.
        """,
    slips={
        "You may have counted the inlet and the velocity head again. They are already paid for.": (
            lambda v: v["answer"] * (1 + 0.016 * 2.5 / v["wall"])
        ),
        "Check the unit of the flue's loss: it comes in fod, but the draught is in tommer.": (
            lambda v: v["answer"] / 12
        ),
        "That is the extra height by his (6). His (7) has 70 in place of 64.": (
            lambda v: v["by_six"]
        ),
    },
    sensible=lambda v: v["answer"] > 0.6,
)
def a_long_flue(length: float, bore: float, speed: float) -> Steps:
    ratio = 2 / 3  # ρ′
    wall = 0.000286 * (1 + 1 / speed) * length / bore
    head = wall * speed**2  # fod of gas
    loss = head * ratio / 770  # fod of water
    draught = 12 * loss  # tommer
    answer = colding.chimney_height(draught, ratio)  # fod, by (7)
    by_six = answer * 64 / 70
    percent = 100 * answer / 38
    return locals()


@exercise(
    "The stove that smokes",
    question="""
        A stove at sea level has a stack «height» m tall. It burns well once it is hot, but if it is
        lit while the kitchen's extractor fan is running, smoke pours into the room. It is
        «outside» °C outside, and a gauge shows that the fan holds the room «suction» Pa below the
        air outside at the stove's level. The owner suspects a blockage. What do you suspect? How
        much warmer than the outside air must the stack be, before its gas will rise at all?
        """,
    kind="Diagnosis",
    asks="the difference of temperature",
    unit="K",
    difference=True,
    data={
        "height": Given(6, [4, 5, 7, 8]),
        "outside": Given(10, [0, 5, 15]),
        "suction": Given(12, [8, 10, 15]),
    },
    hints=[
        "When the gas is just about to rise, there is no flow and so there are no losses.",
        "The stack's draught must equal the room's suction. Find the density that this needs.",
    ],
    worked=r"""
        A blockage would spoil the hot stove too. The fan and the stack are competing for the room's
        air, and while the stack is cool the fan wins, and takes air *down* it.

        They balance when $(\rho_o - \rho_i)gH$ = «suction» Pa, so the densities must differ by
        «suction»/(9.81 × «height») = «less:.4f» kg/m³. The air has «heavy:.4f» kg/m³, which leaves
        «light:.4f» kg/m³ for the gas. Its temperature is 353/«light:.4f» = «kelvin:.1f» K, or
        **«answer:.3g» K** above the air's. To test the diagnosis, open a window: that relieves the
        suction, and would do nothing for a blockage.
        """,
)
def the_stove_that_smokes(height: float, outside: float, suction: float) -> Steps:
    heavy = 353 / (outside + 273.15)  # kg/m³
    less = suction / (9.81 * height)
    light = heavy - less
    kelvin = 353 / light
    answer = kelvin - (outside + 273.15)
    return locals()


@exercise(
    "A roof vent for a foundry",
    question="""
        A foundry at sea level needs «flow» kg/s of fresh air to keep its hall at «inside» °C, on a
        still day at 25 °C. The air enters by «low» m² of openings near the floor, and is to leave
        by a vent «height» m above them. Both have $K$ = 2.7. What area does the vent need? Above
        what height would an open window let air out, and not in? Enter the area.
        """,
    kind="Design",
    asks="the vent's area",
    unit="m²",
    data={
        "flow": Given(10, [6, 8, 12]),
        "inside": Given(37, [35, 40]),
        "low": Given(8, [7, 10, 12]),
        "height": Given(12, [10, 14, 16]),
    },
    hints=[
        "What suction do the low openings need, to pass the flow? That places the neutral plane.",
        "The rest of the draught is left to drive the same mass of warm air through the vent.",
    ],
    worked=r"""
        The densities are 1.1840 kg/m³ outside and «light:.4f» kg/m³ inside, so each metre draws
        «per_metre:.3f» Pa, and the hall «draught:.2f» Pa. The low openings need the suction
        $K\dot m^2/2\rho_oA_1^2$ = «suction:.2f» Pa, which leaves «left:.2f» Pa for the vent. Its
        area is $\dot m\sqrt{K/2\rho_ip_g}$, or **«answer:.3g» m²**.

        The neutral plane is «suction:.2f»/«per_metre:.3f» = «plane:.1f» m above the low openings,
        and a small window higher than that would let air out.
        """,
    slips={
        "The vent does not get the whole draught. The low openings take their share.": (
            lambda v: v["answer"] * np.sqrt(v["left"] / v["draught"])
        )
    },
    sensible=lambda v: 0.15 < v["plane"] / v["height"] < 0.65,
)
def a_roof_vent_for_a_foundry(flow: float, inside: float, low: float, height: float) -> Steps:
    light, heavy = 353 / (inside + 273.15), 353 / 298.15  # kg/m³
    per_metre = 9.81 * (heavy - light)  # Pa/m
    draught = per_metre * height
    suction = 2.7 * flow**2 / (2 * heavy * low**2)
    left = draught - suction
    answer = flow * np.sqrt(2.7 / (2 * light * left))
    plane = suction / per_metre
    return locals()


@exercise(
    "The best temperature",
    question=r"""
        A hotter stack draws harder, but its gas is thinner. The air outside is at the absolute
        temperature $T_o$. If the whole draught is spent on losses proportional to $\rho v^2$, at
        what stack temperature is the *mass* flow greatest? Give it in terms of `T_o`. Would you
        run a boiler there?
        """,
    kind="Derivation",
    asks="the stack's absolute temperature",
    hints=[
        r"Write the mass flow through unit area, the flux $\rho_i v$, in terms of the draught.",
        r"Its square goes as $\rho_i\,\Delta p_s$. Write both factors in $T_i$, by the gas "
        "law and the stack formula, and set the derivative to zero.",
    ],
    worked=r"""
        Since $\Delta p_s \propto \rho_i v^2$, the mass flux $\rho_i v$ goes as
        $\sqrt{\rho_i\,\Delta p_s}$.
        The density goes as $1/T_i$ and the draught as $1/T_o - 1/T_i$, so the flux goes as
        $\sqrt{T_i - T_o}/T_i$. Its square has the derivative $(2T_o - T_i)/T_i^3$, which is zero
        at $T_i = «answer»$.

        So the flow peaks when the gas is at **twice the absolute temperature of the air**, about
        «celsius:.1g» °C on a 15 °C day. The peak is flat, and every degree in the stack is heat
        thrown away: at 150 °C you still have «percent:.0f» % of the flow.
        """,
)
def the_best_temperature() -> Steps:
    T_i, T_o = sp.symbols("T_i T_o", positive=True)
    density, draught = 1 / T_i, 1 / T_o - 1 / T_i  # constant factors omitted
    flux_squared = density * draught
    (answer,) = sp.solve(flux_squared.diff(T_i), T_i)

    # A day at 15 °C, and a stack at 150 °C in place of the best
    day = {T_o: ZERO_CELSIUS + 15}
    celsius = answer.subs(day) - ZERO_CELSIUS
    share = sp.sqrt(flux_squared / flux_squared.subs(T_i, answer))
    percent = 100 * share.subs(day).subs(T_i, ZERO_CELSIUS + 150)
    return locals()


@exercise(
    "A boiler in the mountains",
    question=r"""
        A boiler works well at sea level, where the barometer reads 101.3 kPa, with a stack «height»
        m tall. Its twin is to pass the same mass flow in a mountain town, at «pressure» kPa.
        Suppose that the temperatures and the bore are the same, that every loss goes as $\rho v^2$,
        and that any added height has no friction. What height does the stack need? Would you build
        it so, or widen the stack and the grate, or run the gas hotter, or fit a fan? Enter the
        height.
        """,
    kind="Open question",
    asks="the height",
    unit="m",
    data={
        "height": Given(15, [8, 9, 10, 12, 14, 16, 18, 20, 22]),
        "pressure": Given(75, [65, 68, 70, 72, 78, 80, 85]),
    },
    hints=["The barometer changes what each metre draws. It also changes the speed of the gas."],
    worked=r"""
        Both densities fall to «pressure»/101.3 = «share:.3f» of what they were, and so does the
        draught of each metre. With $\rho v$ fixed, each loss grows by 1/«share:.3f». The height
        must make up for both, and is «height»/«share:.3f»² = **«answer:.1f» m**.

        The rest is judgement. A good answer notices that the added height does have friction, and
        lets the gas cool, so this figure is too low; against that, the mountain's warmest day may
        be cooler. Wider passages cut the speed, and the losses with its square, but if the fire
        takes most of the draught it is the grate that must grow. Hotter gas wastes fuel for as long
        as the boiler runs. A fan needs very little power, but it needs upkeep, and stops in a power
        cut. To decide, you would want to know how the losses are shared, the local weather, and the
        prices of fuel and of building.
        """,
    slips={
        "Each metre draws less, but the thinner gas must also move faster, and so loses more.": (
            lambda v: v["height"] / v["share"]
        )
    },
)
def a_boiler_in_the_mountains(height: float, pressure: float) -> Steps:
    share = pressure / 101.3  # of the densities at sea level
    answer = height / share**2
    return locals()
