"""The exercises and the predictions of "Three balances"."""

import numpy as np
import sympy as sp

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise

three_tubes = Prediction(
    "Three glass tubes",
    question="Water flows through a level pipe that narrows to a throat of half its area, and "
    "then widens gently again. Tube 1 stands before the throat, tube 2 on it, and tube 3 after it. "
    "In which does the water stand lowest?",
    choices={
        "In tube 1": "It seems that the water must be squeezed in the throat, and press harder "
        "from there on. But water is hardly squeezed at all: it gets through by going faster.",
        "In tube 2": None,
        "In tube 3": "Friction does take a little pressure all along the pipe. But water can flow "
        "towards a higher pressure, if it slows down as it goes.",
    },
    why="The water has to speed up to pass the throat, and only a higher pressure behind it can "
    "make it do so. Afterwards it slows down again, which takes a higher pressure ahead.",
)

a_bend_at_night = Prediction(
    "A bend at night",
    question="By day a town's main carries water round a corner at about 2 m/s, at four "
    "atmospheres above the pressure outside. At night the flow stops, and the pressure stays the "
    "same. What happens to the force that is needed to hold the bend?",
    choices={
        "It vanishes": "No water is being turned, so no momentum changes. But pressure pushes "
        "whether the water moves or not.",
        "It falls by about half": "There are two causes, pressure and momentum, but they are far "
        "from equal.",
        "It hardly changes": None,
    },
    why="On each square metre of the bore the pressure gives about 400 kN, and the momentum of "
    "water at 2 m/s gives only 4 kN.",
)


@exercise(
    "A hand in the wind",
    kind="Estimate",
    question="Your open hand faces a wind of «wind» km/h. Take it as a plate of «area» cm², and "
    "the density of air as 1.2 kg/m³. Roughly how hard does the wind push on it?",
    asks="the force",
    unit="N",
    tolerance=0.15,
    data={
        "wind": Given(100, range(50, 125, 5)),
        "area": Given(150, [110, 120, 130, 140, 160, 170]),
    },
    hints=[
        "The air comes to rest at the middle of your palm. What is its gauge pressure there?",
        "Suppose that this pressure acts on the whole palm, and the atmosphere's on the back.",
    ],
    worked=r"""
        The wind's speed is «speed:.1f» m/s. Where it is brought to rest, its pressure rises by
        $\rho v^2/2$ = «pressure:.0f» Pa. On «square_metres:.3f» m² that makes
        about **«answer:.2g» N**, the weight of «grams:.2g» grams.

        We have made two errors that pull opposite ways. The pressure falls off towards the edges
        of the palm, and the eddies behind the hand are below the pressure of the atmosphere.
        Bernoulli's equation cannot tell us about those eddies, so this is only an estimate.
        """,
    slips={"The speed must be in m/s.": lambda v: v["answer"] * 3.6**2},
)
def a_hand_in_the_wind(wind: float, area: float) -> Steps:
    speed = wind / 3.6  # m/s
    pressure = 1.2 * speed**2 / 2  # Pa, gauge
    square_metres = area / 1e4
    answer = pressure * square_metres
    grams = 1000 * answer / 9.81
    return locals()


@exercise(
    "Filling with the plug out",
    question="A hose of «bore» mm bore delivers water at «speed» m/s into an upright round tank, "
    "«width» m across. At this moment a drain is taking «drain» L/s out. How fast is the level "
    "rising?",
    asks="the rate of rise",
    unit="mm/s",
    data={
        "bore": Given(50, [45, 55, 60], slip="diameter"),
        "speed": Given(2.5, [2, 3, 3.5]),
        "width": Given(1.2, [0.8, 1, 1.5]),
        "drain": Given(1.5, [1, 2]),
    },
    hints=[
        "Take the tank as the control volume. The flow is not steady: water is being stored.",
        "The volume stored each second is the tank's plan area times the rate of rise.",
    ],
    worked="""
        The hose's area is «hose:.4g» m², so it brings $Q = Av$ = «inflow:.2f» L/s. Less the drain,
        that leaves «stored:.2f» L/s to be stored. Spread over the tank's «plan:.3f» m², it raises
        the level by **«answer:.2f» mm/s**. (A litre on a square metre is a millimetre deep.)
        """,
    slips={"You have left out the drain.": lambda v: v["inflow"] / v["plan"]},
)
def filling_with_the_plug_out(bore: float, speed: float, width: float, drain: float) -> Steps:
    hose = np.pi / 4 * (bore / 1000) ** 2  # m²
    inflow = 1000 * hose * speed  # L/s
    stored = inflow - drain
    plan = np.pi / 4 * width**2  # m²
    answer = stored / plan
    return locals()


