"""The exercises and the predictions of "One law for all fluids"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sources import colding_draught as colding

# Where the explorer starts: 1 m/s in a smooth pipe of 100 mm
_WATER, _AIR = (modern.friction_factor(1 * 0.1 / nu, 0) for nu in (1e-6, 15e-6))

air_or_water = Prediction(
    "Air or water",
    question="Water runs through a smooth 100 mm pipe at 1 m/s. Then air runs through it at the "
    "same speed. Which has the greater friction factor $f$, and so loses more head, measured in a "
    "column of itself?",
    choices={
        "The water": "Water is far more viscous, and it does lose far more pressure. But a head "
        "is a loss for each unit of weight, and air has very little weight.",
        "They are the same": "The pipe and the speed are the same, and Colding thought that "
        "enough. But the fluid's viscosity and density count too.",
        "The air": None,
    },
    why="What matters is the viscosity over the density, and by that measure air is about 15 "
    f"times as viscous as water. Here f is {_AIR:.4f} for air and {_WATER:.4f} for water, "
    f"so the air loses {_AIR / _WATER:.1f} times as much head to the wall.",
)

fifteen_times_as_fast = Prediction(
    "Fifteen times as fast",
    question="Water runs through a valve at 1 m/s. Then room air runs through the same valve at "
    "15 m/s, so that the two flows have the same Reynolds number. How much pressure does the air "
    "lose, compared with the water?",
    choices={
        "About a thousandth as much": "That is roughly the ratio of the densities, and would be "
        "near the mark at equal speeds. But the air is moving much faster.",
        "About a quarter as much": None,
        "The same": "Similar flows share their pure numbers, such as K. A pressure is not a pure "
        "number.",
        "Over 200 times as much": "That is true of the head, in metres of each fluid. But a "
        "metre of air presses very lightly.",
    },
    why="Both lose the same multiple of ρv²/2, which is 500 Pa for the water and 135 Pa for the "
    "air. The square of the speed makes up for much of the air's lightness.",
)


@exercise(
    "A windpipe in glass",
    kind="Estimate",
    question="""
        To see how air swirls where the windpipe forks, you build a glass model, «scale» times life
        size, and run dyed water through it. Suppose that a person draws in «breath» L of air in
        about «time» s, and treat that flow as steady. Roughly what flow of water do you need, in
        litres a minute? Could a tap supply it?
        """,
    asks="the flow of water",
    unit="L/min",
    tolerance=0.1,
    data={
        "scale": Given(2, [1.5, 2.5, 3, 4]),
        "breath": Given(0.5, [0.4, 0.6, 0.7, 0.8]),
        "time": Given(2, [1.5, 1.8, 2.5]),
    },
    hints=[
        "Write the Reynolds number in terms of the flow. You will not need the windpipe's bore.",
    ],
    worked=r"""
        The air's flow is «breath»/«time» = «air:.3f» L/s. Since $\mathrm{Re} = 4Q/\pi D\nu$,
        similar flows have $Q$ in proportion to $D\nu$. The model has «scale» times the bore and a
        fifteenth of the viscosity, so it needs «air:.3f» × «scale»/15 = «water:.4f» L/s, or about
        **«answer:.1f» L/min**. A tap will do.

        The water moves «slower:.0f» times more slowly than the air, so you can follow the dye by
        eye. That is a good reason to make a model larger than life.
        """,
    slips={
        "You may have scaled the speed. The flow is the speed times an area, which grows too.": (
            lambda v: v["answer"] / v["scale"] ** 2
        ),
    },
)
def a_windpipe_in_glass(scale: float, breath: float, time: float) -> Steps:
    air = breath / time  # L/s
    water = air * scale / 15
    answer = 60 * water
    slower = 15 * scale
    return locals()


@exercise(
    "Water and air in one pipe",
    kind="Calculation",
    question=r"""
        Work this one as Colding would, in fod (0.314 m) and seconds. With his constants, the head
        of water that drives any fluid through a round pipe is

        $$h_w = (0.016\,(1 + K_e) + B)\,\frac{\rho}{\rho_w}\,v^2$$

        where the wall's term is

        $$B = 0.0000715\left(1 + \frac1v\right)\frac{4L}{D}$$

        A pipe is «length» fod long and «bore» fod wide, with a sharp inlet. What head of water
        drives water through it at «speed» fod/s? And what head of water drives air, which he takes
        to be 770 times lighter, at «air_speed» fod/s? Enter the first head.
        """,
    asks="the head for water",
    unit="fod",
    tolerance=0.01,
    data={
        "length": Given(1000, [300, 400, 500, 600, 800, 1200, 1500]),
        "bore": Given(0.5, [0.25, 0.4, 0.75, 1], slip="diameter"),
        "speed": Given(3, [2, 2.5, 4, 5]),
    },
    hints=[
        "The bracket has one term for the inlet and the exit, and one for the wall.",
        r"Take Colding's own $K_e$ from (2). For water, $\rho/\rho_w = 1$.",
    ],
    worked=r"""
        The pipe has $4L/D$ = 4 × «length»/«bore» = «shape:.0f». With his
        $K_e = 1.5$, the inlet and the exit put 0.016 × 2.5 = 0.04 into the bracket.

        For water the wall adds 0.0000715 × (1 + 1/«speed») × «shape:.0f» = «wall:.4f», and
        $\rho = \rho_w$. So $h_w$ = (0.04 + «wall:.4f») × «speed»² = **«answer:.2f» fod** of water.

        For air the wall adds «air_wall:.4f», and (0.04 + «air_wall:.4f») × «air_speed»² is
        «air_column:.0f» fod of air. Divide by 770 to get «air_head:.2f» fod of water.

        Ten times the speed needs about «times:.0f» times the head of fluid, but that fluid is very
        light. The air needs only «percent:.0f» % of the water's pressure.
        """,
    slips={
        "You may have counted only the wall. The inlet and the exit take their share too.": (
            lambda v: v["wall"] * v["speed"] ** 2
        ),
        "You may have used today's inlet loss. The question asks for Colding's.": (
            lambda v: colding.water_head_loss(v["speed"], v["length"], v["bore"], 1, 0.5)
        ),
    },
    # The air must be squeezed so little that its density stays the same.
    sensible=lambda v: v["air_head"] < 1.2,
)
def water_and_air(length: float, bore: float, speed: float) -> Steps:
    ends = 0.016 * (1 + 1.5)  # the exit and a sharp inlet
    shape = 4 * length / bore  # P L / A
    wall = 0.0000715 * (1 + 1 / speed) * shape
    answer = (ends + wall) * speed**2  # fod of water

    air_speed = 10 * speed
    air_wall = 0.0000715 * (1 + 1 / air_speed) * shape
    air_column = (ends + air_wall) * air_speed**2  # fod of air
    air_head = air_column / 770  # fod of water
    times, percent = air_column / answer, 100 * air_head / answer
    return locals()


@exercise(
    "The price of a mean velocity",
    kind="Calculation",
    question=r"""
        Colding takes the whole stream to move at its mean velocity. In truth its speed $u$ varies
        with the distance from the wall, and it carries kinetic energy in proportion to $u^3$. Let
        $y$ be that distance as a fraction of the pipe's radius. Find the true flow of kinetic
        energy over that of a uniform stream with the same mean velocity, for the turbulent profile
        $u \propto y^{1/7}$. Then repeat for the laminar profile $u \propto 2y - y^2$. You should
        get the two values of [the kinetic-energy
        coefficient](../foundations/balances.ipynb#sec-kinetic-coefficient), which we have so far
        taken on trust. Was he right to neglect the difference? Enter the turbulent ratio, to three
        decimal places.
        """,
    asks="the turbulent ratio",
    tolerance=0.005,
    hints=[
        "You need the mean of $u^3$ over the cube of the mean of $u$. Both are means over the "
        "section's area, of which the outer rings have the most.",
        r"A thin ring is the share $2(1 - y)\,dy$ of the section. Integrate $u$ "
        "and $u^3$ with that weight, from the wall to the axis.",
    ],
    worked=r"""
        Average over the section. A ring is the share $2(1 - y)\,dy$ of it, so
        the mean of a power $y^n$ is

        $$\int_0^1 2(1 - y)\,y^n\,dy = \frac{2}{(n + 1)(n + 2)}.$$

        In turbulent flow the mean of $u$ has $n = 1/7$ and is $«mean»$, and the mean of $u^3$ has
        $n = 3/7$ and is $«mean_cube»$. The second over the cube of the first is **«answer:.3f»**.
        Colding neglects «percent:.0f» % of one velocity head, which is little beside the friction
        of a long pipe.

        In laminar flow the two means are $«laminar_mean»$ and $«laminar_cube»$, and the ratio is
        «laminar». The kinetic energy is double his. In a pipe just long enough for that profile to
        form, his head is 17 % too low, and the error fades only as the pipe grows longer.

        These two ratios are the values of
        [the kinetic-energy coefficient](../foundations/balances.ipynb#sec-kinetic-coefficient).
        """,
    slips={
        "You may have averaged along a radius. Weight each ring by its area.": (
            lambda _: (7 / 10) / (7 / 8) ** 3
        ),
        "You may have averaged the square of the speed, which gives the flow of momentum.": (
            lambda v: (49 / 72) / v["mean"] ** 2
        ),
    },
)
def the_price_of_a_mean() -> Steps:
    y = sp.Symbol("y", positive=True)  # distance from the wall, over the radius
    ring = 2 * (1 - y)  # times dy, a ring's share of the section
    blunt, pointed = y ** sp.Rational(1, 7), 1 - (1 - y) ** 2
    mean, mean_cube, laminar_mean, laminar_cube = (
        sp.integrate(sp.expand(ring * u), (y, 0, 1)) for u in (blunt, blunt**3, pointed, pointed**3)
    )
    answer = float(mean_cube / mean**3)
    percent = 100 * (answer - 1)
    laminar = laminar_cube / laminar_mean**3
    return locals()


@exercise(
    "Where Colding is right",
    kind="Calculation",
    question=r"""
        Air ($\nu$ = «nu_air» × 10⁻⁶ m²/s) and water («nu_water» × 10⁻⁶ m²/s) each flow at «speed»
        m/s. Compare their friction factors in a smooth «tube» mm tube, and in a «main» mm iron main
        with a roughness of «roughness» mm. Use Colebrook's equation throughout, even if a flow is
        transitional. Which experiment would you have urged on Colding? Enter the friction factor of
        the air in the tube.
        """,
    asks="Darcy's f for air in the tube",
    data={
        "nu_air": Given(15),
        "nu_water": Given(1),
        "speed": Given(5, [3, 3.5, 4, 4.5, 6]),
        "tube": Given(10, [12, 15, 16, 20, 25], slip="diameter"),
        "main": Given(400, [250, 300, 500]),
        "roughness": Given(1, [0.26, 0.5]),
    },
    hints=[
        "The two fluids have the same speed, but not the same Reynolds number.",
        r"Find $\mathrm{Re} = vD/\nu$ and the relative roughness in each case. Then solve "
        "Colebrook's equation by repeated substitution.",
    ],
    worked=r"""
        In the tube, air has $\mathrm{Re} = vD/\nu$ = «speed» m/s × «tube_bore» m / («nu_air» ×
        10⁻⁶ m²/s) = «re_air_tube:.0f». Its flow is «regime». Colebrook's equation is

        $$\frac{1}{\sqrt f} = -2\log_{10}\left(\frac{\varepsilon}{3.7D}
        + \frac{2.51}{\mathrm{Re}\sqrt f}\right),$$

        with $\varepsilon = 0$ for a smooth wall. Put $f = 0.03$ on the right, find a better $f$ on
        the left, and repeat. It settles at **«answer:.4f»**. The other cases go the same way, with
        $\varepsilon/D$ = «relative:.2g» in the main.

        | Pipe | Re, air | Re, water | $f$, air | $f$, water | Ratio |
        |---|---|---|---|---|---|
        | tube | «re_air_tube:.3g» | «re_water_tube:.3g» | «answer:.4f» | «water_tube:.4f» | «in_tube:.2f» |
        | main | «re_air_main:.3g» | «re_water_main:.3g» | «air_main:.4f» | «water_main:.4f» | «in_main:.2f» |

        In the main the two fluids differ by «percent:.0f» %, which a little rust would hide.
        Their agreement says nothing for Colding's own figure, since his (2) gives «his:.4f»
        whatever the pipe. In the small tube air has about twice the friction factor of water. A
        claim is best tested where its rivals disagree with it most, so urge the tube.
        """,  # noqa: E501
    slips={
        "Check the friction factor: Darcy's is four times Fanning's.": lambda v: v["answer"] / 4,
        "You may have used the laminar law. Check the Reynolds number against its limit.": (
            lambda v: 64 / v["re_air_tube"]
        ),
        "That is the water's friction factor. The box asks for the air's.": (
            lambda v: v["water_tube"]
        ),
    },
    sensible=lambda v: v["re_air_tube"] > 3000 and v["in_tube"] > 1.85 and v["in_main"] < 1.15,
)
def where_colding_is_right(
    nu_air: float, nu_water: float, speed: float, tube: float, main: float, roughness: float
) -> Steps:
    tube_bore, main_bore = tube / 1000, main / 1000  # m
    re_air_tube = speed * tube_bore / (nu_air * 1e-6)
    re_water_tube = speed * tube_bore / (nu_water * 1e-6)
    re_air_main = speed * main_bore / (nu_air * 1e-6)
    re_water_main = speed * main_bore / (nu_water * 1e-6)
    regime = "turbulent"
    if re_air_tube < 4000:
        regime = "transitional, so the figure that follows is only a guide"

    relative = roughness / main  # ε/D; the tube has none
    answer = modern.friction_factor(re_air_tube, 0)
    water_tube = modern.friction_factor(re_water_tube, 0)
    air_main = modern.friction_factor(re_air_main, relative)
    water_main = modern.friction_factor(re_water_main, relative)
    in_tube, in_main = answer / water_tube, air_main / water_main
    percent = 100 * (in_main - 1)
    his = 0.01792 * (1 + 0.314 / speed)
    return locals()


@exercise(
    "The wrong line of the notebook",
    kind="Diagnosis",
    question="""
        A coil of smooth tube is to carry room air at «speed» m/s. A colleague has tested that very
        coil with water. His notebook shows a loss of «fast» kPa at «speed» m/s, and of «slow» Pa at
        «crawl» m/s. He takes the first reading, since it has the right speed, multiplies it by the
        ratio of the densities, and predicts «his:.0f» Pa for the air. The coil turns out to lose a
        good deal more, and he suspects a dent. What should he have predicted? What in his own
        notebook could have warned him?
        """,
    asks="the pressure that the air loses",
    unit="Pa",
    difference=True,
    data={
        "speed": Given(6, [4.5, 7.5]),
        "fast": Given(80, [40, 45, 50, 55, 60, 70, 90, 100, 110, 120]),
        "slow": Given(640, [320, 360, 400, 440, 480, 540, 700, 760, 840, 920]),
    },
    hints=[
        "Which of the two tests has the Reynolds number of the air?",
        "Turn each reading into a loss coefficient, and compare them.",
    ],
    worked=r"""
        In the same coil, water matches the air's Reynolds number at a fifteenth of its speed,
        which is «crawl» m/s. So the slow test is the one to use, and the air loses
        «slow» × (1.2/1000) × 15² = **«answer:.0f» Pa**. That is «times:.1f» times his figure, with
        no need for a dent.

        His method assumes, as Colding did, that $K$ is the same for both fluids at the same speed.
        But dividing each reading by its $\rho v^2/2$ gives $K$ = «k_fast:.2f» in the fast test and
        «k_slow:.2f» in the slow one. His own figures show that this coil's $K$ depends on Re, so
        that Re has to be matched.
        """,
    slips={
        "That is the colleague's figure. Look for the test with the air's Reynolds number.": (
            lambda v: v["his"]
        ),
        "You have allowed for the density. The pressure goes as the square of the speed too.": (
            lambda v: v["answer"] / 15**2
        ),
    },
    # A smooth wall's friction falls by about this much over a factor of 15 in Re.
    sensible=lambda v: 1.6 < v["times"] < 2.1 and 3 < v["k_fast"] < 8,
)
def the_wrong_line(speed: float, fast: float, slow: float) -> Steps:
    crawl = speed / 15  # m/s of water, at the air's Reynolds number
    k_slow = slow / (1000 * crawl**2 / 2)
    answer = k_slow * 1.2 * speed**2 / 2

    k_fast = 1000 * fast / (1000 * speed**2 / 2)
    his = k_fast * 1.2 * speed**2 / 2
    times = answer / his
    return locals()


@exercise(
    "The power to run a model",
    kind="Derivation",
    question=r"""
        A part of bore $D$ carries a fluid of density $\rho$ and kinematic viscosity $\nu$. To keep
        up the flow $Q$, the fluid must be given the power $\dot W = Q\,\Delta p$. A model is run
        at the same Reynolds number. Find the model's power over the real part's, in terms of `D`,
        `rho` and `nu`, and the model's `D_m`, `rho_m` and `nu_m`. Does a smaller model save power?
        """,
    asks="the ratio of the powers",
    hints=[
        r"The flow goes as $vD^2$, and the pressure lost as $\rho v^2$.",
        "Use the equality of the Reynolds numbers to remove the ratio of the speeds.",
    ],
    worked=r"""
        Both have the same $K$, so $\Delta p$ goes as $\rho v^2$. The flow goes as $vD^2$, and the
        power therefore as $\rho v^3D^2$. Equal Reynolds numbers make $v$ go as $\nu/D$, which
        leaves the power in proportion to $\rho\nu^3/D$.

        The ratio is **$«answer»$**. With the same fluid, a model of half the size needs twice the
        power, for its extra speed outweighs its smaller area. Water in place of air multiplies the
        power by (1000/1.2)/15³, or about a quarter.
        """,
)
def the_power_to_run_a_model() -> Steps:
    D, rho, nu = sp.symbols("D rho nu", positive=True)
    D_m, rho_m, nu_m = sp.symbols("D_m rho_m nu_m", positive=True)
    speeds = (D / D_m) * (nu_m / nu)  # each ratio is the model's over the real part's
    flows = speeds * (D_m / D) ** 2
    pressures = (rho_m / rho) * speeds**2
    answer = flows * pressures
    return locals()


@exercise(
    "A model to suit the pump",
    kind="Design",
    question="""
        A smoothly curved junction in a «bore» mm duct will carry room air at «speed» m/s. It has no
        sharp edges, so your water model must match its Reynolds number. You expect a loss
        coefficient of at most «loss». The laboratory's pump can spare «pressure» kPa for the model,
        at any flow up to «flow» L/s. What is the smallest bore that the model may have? What is the
        largest? Choose among clear tubes of 25, 40, 50, 65, 80 and 100 mm. Enter the smallest bore
        allowed.
        """,
    asks="the smallest bore",
    unit="mm",
    data={
        "bore": Given(400, [300, 350, 450, 500]),
        "speed": Given(8, [6, 7, 9, 10]),
        "loss": Given(1.5, [1.2, 2]),
        "pressure": Given(20, [15, 25, 30]),
        "flow": Given(10, [8, 12, 14]),
    },
    hints=[
        "The Reynolds number fixes the product of the model's speed and its bore.",
        "A small model runs fast, and needs pressure. A large one needs flow.",
    ],
    worked=r"""
        The duct has Re = «reynolds:.3g», so the model needs $v_mD_m$ = «product:.4f» m²/s.

        The pressure limits the speed. Setting $K\rho_mv_m^2/2$ equal to «pressure» kPa gives
        $v_m$ = «fastest:.2f» m/s, so the bore must be at least «product:.4f»/«fastest:.2f» m, or
        **«answer:.1f» mm**.

        The flow is $\pi/4$ times $v_mD_m$ times $D_m$, and so grows with the bore. It reaches
        «flow» L/s at «largest:.1f» mm. The widest tube between these limits is that of «chosen» mm,
        run at «run:.2f» m/s. Where more than one would do, the wider is easier to build truly, and
        its slower water is further from cavitating.
        """,
    slips={
        "That is the largest bore, which the flow sets. The pressure sets the smallest.": (
            lambda v: v["largest"]
        ),
    },
    sensible=lambda v: 1.03 * v["answer"] < v["chosen"] < 0.98 * v["largest"],
)
def a_model_to_suit_the_pump(
    bore: float, speed: float, loss: float, pressure: float, flow: float
) -> Steps:
    reynolds = speed * (bore / 1000) / 15e-6
    product = reynolds * 1e-6  # the model's speed times its bore, m²/s
    fastest = (2 * (1000 * pressure) / (loss * 1000)) ** 0.5  # m/s
    answer = 1000 * product / fastest  # mm

    largest = 4 * flow / (np.pi * product)  # mm, as the flow is in L/s
    stock = np.array([25, 40, 50, 65, 80, 100])
    chosen = stock[stock <= largest].max()
    run = product / (chosen / 1000)
    return locals()


@exercise(
    "Hydrogen in the old main",
    kind="Open question",
    question=r"""
        A smooth, level main of «bore» mm carries natural gas at «speed» m/s, at little more than
        the atmosphere's pressure. Its owner wants to send hydrogen instead. Suppose that three
        times the volume is needed for the same heat. Take $\rho$ = 0.70 kg/m³ and $\nu$ = 16 × 10⁻⁶
        m²/s for the gas, and 0.084 kg/m³ and 105 × 10⁻⁶ m²/s for hydrogen. What pressure will the
        hydrogen lose in «length» m, and how does that compare with the present loss?

        The owner's network also has corroded iron mains, narrow house pipes, and valves that halve
        the absolute pressure. She offers to test a sample of each with water. Which results would
        you trust for hydrogen, and what else would you want to know? Enter the pressure that the
        hydrogen loses.
        """,
    asks="the pressure that the hydrogen loses",
    unit="Pa",
    difference=True,
    tolerance=0.04,
    data={
        "bore": Given(100, [80, 90, 125, 150]),
        "speed": Given(4, [3, 3.5, 5]),
        "length": Given(200, [100, 150, 250, 300]),
    },
    hints=[
        "Find each gas's own Reynolds number, and its friction factor from the chart or from "
        "Colebrook's equation.",
        "For each sample, ask whether Re must be matched, and whether matching it is enough.",
    ],
    worked=r"""
        The hydrogen moves at «quick» m/s, with Re = «re_new:.3g» and $f$ = «f_new:.4f». Its
        $\rho v^2/2$ is «dynamic:.2f» Pa and $L/D$ is «slender:.0f», so it loses
        **«answer:.0f» Pa**. The natural gas has Re = «re_old:.3g» and $f$ = «f_old:.4f», and loses
        «before:.0f» Pa. The loss rises by «rise:.0f» %, where an unchanged $f$ would have
        promised 8 %. Although it moves faster, the hydrogen has the lower Reynolds number.

        The rest is judgement. Water can match any of the pipes, at 1/105 of the hydrogen's speed,
        though its loss may then be too small to read well. It is tempting to test the corroded
        main faster and call it fully rough, but at the hydrogen's low Re it may not be. The house
        pipes may be laminar or in transition, where $f$ is sensitive to Re and, in transition, to
        disturbances too. A valve that halves the pressure changes the gas's density, so water
        cannot imitate it at any speed. A good answer also asks about hills, since the gas is so
        light, and notices that a test of friction says nothing about leaks or safety.
        """,
    slips={
        "You may have kept the old friction factor. Hydrogen has its own Reynolds number.": (
            lambda v: v["answer"] * v["f_old"] / v["f_new"]
        ),
        "That is the present loss. The box asks for the hydrogen's.": lambda v: v["before"],
    },
    sensible=lambda v: v["re_new"] > 6000,
)
def hydrogen_in_the_old_main(bore: float, speed: float, length: float) -> Steps:
    diameter = bore / 1000  # m
    slender = length / diameter
    quick = 3 * speed
    re_old, re_new = speed * diameter / 16e-6, quick * diameter / 105e-6
    f_old = modern.friction_factor(re_old, 0)
    f_new = modern.friction_factor(re_new, 0)
    dynamic = 0.084 * quick**2 / 2  # Pa
    answer = f_new * slender * dynamic
    before = f_old * slender * 0.70 * speed**2 / 2
    rise = 100 * (answer / before - 1)
    return locals()
