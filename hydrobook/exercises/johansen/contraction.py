"""The exercises and the predictions of "Contraction and mouthpieces"."""

import numpy as np
import sympy as sp

from hydrobook import measured, modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sources import johansen
from hydrobook.units import GRAVITY

a_stub_of_pipe = Prediction(
    "A stub of pipe",
    question="Water pours from a sharp-edged hole in the side of a tank. You fix a stub of pipe "
    "to the outside, of the same bore as the hole and three bores long, and the water fills it. "
    "The level in the tank is unchanged. What happens to the flow?",
    choices={
        "It falls by a few per cent": "The pipe does add a little friction. But it also keeps the "
        "air away from the jet, and that matters far more.",
        "It stays the same": "The head and the hole are the same. But the pressure just beyond "
        "the hole is no longer the air's.",
        "It rises by about a third": None,
    },
    why="A suction forms inside the pipe, and draws more water through the same hole.",
)

the_faster_jet = Prediction(
    "The faster jet",
    question="A sharp hole and a short tube, of the same bore, lie under the same head. The tube "
    "passes more water. Which jet is the faster?",
    choices={
        "The hole's": None,
        "The tube's": "More flow would mean more speed if the two jets were equally thick, but "
        "they are not.",
        "Neither: both have Torricelli's speed": "They would, if neither lost any head on the "
        "way. One of them loses a good deal.",
    },
    why="The hole gives a thin jet at nearly Torricelli's speed. The tube gives a thick one, "
    "which has lost about three tenths of its head in eddies.",
)


@exercise(
    "A leak in a hull",
    kind="Estimate",
    question="""
        The boat of [the chapter on outflow](outflow.ipynb) is unlucky again. A rock punches a
        small, roughly round hole in its thin, upright side, «depth» m below the waterline and
        «height» m above the cabin floor. You want to move your stores out of the jet's way. About
        how far from the side does it land? Which coefficient did you need then, and which now?
        Enter the distance.
        """,
    asks="the distance",
    unit="m",
    tolerance=0.1,
    data={
        "depth": Given(0.6, [0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.7, 0.8]),
        "height": Given(0.4, [0.15, 0.2, 0.25, 0.3, 0.35, 0.45, 0.5, 0.6]),
    },
    hints=[
        "The sea is the tank. Which of the chapter's openings is most like the hole, and which "
        "of its coefficients gives the speed?"
    ],
    worked=r"""
        A hole in a thin hull is most like a sharp hole, so take $C_v$ = 0.97. Torricelli's speed
        is «ideal:.2f» m/s, and the jet's is «speed:.2f» m/s. It falls to the floor in
        $\sqrt{2y/g}$ = «time:.3f» s, and so lands about **«answer:.2g» m** from the side.

        You did not need the size of the hole. That, and the contraction, decide how much water
        comes in, but hardly how far it carries. The earlier question, on the flow, needed $C_d$,
        and this one needs $C_v$.
        """,
    slips={
        "You have used the discharge coefficient. The jet is thin, but it is hardly slowed.": (
            lambda v: v["answer"] * 0.62 / 0.97
        )
    },
)
def a_leak_in_a_hull(depth: float, height: float) -> Steps:
    ideal = np.sqrt(2 * 9.81 * depth)  # m/s
    speed = 0.97 * ideal
    time = np.sqrt(2 * height / 9.81)  # s
    answer = speed * time
    return locals()


