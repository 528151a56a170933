"""The exercises and the predictions of "Changes of section"."""

import numpy as np
import sympy as sp

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import GRAVITY

faster_than_falling = Prediction(
    "Faster than falling",
    question="The head is 1 m, and a stone that fell through it would reach 4.4 m/s. The throat "
    "has three quarters of the outlet's area, and the tube runs full. How fast is the water in the "
    "throat?",
    choices={
        "Less than 4.4 m/s": "Friction does take something, and from a plain hole that would be "
        "the end of the matter.",
        "Just 4.4 m/s": "That is all that gravity can give, but gravity is not the only force on "
        "the water.",
        "More than 4.4 m/s": None,
    },
    why="It is the outlet that is at the air's pressure, so it is the outlet that runs at nearly "
    "the speed of a free fall. The same flow must pass the narrower throat, and goes faster there.",
)

a_gauge_on_each_side_of_a_step = Prediction(
    "A gauge on each side of a step",
    question="A level pipe widens suddenly to twice its area, and the water churns behind the "
    "step. One gauge stands just before the step, and another just beyond the churning. What does "
    "the second read?",
    choices={
        "Less than the first": "Head is certainly lost, but it is the total head that must fall, "
        "and the pressure is only a part of that.",
        "The same as the first": "That would be so if all the velocity head that the water gives "
        "up were lost, as it is on entering a large tank.",
        "More than the first": None,
    },
    why="The water slows down, so something must be pushing back on it. That is a higher pressure "
    "ahead. The eddies only make the rise smaller than Bernoulli's equation would have it.",
)


@exercise(
    "A step in a main",
    question="""
        Water at «speed» m/s passes suddenly from a pipe of «narrow» mm into one of «wide» mm.
        What head is lost?
        """,
    kind="Calculation",
    asks="the loss",
    unit="m",
    data={
        "speed": Given(3, [1.5, 2, 2.5, 3.5, 4]),
        "narrow": Given(100, [50, 80, 125, 150, 200]),
        "wide": Given(200, [100, 125, 150, 250, 300, 400]),
    },
    sensible=lambda v: 1.4 <= v["wide"] / v["narrow"] <= 2.5,
    hints=[
        "How fast does the water move once it has filled the wider pipe?",
        "Continuity gives that speed from the areas. The loss is the velocity head of the "
        "*difference* between the two speeds.",
    ],
    worked=r"""
        The area goes as the square of the diameter, so it grows («wide»/«narrow»)² =
        «growth:.3g» times. By continuity the water slows from «speed» to «slow:.3f» m/s, a drop of
        «drop:.3f» m/s. The Borda–Carnot loss is $(v_1 - v_2)^2/2g$ = **«answer:.3g» m**.

        The velocity head has fallen by more, «fall:.3g» m. The other «regained:.3g» m is not
        lost: it has come back as a rise in pressure.
        """,
    slips={
        "That is the whole fall in velocity head, but some of it comes back as pressure. Take "
        "the difference of the speeds before you square.": lambda v: v["fall"],
        "The speed goes inversely as the area, and not as the diameter.": (
            lambda v: (v["speed"] * (1 - v["narrow"] / v["wide"])) ** 2 / (2 * GRAVITY)
        ),
    },
)
def a_step_in_a_main(speed: float, narrow: float, wide: float) -> Steps:
    growth = (wide / narrow) ** 2  # of the area
    slow = speed / growth  # m/s
    drop = speed - slow
    answer = drop**2 / (2 * GRAVITY)
    fall = (speed**2 - slow**2) / (2 * GRAVITY)  # in velocity head, m
    regained = fall - answer
    return locals()


