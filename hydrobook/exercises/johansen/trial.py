"""The exercises and the predictions of "The theory on trial"."""

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sources import johansen

three_factors_and_their_product = Prediction(
    "Three factors and their product",
    question="For air that escapes into a vacuum, Johansen's mass flow is within about 3 % of "
    "today's. How far from today's is the worst of his three factors?",
    choices={
        "About 1 %": "Three such errors would add up to 3 %, if they all had the same sign.",
        "About 10 %": "That allows for a little cancelling. But nothing limits how much there is.",
        "More than 50 %": None,
    },
    why="His density is 58 % too great and his speed 31 % too great, and his jet has only half of "
    "the area. Multiply the three, and almost nothing shows.",
)

an_afternoon_in_the_laboratory = Prediction(
    "An afternoon in the laboratory",
    question="You have one afternoon in which to decide between the two theories, with a rounded "
    "mouthpiece in the open air. Which measurements of its flow would you make?",
    choices={
        "A hundred runs under 5 m of head, each good to 0.5 %": "That would give a very fine "
        "figure, and both theories predict the same one.",
        "Ten runs under 11 m, each good to 1 %": "The theories do differ there, but by only 3 %, "
        "and friction alone could take off as much.",
        "One run under 30 m, good to 5 %": None,
    },
    why="Under 30 m Johansen's flow is a third below today's, which even a rough run will show.",
)


@exercise(
    "The garden test",
    kind="Calculation",
    question="""
        A rounded nozzle points upwards under «head» m of head. Suppose that its velocity
        coefficient is «coefficient». How high does the jet rise, if the air does not hinder it? How
        high would Johansen have it rise? Enter the true height.
        """,
    asks="the true height",
    unit="m",
    tolerance=0.01,
    data={
        "head": Given(3.5, [2, 2.5, 3, 4, 4.5, 5, 5.5, 6, 7, 7.5, 8]),
        "coefficient": Given(0.975, [0.95, 0.96, 0.97, 0.98]),
    },
    hints=[
        "The jet rises until it has spent its kinetic energy.",
        r"It leaves at the coefficient times $\sqrt{2gH}$, and rises by its velocity head.",
    ],
    worked=r"""
        The jet leaves at $v$ = «coefficient» × $\sqrt{2gH}$, and rises by $v^2/2g$. The height goes
        as the square of the speed, so it is «coefficient»² × «head» m = **«answer:.2f» m**.

        Johansen has $H/(2C_c)$, and a rounded nozzle has $C_c = 1$, so he predicts «his:.2f» m. You
        could tell the two apart from across the garden.
        """,
    slips={
        "The coefficient multiplies the speed, and the height goes as its square.": lambda v: (
            v["coefficient"] * v["head"]
        ),
        "That is Johansen's height. Give the true one.": lambda v: v["his"],
    },
)
def the_garden_test(head: float, coefficient: float) -> Steps:
    answer = coefficient**2 * head
    his = johansen.efficiency(1) * head  # his share of the head, for a full jet
    return locals()


@exercise(
    "A hose and the kitchen scales",
    kind="Estimate",
    question=r"""
        A hose fills a ten-litre bucket in about «seconds» s, through a rounded nozzle of about
        «bore» mm. You point it straight down at the flat top of some kitchen scales, from close by.
        Today's theory gives the force $\rho Qv$, and Johansen's gives half of that. Roughly how
        many grams apart are the two readings? If you know the bore only to 0.5 mm, is this a
        crucial experiment? Enter the gap.
        """,
    asks="the gap",
    unit="g",
    tolerance=0.1,
    data={
        "seconds": Given(30, [18, 20, 22, 24, 25, 28, 35, 40, 45, 50, 55, 60]),
        "bore": Given(8, [6, 7, 9, 10]),
    },
    hints=[
        "Find the flow, and from it the speed. The scales show a force of 9.81 N as 1000 g.",
        "For a given flow, the force goes as the inverse square of the bore.",
    ],
    worked=r"""
        The flow is «flow:.3f» L/s and the nozzle's area «area:.1f» mm², so the speed is
        «speed:.2f» m/s and $\rho Qv$ = «force:.2f» N. The scales should show «grams:.0f» g, or by
        Johansen half of that. The gap is about **«answer:.0f» g**.

        Scales that read to a gram or two will see that easily, but they are not the weak point.
        The force is $\rho Q^2/A$, so 0.5 mm in the bore makes it uncertain by «doubt:.1f» %,
        against a gap of 50 %. That alone brings $Z$ down to «separation:.1f», before we count the
        bucket and the watch, so the trial is marginal at best. Measure the bore with callipers
        first.
        """,
    slips={"That is today's whole reading. Give the gap between the two.": lambda v: v["grams"]},
)
def a_hose_and_the_kitchen_scales(seconds: float, bore: float) -> Steps:
    flow = 10 / seconds  # L/s, which is also kg/s
    area = np.pi / 4 * bore**2  # mm²
    speed = 1000 * flow / area  # m/s
    force = flow * speed  # N
    grams = 1000 * force / 9.81
    answer = grams / 2
    doubt = 100 * 2 * 0.5 / bore  # %
    separation = 50 / doubt
    return locals()


