"""The exercises and the predictions of "Fitting the friction law"."""

import numpy as np
import sympy as sp

from hydrobook import modern
from hydrobook.exercises.machinery import HINTS, Given, Prediction, Steps, exercise
from hydrobook.sources import colding_sewers as colding
from hydrobook.units import FOD

clay_on_the_chart = Prediction(
    "Clay pipes on a Moody chart",
    question="Colding's pipes were glazed, but had a joint every 0.6 m. Where will his 29 measured "
    "points lie, beside the curve for a perfectly smooth wall?",
    choices={
        "All well above it": "The joints must cost something, but it turns out to be little.",
        "On it or a little above, with none below": "That is where the true values should lie.",
        "Around it, with some well below": None,
    },
    why="Nine of the 29 lie below the smooth curve, one by more than a third. A measured point "
    "carries the errors of its readings, and can land where no real pipe could be.",
)

wrong_bore = Prediction(
    "A wrong bore and the residuals",
    question="Suppose that you fit $f = \\alpha + \\beta/v$ to many careful runs on one full pipe, "
    "but have measured its bore 5 % too small. How will the mistake show in the residuals?",
    choices={
        "They will all lie on one side of zero": "So they would about the true law. But the fitted "
        "line moves with the points.",
        "They will form an arch": "That needs an error which changes from run to run.",
        "It will not show": None,
    },
    why="Every f is multiplied by one factor, and every v by another. The graph is only stretched, "
    "so the line fits as well as ever, with the wrong constants.",
)


@exercise(
    "How many more runs?",
    kind="Estimate",
    question=r"""
        Suppose that «runs» runs have fixed the slope of a fitted line with a standard error of
        «now» %. Roughly how many runs in all, of the same quality and over the same range, would
        bring that down to «wanted» %? Would you then know the slope so well?
        """,
    asks="the number of runs",
    tolerance=0.15,
    data={
        "runs": Given(30, [10, 12, 15, 20, 40]),
        "now": Given(10, [6, 8, 12, 15]),
        "wanted": Given(1, [0.5, 2]),
    },
    hints=[
        "More runs of the same kind change neither the scatter nor the spread of $X$. What is left "
        "in the formula for the standard error?"
    ],
    worked=r"""
        The standard error goes as $1/\sqrt N$. To divide it by «gain» takes «gain»² times as many
        runs, or about **«answer:.0f»**. Each further digit costs a hundred times the work.

        Even then only the random error would be so small. A mistake of 1 % in the bore changes
        every $f$ by 5 %, however many runs there are. The time would be better spent in measuring
        the pipe, or in widening the range of the runs.
        """,
    slips={
        "The standard error falls only as the square root of N.": lambda v: v["runs"] * v["gain"]
    },
)
def how_many_more_runs(runs: float, now: float, wanted: float) -> Steps:
    gain = now / wanted
    answer = runs * gain**2
    return locals()


def _a_clay_pipe_could_give_it(v: Steps) -> bool:
    """The speed is like those of his runs, and f is a little above a smooth pipe's."""
    smooth = modern.friction_factor(v["velocity"] * v["bore"] * FOD**2 / 1.31e-6, 0)
    return bool(1 < v["velocity"] < 3.8 and smooth < v["answer"] < min(1.3 * smooth, 0.028))