@exercise(
    "A manometer across a filter",
    question="The two legs of a U-tube are joined to a level water pipe, one on each side of a "
    "filter. The U hangs below the pipe. Its bottom holds a liquid of density «density» kg/m³, and "
    "water fills the rest. The liquid stands «reading» mm higher in the downstream leg. By how "
    "much does the pressure fall across the filter?",
    asks="the fall in pressure",
    unit="kPa",
    difference=True,
    data={
        "density": Given(1600, [1500, 1750, 1900, 2950]),
        "reading": Given(350, range(120, 620, 20)),
    },
    hints=[
        "Walk from one end of the tube to the other, adding ρg times each descent and taking off "
        "each climb. Call the unknown depth of the U anything you like: it will cancel.",
    ],
    worked=r"""
        At the level of the lower surface of the liquid, the two legs have the same pressure.
        Above that level, for the height $h$, one leg holds water and the other the heavy liquid.
        Higher still both hold water, and those columns cancel. So
        $p_1 - p_2 = (\rho_m - \rho)gh$, which is «excess» × 9.81 × «height» Pa, or
        **«answer:.3g» kPa**. The nearer the liquid's density is to water's, the longer the reading
        for a given pressure. That is how small differences are measured.
        """,
    slips={
        "The other leg holds water over the same height, and that has weight too.": lambda v: (
            v["answer"] * v["density"] / v["excess"]
        )
    },
)
def a_manometer_across_a_filter(density: float, reading: float) -> Steps:
    excess = density - 1000  # kg/m³
    height = reading / 1000  # m
    answer = excess * 9.81 * height / 1000
    return locals()


@exercise(
    "Which way is it flowing?",
    kind="Diagnosis",
    question="A pipe with no pump in it carries «flow» L/s of water, but nobody has noted in which "
    "direction. At A its bore is 100 mm and a gauge reads «at_a» kPa. At B, which is «rise» m "
    "higher, its bore is 200 mm and a gauge reads «at_b» kPa. A colleague says that the water must "
    "run from A to B, since A has the higher pressure. Is that right? How much head is lost "
    "between the two?",
    asks="the head lost",
    unit="m",
    data={
        "flow": Given(30, [20, 25, 35]),
        "at_a": Given(180, [170, 175, 185]),
        "at_b": Given(150, [145, 155, 160]),
        "rise": Given(6, [5, 7, 8]),
    },
    sensible=lambda v: v["answer"] > 1.5,
    hints=[
        "Work out the total head at each gauge, with all three of its terms.",
        "With no pump, the total head can only fall in the direction of flow.",
    ],
    worked="""
        The velocities are «speed_a:.2f» m/s at A and «speed_b:.3f» m/s at B. Measure heights from
        A, and add height, pressure head and velocity head.

        At A: 0 + «pressure_a:.2f» + «kinetic_a:.2f» = «head_a:.2f» m.

        At B: «rise» + «pressure_b:.2f» + «kinetic_b:.2f» = «head_b:.2f» m.

        B has the greater total head, so the water runs from B to A, towards the higher pressure,
        and loses **«answer:.2f» m** on the way (from the unrounded heads). Your colleague has
        looked at one term of three.
        """,
    slips={
        "You have left out the velocity heads.": lambda v: (
            v["answer"] + v["kinetic_a"] - v["kinetic_b"]
        )
    },
)
def which_way_is_it_flowing(flow: float, at_a: float, at_b: float, rise: float) -> Steps:
    speed_a = flow / 1000 / (np.pi / 4 * 0.1**2)  # m/s
    speed_b = flow / 1000 / (np.pi / 4 * 0.2**2)
    kinetic_a, kinetic_b = speed_a**2 / 19.62, speed_b**2 / 19.62  # m
    pressure_a, pressure_b = at_a / 9.81, at_b / 9.81  # m
    head_a = pressure_a + kinetic_a
    head_b = rise + pressure_b + kinetic_b
    answer = head_b - head_a
    return locals()


@exercise(
    "A siphon over a bank",
    kind="Design",
    question="A siphon is a pipe, running full, that climbs above the water that it draws from. "
    "One of constant bore is to carry water from a pond over a bank, and discharge into the air "
    "«drop» m below the pond's surface. Between the pond and its highest point, the crest, it "
    "loses «before» velocity heads, that is, «before» times $v^2/2g$. It loses «after» more "
    "between the crest and the outlet. So that air does not "
    "come out of the water and collect there, the absolute pressure at the crest is to be at least "
    "«least» kPa. The atmosphere is at 101.3 kPa. How high above the pond may the crest be?",
    asks="the height",
    unit="m",
    data={
        "drop": Given(4, [3, 5, 6]),
        "before": Given(2, [1.5, 2.5, 3]),
        "after": Given(5, [4, 6]),
        "least": Given(30, [25, 35, 40]),
    },
    hints=[
        "Write the energy equation from the pond's surface to the outlet, to find the velocity "
        "head. The jet carries one velocity head away, besides those that are lost.",
        "Write it again from the pond's surface to the crest, with absolute pressures.",
    ],
    worked="""
        The pond's surface and the jet are both at the pressure of the atmosphere. So the drop pays
        for the losses and for the jet's own velocity head: «heads» velocity heads in all. Each is
        therefore «drop»/«heads» = «kinetic:.3f» m.

        From the pond to the crest the pressure may fall by 101.3 − «least» kPa, which is
        «allowed:.2f» m of water. Setting the water moving takes one velocity head of that, and the
        losses take «before» more: together «spent:.2f» m. What is left for the climb is
        **«answer:.2f» m**. A lower outlet would give more flow, but would need a lower crest.
        """,
    slips={
        "The water at the crest is moving. Its velocity head comes out of the pressure too.": (
            lambda v: v["answer"] + v["kinetic"]
        ),
        "That would be the limit for still water.": lambda v: v["allowed"],
    },
)
def a_siphon_over_a_bank(drop: float, before: float, after: float, least: float) -> Steps:
    heads = 1 + before + after
    kinetic = drop / heads  # m
    allowed = (101.3 - least) / 9.81  # m
    spent = (1 + before) * kinetic
    answer = allowed - spent
    return locals()