@exercise(
    "The gas that suits him",
    kind="Calculation",
    question="For what ratio of specific heats is Johansen's flow of gas into a vacuum exactly "
    "right? What would a test with such a gas have shown?",
    asks="k",
    tolerance=0.01,
    hints=[
        "His flow into a vacuum is the same for every gas. Between which two gases of the "
        "chapter's table does the true flow pass it?",
        r"Set the choked flow, $\sqrt{k}\,(2/(k + 1))^{(k+1)/(2(k-1))}$, equal to his, and solve "
        "by trial.",
    ],
    worked=r"""
        In units of $A\sqrt{p_0\rho_0}$, his flow is $1/\sqrt2$ = 0.7071. Set today's flow equal
        to it:

        $$\sqrt{k}\left(\frac{2}{k + 1}\right)^{(k+1)/(2(k-1))} = \frac{1}{\sqrt2}.$$

        The left side is «low:.4f» for $k$ = 1.5, and «high:.4f» for $k$ = 1.6. Between the two,
        $k$ = **«answer:.2f»**. Such a gas, let out into a vacuum, would have agreed with both
        theories, and so told us nothing about which is right.
        """,
)
def the_gas_that_suits_him() -> Steps:
    def choked(k: float) -> float:
        return np.sqrt(k) * (2 / (k + 1)) ** ((k + 1) / (2 * (k - 1)))

    low, high = choked(1.5), choked(1.6)
    answer = brentq(lambda k: choked(k) - np.sqrt(0.5), 1.5, 1.6)
    return locals()


@exercise(
    "A hundred runs at a weir",
    kind="Find the fault",
    question=r"""
        Two formulas for the flow over a weir are to be tried against a flow meter. The plan says:

        1. At the head that we shall use, the formulas differ by «gap» %.
        2. The meter's readings scatter by «scatter» %, and its calibration is uncertain by
           «calibration» %. These are independent, so one run is uncertain by «single:.2f» %.
        3. The mean of a hundred runs is ten times better, and so is uncertain by «mean:.3f» %.
        4. The separation is therefore $Z$ = «claimed:.0f», and the trial will be decisive.

        Which step is bad? What is the true separation?
        """,
    asks="the true separation",
    tolerance=0.03,
    data={
        "gap": Given(3, [2, 2.5, 3.5, 4]),
        "scatter": Given(2, [1.5, 2.5, 3, 4]),
        "calibration": Given(1.5, [1.2, 1.8, 2]),
    },
    hints=["Which of the two errors is different in each run, and which is the same in all?"],
    worked=r"""
        Step 3 is the bad one. Averaging reduces the scatter to «averaged:.2f» %, but the error of
        calibration is the same in every run, and stays. The mean is uncertain by the root of
        «averaged:.2f»² + «calibration»², which is «doubt:.2f» %. So $Z$ = «gap»/«doubt:.2f» =
        **«answer:.2f»**, which is short of 4.

        More runs will not help. Calibrate the meter against a weighed tank, or find a head at
        which the formulas are further apart.
        """,
    slips={"That is the plan's own figure.": lambda v: v["claimed"]},
)
def a_hundred_runs_at_a_weir(gap: float, scatter: float, calibration: float) -> Steps:
    single = np.hypot(scatter, calibration)
    mean = single / 10
    claimed = gap / mean

    averaged = scatter / 10
    doubt = np.hypot(averaged, calibration)
    answer = gap / doubt
    return locals()