@exercise(
    "Reduce a run",
    kind="Calculation",
    question="""
        Suppose that, in a run like Colding's run 26, «flow» cubic fod a second fill a pipe with a
        bore of «bore» fod. The level falls by «fall» fod over «length» fod. Find Darcy's $f$, with
        $g$ = «g» fod/s². What is this run's residual from Colding's law (18)? Enter the friction
        factor.
        """,
    asks="f",
    data={
        "flow": Given(0.1605, [0.1, 0.12, 0.14, 0.18, 0.2, 0.22, 0.25, 0.3, 0.35, 0.4]),
        "bore": Given(0.305, [0.35, 0.4], slip="diameter"),
        "fall": Given(1.49, [0.6, 0.8, 1, 1.2, 1.8, 2, 2.4]),
        "length": Given(277.2, [200, 250, 300]),
        "g": Given(31.25, slip="fod"),
    },
    hints=[
        "You need the velocity, the slope of the water line and the hydraulic radius.",
        "Find $v = Q/A$, and turn round the formula for the slope. In a full pipe $R = D/4$.",
    ],
    worked=r"""
        The pipe's area is «area:.4g» fod², so $v = Q/A$ = «velocity:.3f» fod/s. The slope of the
        water line is $S_f$ = «fall»/«length» = «slope:.4g». With $4R = D$, the balance gives
        $f = 2gDS_f/v^2$, which is **«answer:.4f»**. It is a pure number, so the fod need not be
        converted. This pipe has less friction than Eytelwein's 0.030 would give it.

        At this speed Colding's law gives 0.013568 + 0.013207/«velocity:.3f» = «by_law:.4f». The
        residual is the measured value less that, or «residual:.4f».
        """,
    slips={
        HINTS["darcy"]: lambda v: v["answer"] / 4,
        "R is the hydraulic radius, which is a quarter of the diameter.": (
            lambda v: 4 * v["answer"]
        ),
    },
    sensible=_a_clay_pipe_could_give_it,
)
def reduce_a_run(flow: float, bore: float, fall: float, length: float, g: float) -> Steps:
    area = np.pi / 4 * bore**2  # fod²
    velocity = flow / area  # fod/s
    slope = fall / length
    hydraulic_radius = bore / 4
    answer = 4 * slope * hydraulic_radius * 2 * g / velocity**2
    by_law = 0.013568 + 0.013207 / velocity
    residual = answer - by_law
    return locals()


@exercise(
    "The roughness behind an n",
    kind="Calculation",
    question=r"""
        A specification gives Manning's $n$ = «n» for a sewer of «bore» mm bore, running full at
        «speed» m/s. Your program wants a roughness instead. Find Chézy's $C$, Darcy's $f$ and the
        equivalent roughness, with $\nu$ = 1.31×10⁻⁶ m²/s. Enter the roughness.
        """,
    asks="the roughness",
    unit="mm",
    tolerance=0.05,
    data={
        "n": Given(0.013, [0.012, 0.014, 0.015]),
        "bore": Given(600, [225, 300, 450, 750, 900], slip="diameter"),
        "speed": Given(1.2, [0.8, 1, 1.5]),
    },
    hints=[
        "Manning's $n$ needs the hydraulic radius in metres, which is a quarter of the bore.",
        "With $f$ and Re known, Colebrook's equation gives the roughness with no iteration. Keep "
        "four figures in $f$, for the roughness is sensitive to it.",
    ],
    worked=r"""
        The hydraulic radius is «radius:.4g» m, so $C = R^{1/6}/n$ = «chezy:.2f» m$^{1/2}$/s and
        $f = 8g/C^2$ = «f:.5f». The Reynolds number is «reynolds:.3g». Then
        $10^{-1/(2\sqrt f)}$ = «whole:.3g» and $2.51/(\mathrm{Re}\sqrt f)$ = «viscous:.2g». Their
        difference, times 3.7 times the bore, is **«answer:.2f» mm**.

        That is «times:.0f» times the 0.15 mm of Colding's large pipe. Such an $n$ describes a much
        rougher wall than new glazed clay.
        """,
    sensible=lambda v: v["times"] > 3,
)
def the_roughness_behind_an_n(n: float, bore: float, speed: float) -> Steps:
    radius = bore / 1000 / 4  # hydraulic, m
    chezy = radius ** (1 / 6) / n
    f = 8 * 9.81 / chezy**2
    reynolds = speed * 4 * radius / 1.31e-6
    whole = 10 ** (-1 / (2 * np.sqrt(f)))
    viscous = 2.51 / (reynolds * np.sqrt(f))
    answer = 3.7 * bore * (whole - viscous)  # mm
    times = answer / 0.15
    return locals()