@exercise(
    "Reading a Venturi",
    question="""
        A meter with a throat of «throat» mm, in a pipe of «pipe» mm, shows a drop of «drop» kPa.
        With $C_d = «coefficient»$, what is the flow of water?
        """,
    kind="Calculation",
    asks="the flow",
    unit="L/s",
    tolerance=0.01,
    data={
        "throat": Given(50, [40, 60, 75, 100, 125, 150], slip="diameter"),
        "pipe": Given(100, [80, 125, 150, 200, 250], slip="diameter"),
        "drop": Given(20, [10, 15, 25, 30, 40]),
        "coefficient": Given(0.98),
    },
    sensible=lambda v: 0.5 <= v["throat"] / v["pipe"] <= 0.75,
    hints=[
        "The drop in pressure pays for the gain in speed. The water in the pipe is already moving.",
        r"Write $\Delta p = \rho(v_{\mathrm{throat}}^2 - v_{\mathrm{pipe}}^2)/2$, and take out the "
        "pipe's speed by continuity. The flow is $C_d$ times the throat's area and speed.",
    ],
    worked=r"""
        By continuity the pipe's velocity head is $(d/D)^4$ = «share:.4f» of the throat's. So if the
        throat has the speed $v$, Bernoulli's equation is
        $\Delta p = (1 - «share:.4f»)\,\rho v^2/2$.
        With $\Delta p$ = «pascals» Pa and $\rho$ = 1000 kg/m³, that gives $v$ = «speed:.3f» m/s.

        The throat's area is «area:.4g» m², and the flow is $C_dAv$ = **«answer:.4g» L/s**.
        Forgetting the speed in the pipe would make it «shortfall:.0f» % too small here. That error
        grows quickly as the throat comes nearer to the size of the pipe.
        """,
    slips={
        "You may have left out the speed that the water already has in the pipe.": (
            lambda v: v["answer"] * np.sqrt(1 - v["share"])
        ),
        "That is the ideal flow. A real meter passes slightly less.": (
            lambda v: v["answer"] / v["coefficient"]
        ),
        "A velocity head goes inversely as the fourth power of the diameter, not the square.": (
            lambda v: v["answer"] * np.sqrt(1 + np.sqrt(v["share"]))
        ),
    },
)
def reading_a_venturi(throat: float, pipe: float, drop: float, coefficient: float) -> Steps:
    share = (throat / pipe) ** 4  # the pipe's velocity head over the throat's
    pascals = 1000 * drop
    speed = np.sqrt(2 * pascals / (1000 * (1 - share)))  # in the throat, m/s
    area = np.pi / 4 * (throat / 1000) ** 2  # m²
    answer = 1000 * coefficient * area * speed  # L/s
    shortfall = 100 * (1 - np.sqrt(1 - share))  # %, without the pipe's speed
    return locals()


@exercise(
    "Two steps for one",
    question="""
        A pipe is to slow from $v_1$ to $v_3$ in two sudden steps. What speed in between loses
        least? How much does it save, and what does Johansen's formula for a full jet say of the
        same design? Enter the speed in between, in terms of `v_1` and `v_3`.
        """,
    kind="Derivation",
    asks="the speed in between",
    hints=[
        "Call the speed in between $v_2$. Each step has a Borda–Carnot loss of its own.",
        "Add the two losses, and set the derivative with respect to $v_2$ to zero.",
    ],
    worked=r"""
        The two steps lose $[(v_1 - v_2)^2 + (v_2 - v_3)^2]/2g$. The derivative with respect to
        $v_2$ vanishes when $v_1 - v_2 = v_2 - v_3$, which is half way: **$v_2 = «answer»$**.
        Each step then loses a quarter as much as a single one, so the pair saves $«saving»$ of the
        loss. With $N$ steps the loss is $1/N$ of that of one, which is the diffuser again.

        By Johansen a step loses $v_1(v_1 - v_2)/g$, and the same two steps save the share
        $«his_saving»$. That is only a quarter at best, when $v_3 = 0$, and no number of steps can
        save more than half.
        """,
)
def two_steps_for_one() -> Steps:
    v_1, v_2, v_3 = sp.symbols("v_1 v_2 v_3", positive=True)
    two = (v_1 - v_2) ** 2 + (v_2 - v_3) ** 2  # the loss, times 2g
    (answer,) = sp.solve(two.diff(v_2), v_2)
    saving = sp.factor(1 - two.subs(v_2, answer) / (v_1 - v_3) ** 2)

    his_two = v_1 * (v_1 - answer) + answer * (answer - v_3)  # times g
    his_saving = sp.factor(1 - his_two / (v_1 * (v_1 - v_3)))
    return locals()