@exercise(
    "Where two friction laws part",
    kind="Derivation",
    question=r"""
        One law makes the loss in a pipe grow as $v^2$, and another as $v^{7/4}$. Both have been
        fitted to the same well-known loss at the speed $v_0$. You will make one run at a higher
        speed, and its loss will be uncertain by the fraction $u$ of the lower prediction. What
        speed gives the separation $Z$? Answer in `v_0`, `Z` and `u`.
        """,
    asks="the speed",
    hints=[
        "Write each prediction as the loss at $v_0$, times a power of $v/v_0$.",
        "Divide the gap by the lower prediction, and set that equal to $Zu$.",
    ],
    worked=r"""
        If the loss at $v_0$ is $h_0$, the predictions are $h_0(v/v_0)^2$ and $h_0(v/v_0)^{7/4}$.
        The gap, over the lower of them, is $(v/v_0)^{1/4} - 1$, and it must equal $Zu$. So
        **$v = «answer»$**.

        With $Z$ = 4 and $u$ = 0.05 you must a little more than double the speed. Runs close to
        $v_0$ are useless, since the laws were made to agree there. That is why a narrow range of
        readings can suit very different laws.
        """,
)
def where_two_friction_laws_part() -> Steps:
    v_0, Z, u, fourth_root = sp.symbols("v_0 Z u q", positive=True)
    ratio = fourth_root**4  # v over v_0
    higher, lower = ratio**2, ratio ** sp.Rational(7, 4)
    (root,) = sp.solve(sp.cancel((higher - lower) / lower) - Z * u, fourth_root)
    answer = v_0 * root**4
    return locals()


@exercise(
    "Right for the first pipe",
    kind="Diagnosis",
    question=r"""
        A firm models its cooling lines by pipe friction alone, with $f$ = «fitted:.4f». For a line
        of 50 mm bore and «short» m long, the model is exactly right: it loses «first:.1f» velocity
        heads. A second line has the same pipe, fittings and flow, but is «long» m long. The model
        gives it «expected:.1f» velocity heads, and it loses only «second:.1f». Which two errors
        cancelled in the first line? Enter the loss coefficient that the model has left out.
        """,
    asks="the missing loss coefficient",
    tolerance=0.03,
    data={
        "short": Given(20, [10, 25]),
        "long": Given(100, [60, 80, 120, 150]),
        "friction": Given(0.02, [0.022, 0.024]),
        "fittings": Given(6, [3, 4, 5, 7, 8, 9]),
    },
    hints=[
        "A line loses $fL/D + K$ velocity heads. Which term is the same in both lines?",
        "The difference between the two measured losses is pipe friction alone.",
    ],
    worked=r"""
        The second line is longer by «extra:.0f» diameters, and loses «more:.1f» more velocity
        heads. So the true friction factor is «more:.1f»/«extra:.0f» = «friction:.3f». In the first
        line that accounts for «in_pipe:.1f» velocity heads, and the rest belongs to the fittings:
        $K$ = **«answer:.1f»**.

        The model has too much friction and no fittings, and the two errors cancel at one length
        only. It will overstate the loss in any longer line, and understate it in a shorter one.
        """,
)
def right_for_the_first_pipe(short: float, long: float, friction: float, fittings: float) -> Steps:
    # What is measured, and what the model says
    first, second = (friction * length / 0.05 + fittings for length in (short, long))
    fitted = first * 0.05 / short
    expected = fitted * long / 0.05

    extra, more = (long - short) / 0.05, second - first
    in_pipe = more / extra * short / 0.05
    answer = first - in_pipe
    return locals()