@exercise(
    "The bolts of a nozzle",
    kind="Derivation",
    question=r"""
        A level nozzle is bolted to the end of a pipe of area $A_1$. It discharges a flow $Q$ of
        liquid, of density $\rho$, into the air, as a jet of area $A_2$. Neglect losses. Find the
        total tension in the bolts, in terms of `rho`, `Q`, `A_1` and `A_2`. Does the nozzle try to
        fly forwards off the pipe, or is it driven back on to it?
        """,
    asks="the tension",
    hints=[
        "The jet's gauge pressure is zero. Bernoulli's equation then gives that in the pipe.",
        "Draw a control volume round the nozzle that cuts the bolts. The pipe's pressure pushes "
        "it forwards, and the tension pulls it back.",
    ],
    worked=r"""
        By continuity $v_1 = Q/A_1$ and $v_2 = Q/A_2$. By Bernoulli's equation the gauge pressure
        in the pipe is $p_1 = \rho(v_2^2 - v_1^2)/2$. With the tension $F$ pulling upstream, the
        momentum balance is $p_1A_1 - F = \rho Q(v_2 - v_1)$.

        So **$F = «answer»$**. A square cannot be negative, so the nozzle always tries to fly
        forwards off its pipe. As a check, the tension vanishes when $A_2 = A_1$.

        This is the pull at the joint. The backward kick that a firefighter feels arises where the
        hose bends behind the nozzle.
        """,
)
def the_bolts_of_a_nozzle() -> Steps:
    rho, Q, A_1, A_2 = sp.symbols("rho Q A_1 A_2", positive=True)
    v_1, v_2 = Q / A_1, Q / A_2
    p_1 = rho * (v_2**2 - v_1**2) / 2
    answer = sp.factor(p_1 * A_1 - rho * Q * (v_2 - v_1))
    return locals()


@exercise(
    "A tower for a village",
    kind="Open question",
    question="The highest house of a village stands «house» m above the only site for a water "
    "tower. It needs a gauge pressure of «pressure» kPa in the main outside it, even at the "
    "busiest hour, when «loss» m of head are lost on the way there. Neglect the velocity head. "
    "How high above its site must the water in the tower stand? The lowest house is «valley» m "
    "below the site. What pressure will it have at night? "
    "Would you build this tower, or lay a wider main, or give the high houses a pump of their own? "
    "Enter the height of the water.",
    asks="the height of the water",
    unit="m",
    data={
        "house": Given(12, [8, 10, 15, 18]),
        "pressure": Given(200, [150, 250]),
        "loss": Given(9, [6, 12, 14]),
        "valley": Given(30, [25, 35]),
    },
    hints=[
        "Sketch the pressure line at the busiest hour, and again at night, when nothing flows.",
    ],
    worked="""
        At the highest house the pressure line must pass «needed:.1f» m above the ground. That
        ground is «house» m above the site, and the line has fallen «loss» m on its way. So the
        water must stand **«answer:.1f» m** above the site. At night the line is level, and the
        lowest house is «depth:.1f» m below it, at «night:.0f» kPa gauge.

        The rest is judgement. A good answer notices that one house, at one hour, sets the height,
        while every litre must be lifted to it and every joint in the valley must bear it. A wider
        main can save at most the «loss» m that are lost. A small pump for the high houses lets the
        tower be lower, but needs upkeep, and stops in a power cut, when a tower goes on
        delivering. To decide, you would want to know how many houses are high, what a metre of
        tower and of main cost, and what pressure the pipes can stand.
        """,
    slips={"You have left out the head that is lost.": lambda v: v["answer"] - v["loss"]},
)
def a_tower_for_a_village(house: float, pressure: float, loss: float, valley: float) -> Steps:
    needed = pressure / 9.81  # m
    answer = house + needed + loss
    depth = answer + valley
    night = 9.81 * depth  # kPa, gauge
    return locals()