@exercise(
    "A power law from three runs",
    kind="Calculation",
    question=r"""
        Suppose that four runs on a hose give $f$ = 0.064, «slow», «middle» and «fast», at Re =
        1000, 5000, 20 000 and 200 000. Fit $f = a\,\mathrm{Re}^{-m}$ to the turbulent ones by least
        squares. What are $a$ and $m$? Enter the power $m$.
        """,
    asks="m",
    data={
        "slow": Given(0.038, [0.036, 0.037, 0.039, 0.04]),
        "middle": Given(0.026, [0.025, 0.027]),
        "fast": Given(0.016, [0.015, 0.017, 0.018, 0.019]),
    },
    hints=[
        r"Leave out the laminar run. Tabulate $X = \ln\mathrm{Re}$, $Y = \ln f$, $X^2$ and $XY$.",
        "Keep four decimals in the logarithms and their means. The slope of the line is $-m$.",
    ],
    worked=r"""
        The run at Re = 1000 is laminar, so it stays out. With $X = \ln\mathrm{Re}$ and
        $Y = \ln f$, the other three have $\bar X$ = «mean_x:.4f», $\bar Y$ = «mean_y:.4f»,
        $\overline{X^2}$ = «mean_xx:.4f» and $\overline{XY}$ = «mean_xy:.4f». The slope is
        «above:.3f»/«below:.3f», so $m$ is **«answer:.3f»**.

        The intercept is $\bar Y + m\bar X$ = «intercept:.2f», and its exponential is
        $a$ = «a:.2f». Blasius has 0.316 and 0.25. Do not be alarmed if $a$ is far from his: it is
        the law's value at Re = 1, a long way from any run, and a small change of slope moves it
        a great deal.
        """,
)
def a_power_law_from_three_runs(slow: float, middle: float, fast: float) -> Steps:
    x, y = np.log([5000, 20_000, 200_000]), np.log([slow, middle, fast])
    mean_x, mean_y = x.mean(), y.mean()
    mean_xx, mean_xy = (x**2).mean(), (x * y).mean()
    above, below = mean_xy - mean_x * mean_y, mean_xx - mean_x**2
    answer = -above / below
    intercept = mean_y + answer * mean_x
    a = np.exp(intercept)
    return locals()


@exercise(
    "One run steers the fit",
    kind="Calculation",
    question=r"""
        With $X = 1/v$ in s/fod and $Y = f$, Colding's 29 sound runs have the sums
        $\sum X$ = «sum_x:.3f», $\sum Y$ = «sum_y:.5f», $\sum X^2$ = «sum_xx:.3f» and
        $\sum XY$ = «sum_xy:.5f». Refit them without run 29, the slowest, which has
        $v$ = «slowest» fod/s and $f$ = «its_f». What is $\beta$ now, in fod/s? Why does one run
        matter so much?
        """,
    asks="β",
    unit="fod/s",
    hints=[
        "Take that run's share out of each sum, and divide by 28 to get the new means.",
        "The law is a straight line in $1/v$. Where does the slowest run lie on that axis?",
    ],
    worked=r"""
        Run 29 has $X$ = «lever:.4f» s/fod. Without it, the «count» runs that remain have the means
        $\bar X$ = «mean_x:.4f», $\bar Y$ = «mean_y:.6f», $\overline{X^2}$ = «mean_xx:.4f» and
        $\overline{XY}$ = «mean_xy:.6f». The slope of the least-squares line is

        $$\beta = \frac{\overline{XY} - \bar X\bar Y}{\overline{X^2} - \bar X^2}
        = \frac{«above:.5f»}{«below:.4f»},$$

        or **«answer:.4f» fod/s**. With run 29 it was «before:.4f» fod/s, so one run moves it by
        about three standard errors.

        That run lies far from all the others in $X$, where the next is at «next_longest:.2f» s/fod,
        so it holds the line like the long end of a lever. It is also the run with the least fall,
        and so the one whose slope is least certain. A fit that gave each run a weight, according to
        its accuracy, would trust it less.
        """,
    slips={"That is the fit with the slowest run still in it.": (lambda v: v["before"])},
)
def one_run_steers_the_fit() -> Steps:
    sound = colding.friction_runs().query("readable").drop_duplicates("run")
    x, y = 1 / sound.velocity.to_numpy(), sound.friction_factor.to_numpy()
    sum_x, sum_y, sum_xx, sum_xy = x.sum(), y.sum(), (x**2).sum(), (x * y).sum()
    slowest, its_f = 0.404, 0.04005
    lever, count = 1 / slowest, len(x) - 1
    mean_x, mean_y = (sum_x - lever) / count, (sum_y - its_f) / count
    mean_xx, mean_xy = (sum_xx - lever**2) / count, (sum_xy - lever * its_f) / count
    above, below = mean_xy - mean_x * mean_y, mean_xx - mean_x**2
    answer = above / below
    before = np.polyfit(x, y, 1)[0]  # with run 29 kept
    next_longest = np.sort(x)[-2]
    return locals()