@exercise(
    "A cone on the end of the pipe",
    question="""
        A drainage pump sends «flow» L/s through a pipe of «bore» mm, which ends under water in a
        lake. It runs for «hours» hours a year, and pump and motor together are about 70 %
        efficient. Someone proposes to end the pipe with a gentle cone, of about 8°, that doubles
        the bore. Roughly how much electricity would that save in a year, at the same flow?
        """,
    kind="Estimate",
    asks="the energy saved",
    unit="kWh",
    tolerance=0.15,
    data={
        "flow": Given(200, [100, 150, 300, 400, 600]),
        "bore": Given(250, [200, 300, 350, 400]),
        "hours": Given(3000, [1000, 2000, 4000, 6000]),
    },
    sensible=lambda v: 2 <= v["speed"] <= 5,
    hints=[
        "An outlet under water loses its whole velocity head. What is left of that at twice the "
        "bore, and what does the cone itself lose?",
        r"Each metre of head costs the power $\rho gQ$, over the efficiency.",
    ],
    worked=r"""
        The water leaves at «speed:.2f» m/s, and so throws away «kinetic:.3f» m of head. At twice
        the bore it has a quarter of the speed, and throws away only 1/16 as much. The cone itself
        loses about 0.18 × (3/4)², or 0.10 of the first velocity head. So 0.84 of it is saved, which
        is «saved:.2f» m.

        The motor is spared $\rho gQ$ times that, over 0.70, or «power:.2f» kW. In «hours» hours
        that makes about **«answer:.0f» kWh**, of which only the first two digits mean anything.
        """,
)
def a_cone_on_the_end_of_the_pipe(flow: float, bore: float, hours: float) -> Steps:
    speed = flow / 1000 / (np.pi / 4 * (bore / 1000) ** 2)  # m/s
    kinetic = speed**2 / (2 * 9.81)  # m
    saved = (1 - 1 / 16 - 0.18 * (3 / 4) ** 2) * kinetic
    power = 9.81 * flow / 1000 * saved / 0.70  # kW
    answer = round(power * hours, -1)
    return locals()


@exercise(
    "The suction in an air duct",
    question=r"""
        Air, of density 1.2 kg/m³, blows at «speed» m/s from a narrow duct into one of «growth»
        times the area. It fills this, and then leaves into the open. A fitter works out the
        pressure just before the step.

        1. The air leaves straight into the open, so $p_2$ is the atmosphere's.
        2. At the step, $p_1$ acts on the whole wide area, so the net force against the stream is
           $(p_2 - p_1)A_2$.
        3. The wide duct does not move, so the jet that runs into it gives up all its momentum,
           $\rho A_1v_1^2$ each second.
        4. Force and momentum balance, so $p_1$ is «claimed:.0f» Pa below the atmosphere.

        Which step is wrong? Enter the true suction, $p_2 - p_1$.
        """,
    kind="Find the fault",
    asks="the suction",
    unit="Pa",
    difference=True,
    data={
        "speed": Given(20, [10, 12, 14, 15, 16, 18, 22, 24, 25, 28, 30]),
        "growth": Given(2.5, [1.5, 1.6, 2, 3, 4]),
    },
    hints=["Draw the control volume. What crosses its downstream end?"],
    worked=r"""
        Step 3 is wrong, and it is one of Johansen's mistakes. The duct is at rest, but the air in
        it is not: it leaves at «speed»/«growth» = «slow:.2f» m/s, and takes momentum with it.
        The balance is $(p_2 - p_1)A_2 = \rho A_2v_2(v_1 - v_2)$, so the suction is
        1.2 × «slow:.2f» × «change:.2f» = **«answer:.3g» Pa**.

        A limit would have warned the fitter. With no step at all, his argument still gives a
        suction, of $\rho v_1^2$.
        """,
    slips={
        "That is the fitter's own figure.": lambda v: v["claimed"],
        "That is Bernoulli's rise in pressure, but the eddies waste some of it.": (
            lambda v: 0.6 * (v["speed"] ** 2 - v["slow"] ** 2)
        ),
    },
)
def the_suction_in_an_air_duct(speed: float, growth: float) -> Steps:
    claimed = 1.2 * speed**2 / growth  # Pa
    slow = speed / growth  # m/s
    change = speed - slow
    answer = 1.2 * slow * change
    return locals()