@exercise(
    "A hole and a tube",
    kind="Calculation",
    question="""
        A sharp hole of «bore» mm lies under «head» m of water. What flow does it pass, by Mair's
        discharge coefficient of «sharp»? What does it pass with a short tube on it, by Castel's
        «tube»? Enter the flow from the plain hole.
        """,
    asks="the flow from the hole",
    unit="L/s",
    data={
        "bore": Given(25, [30, 35, 40, 45, 50, 60, 75], slip="diameter"),
        "head": Given(3, [1, 1.5, 2, 2.5, 3.5, 4, 5, 6]),
        "sharp": Given(modern.DISCHARGE_COEFFICIENTS["sharp orifice"]),
        "tube": Given(modern.DISCHARGE_COEFFICIENTS["short tube"]),
    },
    hints=[
        "What would the hole pass if a jet at Torricelli's speed filled it?",
        r"That ideal flow is $A\sqrt{2gH}$. A discharge coefficient is the share of it that "
        "passes.",
    ],
    worked=r"""
        The flow is $C_dA\sqrt{2gH}$. The hole's area is «area:.4g» m², and Torricelli's speed is
        «speed:.2f» m/s, so a full jet would carry «ideal:.4g» L/s.
        The hole passes «sharp» of that, which is **«answer:.3g» L/s**.

        The tube passes «tube» of it, or «with_tube:.3g» L/s. That is «gain:.0f» % more, because the
        suction in its neck draws more water in.
        """,
    slips={
        "That is the ideal flow. The jet contracts, and does not fill the hole.": (
            lambda v: v["ideal"]
        ),
        "That is the flow with the tube. Give the flow from the bare hole.": (
            lambda v: v["with_tube"]
        ),
        "Check Torricelli's speed: you may have lost the two under the root.": (
            lambda v: v["answer"] / np.sqrt(2)
        ),
    },
)
def a_hole_and_a_tube(bore: float, head: float, sharp: float, tube: float) -> Steps:
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    speed = np.sqrt(2 * GRAVITY * head)  # m/s
    ideal = 1000 * area * speed  # L/s
    answer = sharp * ideal
    with_tube = tube * ideal
    gain = 100 * (with_tube / answer - 1)  # %
    return locals()


@exercise(
    "Hot water",
    kind="Calculation",
    question=r"""
        Water at «celsius» °C has a vapour pressure of «vapour» kPa and a density of
        «density» kg/m³. At what head does it cavitate in a short tube that opens into the
        atmosphere, if the barometer reads «outside» kPa? Neglect wall friction, and take
        Kirchhoff's
        $C_n$ = «m:.3f» at the neck.
        """,
    asks="the head",
    unit="m",
    data={
        "celsius": Given(80, [50, 55, 60, 65, 70, 75, 85, 90]),
        "outside": Given(101.3, [85, 90, 92, 95, 98, 100, 103], slip="absolute", unit="kPa"),
    },
    hints=[
        "Where in the tube is the pressure lowest, and how far can it fall before the water boils?",
        r"The suction in the neck is $(C_d/C_n)^2 - 1$ times the head, where $C_d$ is the tube's "
        "coefficient. Set it equal to the margin between the atmosphere and the vapour pressure.",
    ],
    worked=r"""
        The tube has $C_d = 1/\sqrt{1 + (1/C_n - 1)^2}$ = «tube:.3f», so the suction in its neck is
        $(C_d/C_n)^2 - 1$ = «suction:.3f» of the head.

        Only the margin between the atmosphere and the vapour pressure is available for suction.
        It is «outside» − «vapour» = «margin:.1f» kPa. Divided by $\rho g$, that is
        «margin_head:.2f» m of this water. So the neck boils at a head of
        «margin_head:.2f» m / «suction:.3f» = **«answer:.2f» m**.

        Water at 20 °C would hold out to about «cold:.0f» m under the same barometer.
        The heat has taken
        «taken:.0f» % of its margin.
        """,
    slips={
        "The water boils before its pressure reaches zero. Allow for the vapour pressure.": (
            lambda v: v["answer"] * v["outside"] / v["margin"]
        ),
        "That is the greatest suction, as a head. What head on the tube makes that suction?": (
            lambda v: v["margin_head"]
        ),
        "The head itself pays for part of the neck's speed. Only the rest is suction.": (
            lambda v: v["margin_head"] / (v["suction"] + 1)
        ),
    },
)
def hot_water(celsius: int, outside: float) -> Steps:
    # Water's vapour pressure (kPa) and density (kg/m³), by temperature
    water = {
        20: (2.3, 998),
        50: (12.4, 988),
        55: (15.8, 986),
        60: (19.9, 983),
        65: (25.0, 981),
        70: (31.2, 978),
        75: (38.6, 975),
        80: (47.4, 972),
        85: (57.9, 969),
        90: (70.2, 965),
    }
    vapour, density = water[celsius]
    m = np.pi / (np.pi + 2)
    tube = modern.short_tube_coefficient(m)
    suction = (tube / m) ** 2 - 1  # as a share of the head
    margin = outside - vapour  # kPa
    margin_head = 1000 * margin / (density * GRAVITY)  # m
    answer = margin_head / suction

    cold_vapour, cold_density = water[20]
    cold_margin = outside - cold_vapour
    cold = 1000 * cold_margin / (cold_density * GRAVITY * suction)
    taken = 100 * (1 - margin / cold_margin)  # %
    return locals()