@exercise(
    "A fit with one constant",
    kind="Derivation",
    question=r"""
        A rough main should lose the head $h = kQ^2$, with no constant term, since still water loses
        nothing. You measure the losses $h_1$ and $h_2$ at the flows $Q_1$ and $Q_2$. Find the $k$
        that makes the sum of the squared residuals in $h$ least, in terms of `h_1`, `h_2`, `Q_1`
        and `Q_2`. If one flow is twice the other, which run has more say?
        """,
    asks="k",
    hints=[
        "The boxed formula is for a line with two constants, so start again from the residuals. "
        "The first is $h_1 - kQ_1^2$.",
        "Add their squares, differentiate by $k$, and set the result to zero.",
    ],
    worked=r"""
        The sum is $(h_1 - kQ_1^2)^2 + (h_2 - kQ_2^2)^2$. Its derivative by $k$ vanishes when

        $$Q_1^2(h_1 - kQ_1^2) + Q_2^2(h_2 - kQ_2^2) = 0,$$

        so **$k = «answer»$**. This is a mean of the two runs' own values of $h/Q^2$, weighted by
        $Q^4$. A run at twice the flow has sixteen times the say. That is as it should be if both
        heads are read to the same millimetre, for the larger loss is then much the better known.
        """,
)
def a_fit_with_one_constant() -> Steps:
    k, h_1, h_2, Q_1, Q_2 = sp.symbols("k h_1 h_2 Q_1 Q_2", positive=True)
    squares = (h_1 - k * Q_1**2) ** 2 + (h_2 - k * Q_2**2) ** 2
    (answer,) = sp.solve(squares.diff(k), k)
    return locals()


@exercise(
    "Residuals that fade with speed",
    kind="Diagnosis",
    question=r"""
        Suppose that you test a glass tube of «bore» mm bore, with two gauges «length» m apart. At
        «speed» m/s your $f$ is «excess» above the smooth curve. At «twice» m/s it is «second»
        above, and at «fourfold» m/s only «third». All three are turbulent. Is the fault a rough
        wall, a wrong bore, or a gauge whose zero is set too high or too low? What error in the head
        loss would explain the slowest run, and does it explain the others? Enter the error.
        """,
    asks="the error in the head loss",
    unit="mm",
    data={
        "bore": Given(20, [16, 25, 32], slip="diameter"),
        "length": Given(2, [1.5, 2.5, 3]),
        "speed": Given(0.4, [0.5, 0.6]),
        "excess": Given(0.008, [0.0032, 0.0048, 0.0064]),
    },
    hints=[
        "Ask how each fault would change with the speed. Where on a Moody chart do the rough "
        "curves part from the smooth one?",
        "Turn each residual in $f$ into a head, by the Darcy–Weisbach equation.",
    ],
    worked=r"""
        Roughness would show more as the speed rose. A wrong bore would change every $f$ by nearly
        the same percentage. These residuals fall to a quarter each time that the speed doubles,
        so they go as $1/v^2$, which is what a fixed error in the head would do.

        The gauges are «bores:.4g» bores apart, and the slowest run's velocity head is
        «velocity_head:.2f» mm. Multiplying both by «excess» gives **«answer:.2f» mm**, and the
        other two runs give the same. One zero is out by that much. To confirm it, stop the flow:
        the two gauges should then read alike, and will not.
        """,
)
def residuals_that_fade(bore: float, length: float, speed: float, excess: float) -> Steps:
    twice, second = 2 * speed, excess / 4  # the other two runs
    fourfold, third = 4 * speed, excess / 16
    bores = 1000 * length / bore
    velocity_head = 1000 * speed**2 / (2 * 9.81)  # mm
    answer = excess * bores * velocity_head
    return locals()


def _unconverted(v: Steps, bore: float) -> float:
    """The ratio if the speed in fod/s is taken for m/s, and this bore for metres."""
    reynolds = v["speed"] * bore / (v["viscosity"] * 1e-6)
    return float(v["his"] / modern.friction_factor(reynolds, v["roughness"] / 1000 / bore))