@exercise(
    "A diffuser under suspicion",
    question="""
        The drawings of a buried, level main show a cone of 8° that widens it from 100 mm to
        «wide» mm. When the water in the narrow pipe runs at «speed» m/s, a standpipe a little way
        beyond the cone stands «rise» m higher than one just before it. The contractor says that the
        rise proves that the cone works. Sketch the energy and pressure lines. How much head is
        lost, and is he right? Enter the head lost.
        """,
    kind="Diagnosis",
    asks="the head lost",
    unit="m",
    tolerance=0.03,
    data={
        "wide": Given(200, [160, 180, 220, 250]),
        "speed": Given(4, [3, 3.5, 4.5, 5]),
        "rise": Given(0.33, [0.18, 0.21, 0.24, 0.27, 0.3, 0.36, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65]),
    },
    sensible=lambda v: 0.8 <= v["answer"] / v["step"] <= 1.05,
    hints=[
        "The standpipes give the pressure line. Add each section's velocity head to it.",
        "Compare the loss with that of the cone in the drawings, and with that of a plain step.",
    ],
    worked=r"""
        The water slows to «slow:.3f» m/s, so the gap between the lines shrinks by «fall:.3f» m.
        The pressure line rises by only «rise» m, and the energy line falls by the rest,
        **«answer:.3f» m**.

        A plain step would lose «step:.3f» m, and a cone of 8° about «cone:.2f» m. So the rise
        proves nothing, for a step gives one too. This fitting is doing little or no better than a
        step, which suggests that the stream has left its wall. Perhaps a much shorter cone was
        laid, or a gasket juts in at its mouth. Check the tappings and the flow before you dig.
        """,
    slips={
        "That is the fall in velocity head. The standpipes show that some of it came back.": (
            lambda v: v["fall"]
        ),
    },
)
def a_diffuser_under_suspicion(wide: float, speed: float, rise: float) -> Steps:
    slow = speed * (100 / wide) ** 2  # m/s
    fall = (speed**2 - slow**2) / (2 * 9.81)  # in velocity head, m
    answer = fall - rise
    step = (speed - slow) ** 2 / (2 * 9.81)
    cone = 2.6 * np.sin(np.radians(4)) * step
    return locals()