@exercise(
    "Borda's tube, running full",
    kind="Calculation",
    question="""
        If the jet in a re-entrant tube is made to widen again and fill it, what is the discharge
        coefficient, without wall friction? What would Johansen's rule, $(1 + C_c)/2$, give? Could
        you tell the two theories apart with a bucket and a watch? Enter today's coefficient.
        """,
    asks="today's coefficient",
    hints=[
        "The jet still has its neck, and then widens as in any short tube. How narrow is the neck?",
        "The head pays for the final jet, and for the velocity head of the difference between the "
        "speeds in the neck and at the outlet. Use Borda's contraction for $C_n$.",
    ],
    worked=r"""
        Both theories give the free jet $C_c$ = ½. Today the neck keeps that width, so it runs twice
        as fast as the outlet. The balance, in units of the head, is $1 = C_d^2 + (2C_d - C_d)^2$,
        and so $C_d = \sqrt{1/2}$ = **«answer:.3f»**. Johansen has $(1 + C_c)/2$ = «his:.3f».

        They differ by «gap:.0f» %. But a real tube's neck is a little wider than ½, and with the
        measured values today's formula gives «least:.2f» to «most:.2f». So a bucket cannot decide,
        and might even favour Johansen. Theories must be tried where they differ widely.
        """,
    slips={
        "That is Johansen's coefficient. Give today's.": lambda v: v["his"],
        "That is the contraction at the neck, or else the square of the coefficient.": (
            lambda v: v["m"]
        ),
        "That is for a tube in a flat wall. A re-entrant tube has a narrower neck.": (
            lambda _: modern.short_tube_coefficient()
        ),
    },
)
def bordas_tube_running_full() -> Steps:
    m = 1 / 2
    answer = 1 / np.sqrt(1 + (1 / m - 1) ** 2)
    his = johansen.tube_coefficient(m)
    gap = 100 * (his / answer - 1)  # %

    # The same, with the necks of real tubes
    real = modern.short_tube_coefficient(measured.REENTRANT_DISCHARGE)
    least, most = np.min(real), np.max(real)
    return locals()


@exercise(
    "The jet on the inspection cover",
    kind="Find the fault",
    question=r"""
        A sharp hole of «bore» mm, with $C_d$ = 0.62 and $C_v$ = 0.97, lies under «head» m of
        water. Its level jet strikes an upright cover squarely, a short way off. A designer
        reasons as follows.

        1. Torricelli's speed is «ideal:.2f» m/s, and the hole's area is «area:.4g» m².
        2. The flow is 0.62 times their product, or «litres:.2f» L/s.
        3. The jet's speed is the flow over the hole's area, or «mean:.2f» m/s.
        4. The cover takes all the jet's forward momentum, so the force is $\rho Q$ times that
           speed, or «claimed:.1f» N.

        Which step is wrong, and what is the force?
        """,
    asks="the force",
    unit="N",
    data={
        "bore": Given(50, [30, 35, 40, 45, 60, 70, 80]),
        "head": Given(4, [2, 2.5, 3, 3.5, 5, 6, 7, 8]),
    },
    hints=["Continuity gives a speed from a flow and an area. The area of what?"],
    worked=r"""
        Step 3 is wrong. The jet is thinner than the hole, so the flow must be divided by the
        jet's own area. In effect the designer has used $C_d$ where $C_v$ belongs.

        The speed is 0.97 × «ideal:.2f» = «speed:.2f» m/s. Each second «litres:.2f» kg arrive at
        that speed, so the force is **«answer:.3g» N**, more than half as much again as was claimed.
        """,
    slips={
        "That is the designer's figure. One step is wrong.": lambda v: v["claimed"],
        "The flow in step 2 is right: the jet does contract.": lambda v: v["answer"] / 0.62,
    },
)
def the_jet_on_the_inspection_cover(bore: float, head: float) -> Steps:
    ideal = np.sqrt(2 * 9.81 * head)  # m/s
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    flow = 0.62 * area * ideal  # m³/s
    litres = 1000 * flow
    mean = flow / area
    claimed = 1000 * flow * mean  # N
    speed = 0.97 * ideal
    answer = 1000 * flow * speed
    return locals()