@exercise(
    "A trial for Borda and Carnot",
    kind="Design",
    question=r"""
        A level pipe widens suddenly from «narrow» mm to «wide» mm. A friend holds that Bernoulli's
        equation applies across the step. You expect the
        [Borda–Carnot loss](sections.ipynb), $(v_1 - v_2)^2/2g$. You will compare the levels in two
        standpipes, one on each side, and each level is uncertain by «level» mm. Suppose that wall
        friction has been allowed for, and that the flow and the bores are known well. What is the
        least flow of water that gives a separation of 4?
        """,
    asks="the least flow",
    unit="L/s",
    data={
        "narrow": Given(25, [16, 20, 28, 32]),
        "wide": Given(40, [45, 50, 60]),
        "level": Given(3, [2, 4, 5]),
    },
    hints=[
        "The two predictions for the rise in level differ by just the loss.",
        "The rise is a difference of two readings. Find its uncertainty, and make the loss four "
        "times that.",
    ],
    worked=r"""
        The rise is a difference of two levels, so $\delta = \sqrt2$ × «level» = «doubt:.2f» mm. The
        predictions differ by the loss, which must be $4\delta$ = «gap:.1f» mm. That needs
        $v_1 - v_2$ = «slowing:.3f» m/s.

        By continuity $v_2$ is «share:.3f» of $v_1$, so $v_1$ = «speed:.3f» m/s. In the narrow
        pipe's «area:.0f» mm² that is **«answer:.3f» L/s**.

        The gap grows as the square of the flow, so twice this flow would give $Z$ = 16, if the
        levels stayed as steady. Make a control with the water at rest, when they must be equal.
        """,
    slips={
        "The rise is a difference of two readings, and each is uncertain.": lambda v: (
            v["answer"] / 2**0.25
        )
    },
)
def a_trial_for_borda_and_carnot(narrow: float, wide: float, level: float) -> Steps:
    doubt = np.sqrt(2) * level  # mm
    gap = 4 * doubt
    slowing = np.sqrt(2 * 9.81 * gap / 1000)  # m/s
    share = (narrow / wide) ** 2
    speed = slowing / (1 - share)
    area = np.pi / 4 * narrow**2  # mm²
    answer = speed * area / 1000
    return locals()


@exercise(
    "Your own wrong theory",
    kind="Open question",
    question="""
        Invent a formula for the flux, or mass flow through unit area, of a rounded opening. Use no
        gas dynamics: treat the gas as a liquid with the density that it would have outside, at
        constant temperature. Once the outside pressure is below that at which this flux peaks, hold
        it at the peak. What is its greatest error for «gas» $k$ = «k»? What have you proved, how
        would you expose your own theory, and would you ever use it? Enter the greatest error.
        """,
    asks="its greatest error",
    unit="%",
    tolerance=0.05,
    data={"k": Given(1.4, [n / 100 for n in range(110, 138)])},
    hints=[
        r"A liquid's flux is $\sqrt{2\rho(p_0 - p_a)}$. Write it in terms of $r = p_a/p_0$, and "
        "find its peak.",
        "The two fluxes are furthest apart once both have levelled off. Divide your peak by the "
        "true choked flux, and keep four figures in each.",
    ],
    worked=r"""
        With $r$ for the pressure ratio, the density is $r\rho_0$ and the drop is $(1 - r)p_0$. So
        the flux is $\sqrt{2r(1 - r)}$ times $\sqrt{p_0\rho_0}$. It peaks at $r$ = ½ with 0.7071,
        the very value that Johansen has for a vacuum.

        For a small drop it agrees with the truth, and the error is greatest once both have levelled
        off. The true flux is then $\sqrt{k}\,(2/(k + 1))^{(k+1)/(2(k-1))}$ = «choked:.4f», so yours
        is too high by **«answer:.1f» %**. His formula is up to «his:.1f» % too high, so yours fits
        this gas better than his does«caveat». You have proved only that this curve is easy to fit.

        The rest is judgement. A good answer looks for a quantity in which the errors do not cancel.
        Your levelled jet is «faster:.0f» % faster than the true one, and has not cooled at all, so
        it carries off more energy than the gas had. The energy balance exposes that for nothing;
        in a laboratory you would have to measure the jet's speed or density, which is harder than
        measuring its flow. Yet the formula may serve as a quick check on a flow, if it is labelled
        as a fit, with its gas and its range. The danger begins when someone asks it a second
        question.
        """,
    slips={
        "You may have kept the vessel's density. Take the one that the gas would have outside.": (
            lambda v: 100 * (np.sqrt(2) / v["choked"] - 1)
        )
    },
    sensible=lambda v: v["answer"] < v["his"] - 0.5,
)
def your_own_wrong_theory(k: float) -> Steps:
    gas = "air, which has" if k == 1.4 else "a gas with"
    caveat = "" if k == 1.4 else ", though he claimed it only for gases like air"
    ratios = np.linspace(0, 0.999, 500)
    flux = modern.nozzle_mass_flow(1, 1, ratios, 1, gas_constant=1, k=k)
    true = np.asarray(flux)
    choked = true[0]

    held = np.maximum(ratios, 0.5)
    errors = np.sqrt(2 * held * (1 - held)) / true - 1
    answer = 100 * abs(errors).max()

    faster = 100 * (np.sqrt((k + 1) / k) - 1)  # √2 against √(2k/(k + 1))

    his_flux = johansen.gas_mass_flow(1, ratios, 1, 1, 1, k=k)
    his = 100 * (his_flux / true - 1).max()
    return locals()