@exercise(
    "The narrowest throat that will do",
    question="""
        A dosing plant is to draw a chemical into a level main through the throat of a Venturi, so
        it wants as much suction there as it can get. The main's bore is «pipe» mm, and it carries
        «flow» L/s of water at «gauge» kPa gauge just before the Venturi. To keep clear of
        cavitation, the throat must stay at «least» kPa absolute or more. The atmosphere is at
        101.3 kPa. Neglect the loss in the narrowing, and the chemical's own flow. What is the
        least bore of the throat, to 0.1 mm?
        """,
    kind="Design",
    asks="the bore",
    unit="mm",
    tolerance=0.01,
    data={
        "pipe": Given(100, [80, 125, 150]),
        "flow": Given(20, [10, 15, 25, 30, 40]),
        "gauge": Given(60, [30, 45, 80, 100]),
        "least": Given(40, [30, 50]),
    },
    sensible=lambda v: 1 <= v["slow"] <= 3,
    hints=[
        "Put both pressures on the same scale, and find the greatest drop that is allowed.",
        "Bernoulli's equation gives the throat's speed, and continuity its bore.",
    ],
    worked=r"""
        The pressure may fall by «gauge» + 101.3 − «least» = «drop:.1f» kPa. In the main
        $v_2$ = «slow:.2f» m/s, so $v_1^2 = v_2^2 + 2\Delta p/\rho$ allows the throat
        «fast:.2f» m/s. By continuity $d = D\sqrt{v_2/v_1}$ = **«answer:.1f» mm**.

        In ordering one, round up, since the drop goes nearly as $1/d^4$. The suction is not free:
        even a diffuser of 8° will lose about «lost:.1f» m of head behind so fast a throat.
        """,
    slips={
        "One of the pressures is gauge and the other absolute.": lambda v: (
            v["pipe"] * (1 + 2 * abs(v["gauge"] - v["least"]) / v["slow"] ** 2) ** -0.25
        ),
    },
)
def the_narrowest_throat_that_will_do(
    pipe: float, flow: float, gauge: float, least: float
) -> Steps:
    drop = gauge + 101.3 - least  # kPa
    slow = flow / 1000 / (np.pi / 4 * (pipe / 1000) ** 2)  # m/s
    fast = np.sqrt(slow**2 + 2 * (1000 * drop) / 1000)
    answer = pipe * np.sqrt(slow / fast)
    lost = 2.6 * np.sin(np.radians(4)) * (fast - slow) ** 2 / (2 * 9.81)  # m
    return locals()


@exercise(
    "A plate or a Venturi",
    question="""
        A plate with a sharp hole also makes a flow meter, and can be slipped between two flanges. A
        main of «pipe» mm carries «flow» L/s of water. The plate proposed for it has a hole of
        «hole» mm, and its jet contracts to 0.62 of the hole's area. What head does it lose? Compare
        a Venturi whose throat is as wide as that jet's neck, so that it gives about the same
        reading. Which would you buy for a main that is pumped day and night? Which for one that
        runs downhill to a valve that is always partly shut? Enter the head lost at the plate.
        """,
    kind="Open question",
    asks="the head lost at the plate",
    unit="m",
    data={
        "pipe": Given(300, [200, 250, 350, 400]),
        "flow": Given(100, [50, 75, 125, 150, 200]),
        "hole": Given(150, [100, 125, 175, 200]),
    },
    sensible=lambda v: 0.4 <= v["hole"] / v["pipe"] <= 0.6 and 1 <= v["slow"] <= 2.5,
    hints=["The loss is that of a sudden widening, from the jet's neck to the pipe."],
    worked=r"""
        The neck runs at «fast:.2f» m/s and the main at «slow:.2f» m/s, so the plate loses
        $(v_1 - v_2)^2/2g$ = **«answer:.3g» m**. That wastes «power:.2f» kW of the water's power.
        With a diffuser of 8° the Venturi would lose about «cone:.2f» m, and a little more in its
        narrowing.

        A good answer asks what the head is worth. In the pumped main it is paid for every hour,
        so set some years of electricity against the Venturi's price, and against finding room for
        a diffuser «length:.1f» m long. In the other main the valve is wasting head anyway, and
        the plate's loss is free so long as the valve can open to make up for it. You might also
        ask which is easier to change if the flow grows, and what becomes of the contraction when
        grit rounds the plate's edge.
        """,
    slips={
        "The jet goes on narrowing after the hole. Use the speed in its neck.": (
            lambda v: (0.62 * v["fast"] - v["slow"]) ** 2 / (2 * 9.81)
        ),
    },
)
def a_plate_or_a_venturi(pipe: float, flow: float, hole: float) -> Steps:
    slow = flow / 1000 / (np.pi / 4 * (pipe / 1000) ** 2)  # m/s
    fast = slow * (pipe / hole) ** 2 / 0.62
    answer = (fast - slow) ** 2 / (2 * 9.81)  # m
    power = 9.81 * flow / 1000 * answer  # kW
    cone = 2.6 * np.sin(np.radians(4)) * answer
    length = (pipe - hole * np.sqrt(0.62)) / 2000 / np.tan(np.radians(4))  # m
    return locals()