@exercise(
    "Borda's tube with a little friction",
    kind="Derivation",
    question=r"""
        A jet springs clear through a thin re-entrant tube. Friction slows it a little, so that its
        speed is $C_v\sqrt{2gH}$. Suppose that the walls of the tank still feel their static
        pressures, and that the drag on the tube is negligible. Find the discharge coefficient in
        terms of `C_v`. Does the loss of speed lower the flow or raise it?
        """,
    asks="the discharge coefficient",
    hints=[
        "The force on the water is what it was without friction. So the jet must carry off the "
        "same momentum each second.",
        r"Write that momentum as $\rho Q$ times the jet's speed, with $Q = C_dA\sqrt{2gH}$.",
    ],
    worked=r"""
        The unbalanced force is still $\rho gHA$. The jet carries off the momentum $\rho Qv_c$ each
        second, which is $2C_dC_v\rho gHA$. The two are equal, so **$C_d = «answer»$**.

        The flow rises: a slower jet must have more mass to carry the same momentum. With
        $C_v$ = 0.97 the coefficient is 0.515. That is the lowest of the three measured values in
        the chapter, so a loss of this size cannot be the whole explanation of the other two.
        """,
)
def bordas_tube_with_a_little_friction() -> Steps:
    rho, g, H, A, C_d, C_v = sp.symbols("rho g H A C_d C_v", positive=True)
    ideal = sp.sqrt(2 * g * H)
    momentum = rho * (C_d * A * ideal) * (C_v * ideal)
    answer = sp.solve(sp.Eq(rho * g * H * A, momentum), C_d)[0]
    return locals()


@exercise(
    "More head and less water",
    kind="Diagnosis",
    question="""
        A tank of cold water discharges into the air through a short, square-edged tube of «bore»
        mm. As the tank fills, the flow grows, until the tube begins to crackle. Then the noise
        stops and the flow drops. Under «head» m of head it is «flow» L/s. The operator suspects
        a blockage. Find the discharge coefficient, and say what has happened. To check your
        diagnosis you could measure the jet: what diameter do you expect, if $C_v$ = 0.97?
        """,
    asks="the diameter of the jet",
    unit="mm",
    data={
        "bore": Given(30, [20, 25, 35, 40, 45]),
        "head": Given(15, [14, 16, 17]),
        "flow": Given(7.5, [tenths / 10 for tenths in range(31, 185, 2)]),
    },
    sensible=lambda v: 0.6 < v["discharge"] < 0.63,
    hints=[
        "Compare the coefficient with those in the chapter's table. Which opening has it?",
        "The contraction coefficient is a ratio of areas, and you are asked for a diameter.",
    ],
    worked=r"""
        The ideal flow, $A\sqrt{2gH}$, is «ideal:.2f» L/s, so $C_d$ = «discharge:.3f». That is the
        coefficient of a sharp hole. The crackling was cavitation in the neck. Then the jet let go
        of the wall, air came in round it, and the suction was lost. Nothing need be blocked.

        If so, $C_c = C_d/C_v$ = «contraction:.3f», and the jet's diameter is the bore times the
        square root of that: **«answer:.1f» mm**. You should see a gap all round it at the outlet.
        """,
    slips={
        "The coefficient is a ratio of areas. Take its square root.": (
            lambda v: v["bore"] * v["contraction"]
        ),
    },
)
def more_head_and_less_water(bore: float, head: float, flow: float) -> Steps:
    area = np.pi / 4 * (bore / 1000) ** 2  # m²
    ideal = 1000 * area * np.sqrt(2 * 9.81 * head)  # L/s
    discharge = flow / ideal
    contraction = discharge / 0.97
    answer = bore * np.sqrt(contraction)
    return locals()