@exercise(
    "Beyond the data",
    kind="Open question",
    question=r"""
        Colding's design tables go up to bores of 4 fod, and to 10 fod/s. Compare his law (18) with
        Colebrook's $f$ for a roughness of «roughness» mm, with $\nu$ = «viscosity»×10⁻⁶ m²/s. What
        is his $f$ over today's for a full pipe of «bore» fod at «speed» fod/s? Then try the corners
        of his range: ⅓ and 4 fod, at 2.5 and 10 fod/s. Where would you trust him, and what one
        further experiment would you have asked him for? Enter the first ratio.
        """,
    asks="his f over today's",
    data={
        "bore": Given(4, [0.5, 0.75, 1.5, 2, 2.5, 3], slip="fod"),
        "speed": Given(2.5, [3, 4, 5, 6, 8]),
        "roughness": Given(0.15, [0.1, 0.2]),
        "viscosity": Given(1.31),
    },
    hints=[
        "His law needs only the speed, in fod/s. Colebrook's needs the Reynolds number and the "
        "relative roughness, so work those out in metres.",
        "Guess $f$, put it into the right side of Colebrook's equation, and repeat until it "
        "settles, or call `modern.friction_factor`. Then divide his $f$ by that.",
    ],
    worked=r"""
        By (18), his $f$ is 0.013568 + 0.013207/«speed» = «his:.5f».

        In SI units $D$ = «diameter:.3f» m and $v$ = «velocity:.3f» m/s. So
        $\mathrm{Re} = vD/\nu$ = «reynolds:.3g», and $\varepsilon/D$ = «relative:.3g». Starting from
        his value, two or three rounds of Colebrook's equation give $f$ = «today:.5f». His over
        today's is **«answer:.2f»**, so here he «errs» the friction. The same steps give these
        ratios at the corners.

        | Bore | At 2.5 fod/s | At 10 fod/s |
        |---|---|---|
        | ⅓ fod | «small_slow:.2f» | «small_fast:.2f» |
        | 4 fod | «large_slow:.2f» | «large_fast:.2f» |

        For this roughness he overstates the friction of the large pipe, most at low speed, and
        understates that of the small one, most at high speed. A law without the diameter in it
        cannot suit every size; trust his for the two pipes that he tried, running full, at the
        speeds at which he ran them. (With the bore that he adopts, his own small pipe was smoother
        than the one in this table.)

        A good answer also weighs which way the error lies. Too high an $f$ buys a larger or steeper
        sewer than is needed, while too low a one floods, and a fouled wall may outweigh either. A
        much wider pipe would test what he left out, and an old sewer would test the wall. More runs
        like those that he had would add little.
        """,
    slips={
        HINTS["darcy"]: lambda v: 4 * v["answer"],
        HINTS["fod"]: lambda v: _unconverted(v, v["bore"]),
        "The Reynolds number needs the speed in metres a second.": (
            lambda v: _unconverted(v, v["diameter"])
        ),
        "That is today's f over his. Turn the ratio over.": lambda v: 1 / v["answer"],
    },
    sensible=lambda v: v["small_fast"] < v["small_slow"] < 1 < v["large_fast"] < v["large_slow"],
)
def beyond_the_data(bore: float, speed: float, roughness: float, viscosity: float) -> Steps:
    nu = viscosity * 1e-6  # m²/s
    his = colding.friction_factor(speed)  # (18)
    diameter, velocity = bore * FOD, speed * FOD  # m and m/s
    reynolds = velocity * diameter / nu
    relative = roughness / 1000 / diameter
    today = modern.friction_factor(reynolds, relative)  # Colebrook
    answer = his / today
    errs = "overstates" if answer > 1 else "understates"

    # The same at the four corners
    diameters = np.array([1 / 3, 1 / 3, 4, 4]) * FOD  # m
    speeds = np.array([2.5, 10, 2.5, 10])  # fod/s
    corners = colding.friction_factor(speeds) / modern.friction_factor(
        speeds * FOD * diameters / nu, roughness / 1000 / diameters
    )
    small_slow, small_fast, large_slow, large_fast = np.asarray(corners)
    return locals()