@exercise(
    "Drowning an outlet",
    kind="Design",
    question="""
        A short, square-edged tube is to join two open tanks of cold water, whose levels differ by
        «head» m. For safety the absolute pressure in its neck must be at least «least» kPa. The
        atmosphere is at 101.3 kPa. How far below the surface of the lower tank must the tube lie?
        Take the neck's pressure head to be below the outlet's by $0.906H$.
        """,
    asks="the depth",
    unit="m",
    data={
        "head": Given(12, [11, 11.5, 13, 13.5, 14, 15, 16, 17, 18]),
        "least": Given(30, [20, 25, 35, 40, 45, 50]),
    },
    hints=[
        "Lowering the tube does not change the difference of the levels, nor the flow. What does "
        "it do to the pressure at the outlet?"
    ],
    worked="""
        The neck lies 0.906 × «head» = «suction:.2f» m of water below the outlet's pressure. The
        atmosphere can cover (101.3 − «least»)/9.81 = «spare:.2f» m of that. The water above the
        outlet must supply the rest, so the tube must lie at least **«answer:.2f» m** deep.

        Depth raises the pressure all along the tube, and costs no flow. If you cannot go so deep,
        round the inlet, and there will be no neck to protect.
        """,
    slips={
        "That lets the neck fall to a vacuum. Keep the least pressure in hand.": (
            lambda v: v["suction"] - 101.3 / 9.81
        ),
        "That is the whole suction. The atmosphere covers part of it.": lambda v: v["suction"],
    },
)
def drowning_an_outlet(head: float, least: float) -> Steps:
    suction = 0.906 * head  # m
    spare = (101.3 - least) / 9.81  # m
    answer = suction - spare
    return locals()


@exercise(
    "An outlet to measure by",
    kind="Open question",
    question="""
        A tank is to supply «flow» L/s to a channel under its usual head of «head» m, and the flow
        is to be read from the level alone. At times the head will be only 0.3 m, and at times as
        much as 14 m. Find the bore of a sharp hole, with $C_d$ = 0.61, that would serve. Would you
        choose the hole, a short tube or a rounded mouthpiece? What would you want to test before
        you trusted the readings? Enter the bore of the hole.
        """,
    asks="the bore of the hole",
    unit="mm",
    data={
        "flow": Given(12, [4, 5, 6, 8, 10, 15, 18, 20]),
        "head": Given(5, [3, 3.5, 4, 6, 7, 8]),
    },
    hints=["A meter needs a coefficient that is known and steady. It need not be a large one."],
    worked=r"""
        Torricelli's speed is «speed:.2f» m/s. The area is $Q/(C_d\sqrt{2gH})$ = «area:.3g» m², so
        the bore is **«answer:.1f» mm**.

        A good answer asks how steady each coefficient is. The tube is the worst: near the top of
        the range it may cavitate and let go of its jet, so that one level could mean either of
        two flows. The rounded mouthpiece has no neck, but Weisbach's coefficient changed by
        nearly 4 % over his range of heads, and your curve may not be his. The sharp hole is easy
        to copy, and Mair's readings all lie within about 1 % of their mean. But his heads were no
        more than 0.61 m, and an edge that wears round will pass more water. Whichever you choose,
        calibrate it by timing a known volume at both ends of the range, and inspect it afterwards
        from time to time.
        """,
    slips={
        "That is the diameter of the jet, or nearly. The hole must be larger.": (
            lambda v: v["answer"] * np.sqrt(0.61)
        ),
    },
)
def an_outlet_to_measure_by(flow: float, head: float) -> Steps:
    speed = np.sqrt(2 * 9.81 * head)  # m/s
    area = flow / 1000 / (0.61 * speed)  # m²
    answer = 1000 * np.sqrt(4 * area / np.pi)
    return locals()
