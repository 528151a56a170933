"""The exercises of "Sizing a self-cleansing sewer"."""

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.sections import Circle
from hydrobook.units import GRAVITY

_VELOCITIES = [0.6, 0.7, 0.8, 0.9, 1]  # m/s

less_sewage = Prediction(
    "Less sewage, the same storm",
    question="For a daily peak of 60 L/s and a storm of 250 L/s, this method chooses a 600 mm "
    "pipe. Another district has the same storm, but a daily peak of only 20 L/s. Which pipe does "
    "the method choose there?",
    choices={
        "The same, since the storm is the same": "It would be, if the pipe lay on the same fall.",
        "A larger one": "A larger pipe would suit a flatter fall, but a small flow is no help "
        "towards that.",
        "A smaller one": None,
    },
    why="The smaller daily flow is a shallower stream, which needs a steeper fall to reach the "
    "same speed. On that fall the storm runs faster too, and fits into a 525 mm pipe.",
)


@exercise(
    "A rule of thumb",
    kind="Calculation",
    question="""
        By Manning, with $n$ = «n», a half-full «bore» mm sewer is to run at «velocity» m/s. It must
        fall by 1 in $N$. What is $N$?
        """,
    asks="the number N in “1 in N”",
    lead="1 in",
    data={
        "n": Given(0.013, [0.012, 0.015]),
        "bore": Given(300, [150, 200, 225, 250, 375, 450, 525, 600], slip="diameter"),
        "velocity": Given(0.75, _VELOCITIES),
    },
    hints=[
        "What is the hydraulic radius of a half-full pipe?",
        r"Solve $v = R^{2/3}\sqrt S/n$ for the slope, with $R$ in metres. Then $N = 1/S$.",
    ],
    worked="""
        Half full, $R = D/4$ = «radius» m. Solve Manning's formula for the slope:
        $S = (nv)^2/R^{4/3}$ = «slope:.3g», which is **1 in «answer:.0f»**.

        At 0.75 m/s and $n$ = 0.013, and for pipes of about 150 to 300 mm, $N$ is close to the
        diameter in millimetres, which makes it easy to remember. But $N$ goes as
        $D^{4/3}/(nv)^2$. With this pipe, $n$ and $v$, it is «multiple:.2f» times the diameter in
        millimetres.
        """,
    slips={
        "Manning's formula has the square root of the slope. You may not have squared it.": (
            lambda v: np.sqrt(v["answer"])
        ),
        "That may be the slope itself. Give N, which is one over the slope.": (
            lambda v: v["slope"]
        ),
    },
    sensible=lambda v: v["answer"] <= 1000,
)
def a_rule_of_thumb(n: float, bore: float, velocity: float) -> Steps:
    radius = bore / 1000 / 4  # the hydraulic radius when half full, in m
    slope = (n * velocity) ** 2 / radius ** (4 / 3)
    answer = 1 / slope
    multiple = answer / bore
    return locals()


def _in_a_pipe_scaled_by(factor: float, steps: Steps) -> float:
    """The daily velocity of the obvious design, if its diameter is mistaken."""
    pipe, flow = Circle(factor * steps["diameter"]), steps["daily"] / 1000
    depth, _ = modern.normal_depths(pipe, flow, steps["slope"] / factor ** (4 / 3), steps["n"])
    return float(flow / pipe.area(depth))


@exercise(
    "The obvious design",
    kind="Calculation",
    question="""
        Size a pipe the way that Colding warns against: «storm» L/s fills it at «velocity» m/s,
        with $n$ = «n». How fast does a daily peak of «daily» L/s run in it?
        """,
    asks="the velocity",
    unit="m/s",
    data={
        "storm": Given(250, [150, 200, 300, 350, 400]),
        "velocity": Given(0.75, [0.6, 0.7, 0.8]),
        "n": Given(0.013),
        "daily": Given(20, [10, 15, 25, 30, 40, 50]),
    },
    hints=[
        "The storm and its velocity fix both the diameter and the slope. Find those first.",
        "On that slope, find the normal depth of the daily peak, by trial or with "
        "`modern.normal_depths`, and divide the flow by the area there. Or use the chart of "
        "[proportional flow and velocity](part-full.ipynb).",
    ],
    worked=r"""
        The full pipe needs the area $Q_s/v$ = «full_area:.3f» m², so it is «bore:.0f» mm wide. With
        $R = D/4$, Manning's formula gives $S = (nv)^2/R^{4/3}$, which is very flat: 1 in
        «fall:.0f».

        On that slope the daily peak needs $AR^{2/3} = nQ_d/\sqrt S$ = «needed:.3g», in SI units. By
        trying values of the wetted angle, it runs «millimetres:.0f» mm deep, with
        $A$ = «area:.3g» m² and $R$ = «radius:.3g» m. So $v = Q_d/A$ = **«answer:.3f» m/s**.

        The daily flow reaches only «percent:.0f» % of the velocity that it needs.
        """,
    slips={
        "You may have taken the pipe's radius for its diameter.": (
            lambda v: _in_a_pipe_scaled_by(1 / 2, v)
        ),
        "You may have taken the pipe's diameter for its radius.": (
            lambda v: _in_a_pipe_scaled_by(2, v)
        ),
        "You may have divided by the area of the whole pipe. The daily peak fills only part "
        "of it.": lambda v: v["daily"] / 1000 / v["full_area"],
    },
    sensible=lambda v: 0.04 <= v["daily"] / v["storm"] <= 0.2 and 500 <= v["fall"] <= 1600,
)
def the_obvious_design(storm: float, velocity: float, n: float, daily: float) -> Steps:
    # The storm fixes the pipe and its slope.
    full_area = storm / 1000 / velocity  # m²
    diameter = np.sqrt(4 * full_area / np.pi)
    slope = (n * velocity) ** 2 / (diameter / 4) ** (4 / 3)
    bore, fall = 1000 * diameter, 1 / slope

    # The daily peak then finds its own depth.
    pipe = Circle(diameter)
    depth, _ = modern.normal_depths(pipe, daily / 1000, slope, n)
    area = pipe.area(depth)
    answer = daily / 1000 / area
    percent = 100 * answer / velocity

    # To check a solution by hand: area * radius ** (2 / 3) equals `needed`.
    needed = n * daily / 1000 / np.sqrt(slope)
    radius, millimetres = pipe.hydraulic_radius(depth), 1000 * depth
    return locals()


@exercise(
    "Velocity or shear?",
    kind="Calculation",
    question="""
        Pipes of «small», «middle» and «large» mm each run half full at «velocity» m/s, with $n$ =
        «n». Find the wall shear in each. If it takes «grit» Pa to move the grit, is one least
        velocity a good rule for all sizes? Enter the shear in the largest.
        """,
    asks="the shear in the largest",
    unit="Pa",
    difference=True,
    data={
        "small": Given(150, [200, 225]),
        "middle": Given(450, [375, 525]),
        "large": Given(900, [750, 1050, 1200, 1500], slip="diameter"),
        "velocity": Given(0.75, _VELOCITIES),
        "n": Given(0.013),
        "grit": Given(2, [1.5, 2.5, 3]),
    },
    hints=[
        "The pipes have the same velocity, but not the same slope.",
        r"Take each slope from Manning's formula, and put it into $\tau_w = \rho gRS$.",
    ],
    worked=r"""
        Half full, $R = D/4$, and Manning's formula gives $S = (nv)^2/R^{4/3}$. So
        $\tau_w = \rho gRS = \rho g(nv)^2/R^{1/3}$. With $\rho$ = 1000 kg/m³, the numerator is
        «numerator:.4g» in SI units.

        | Pipe (mm) | $R$ (m) | Wall shear |
        |---|---|---|
        | «small» | «small_radius» | «in_small:.2f» Pa |
        | «middle» | «middle_radius» | «in_middle:.2f» Pa |
        | «large» | «large_radius» | **«answer:.2f» Pa** |

        The shear goes as $v^2/R^{1/3}$, so the same velocity scours a large pipe less. Here it
        moves the grit in the smallest pipe, but not in the largest, which would need
        «needed:.2f» m/s. A rule of shear asks for more speed in a trunk sewer. By Colding's law,
        whose $f$ depends only on $v$, the two rules would be the same.
        """,
    slips={
        "That may be the shear in the smallest pipe. Give it for the largest.": (
            lambda v: v["in_small"]
        ),
    },
    sensible=lambda v: 1.05 * v["answer"] < v["grit"] < v["in_small"] / 1.05,
)
def velocity_or_shear(
    small: float, middle: float, large: float, velocity: float, n: float, grit: float
) -> Steps:
    radii = np.array([small, middle, large]) / 1000 / 4  # hydraulic, in m
    small_radius, middle_radius, large_radius = radii

    # The shear is ρgRS, with S from Manning's formula.
    numerator = 1000 * GRAVITY * (n * velocity) ** 2
    in_small, in_middle, answer = numerator / radii ** (1 / 3)  # Pa
    needed = velocity * np.sqrt(grit / answer)  # m/s, in the largest
    return locals()


@exercise(
    "How far before a pump",
    kind="Estimate",
    question="""
        A sewer crosses level ground with a daily peak of «daily» L/s, which must run at
        «velocity» m/s. Its trench may deepen by «drop» m before the sewage has to be pumped up
        again. Roughly how long can it be? Take $n$ = 0.013. The pipe has not been chosen, so
        assume a convenient shape for the stream.
        """,
    asks="the length",
    unit="m",
    tolerance=0.15,
    data={
        "daily": Given(8, [4, 6, 12, 15, 25, 40]),
        "velocity": Given(0.75, [0.6, 0.7, 0.9]),
        "drop": Given(4, [3, 3.5, 5]),
    },
    hints=[
        "The flow and the velocity fix the stream's area, and the size of the pipe matters little.",
        "Take the stream as a half circle of that area. Its hydraulic radius is half its radius.",
    ],
    worked=r"""
        The stream's area is $Q_d/v$ = «area:.3g» m². A half circle of that area has the radius
        «half_bore:.3g» m, so $R$ = «radius:.3g» m, and $S = (nv)^2/R^{4/3}$ = «slope:.3g». The
        trench uses up its «drop» m in about **«answer:.2g» m**.

        A wider pipe would spread the stream more thinly, and shorten this somewhat. A flat town
        must therefore gather its sewage into large flows quickly, or pump it often.
        """,
)
def how_far_before_a_pump(daily: float, velocity: float, drop: float) -> Steps:
    area = daily / 1000 / velocity  # m²
    half_bore = np.sqrt(2 * area / np.pi)
    radius = half_bore / 2  # hydraulic
    slope = (0.013 * velocity) ** 2 / radius ** (4 / 3)
    answer = drop / slope
    return locals()


@exercise(
    "The sewer that silted up",
    kind="Diagnosis",
    question="""
        A «bore» mm sewer at 1 in «run» keeps silting up, though its grit should move at 2 Pa. Its
        designer shows that the full pipe has more than that, and blames the builder. A survey
        finds the fall true, and a gauge in a newly cleaned length shows a daily peak «depth» mm
        deep. What is the wall shear at that peak? Whose fault is the silt?
        """,
    asks="the wall shear at the daily peak",
    unit="Pa",
    difference=True,
    data={
        "bore": Given(450, [375, 525, 600]),
        "run": Given(400, [300, 350, 450, 500]),
        "depth": Given(80, [50, 60, 70, 90, 100]),
    },
    sensible=lambda v: v["answer"] < 1.6 and v["when_full"] > 2.2,
    hints=[
        r"The shear is $\rho gRS$, with the hydraulic radius of the stream that is really there.",
        r"Find the wetted angle from $y = \tfrac12 D(1 - \cos\tfrac12\theta)$, in radians.",
    ],
    worked=r"""
        From the depth, $\cos\tfrac12\theta = 1 - 2y/D$ = «cosine:.4f», so $\theta$ = «angle:.3f»
        radians. Then $A$ = «area:.4g» m² and $P$ = «perimeter:.4g» m, which make $R$ =
        «radius:.4f» m, and $\tau_w = \rho gRS$ = **«answer:.2f» Pa**.

        The designer's sum is right, for the full pipe has «when_full:.2f» Pa. But it is the wrong
        sum. The pipe is full only in a great storm, and on ordinary days the stream is too shallow
        to move the grit. The fault is in the design.
        """,
    slips={
        "That is the shear in the full pipe. Use the hydraulic radius of the daily stream.": (
            lambda v: v["when_full"]
        ),
        "You may have used the depth in place of the hydraulic radius.": (
            lambda v: 9.81 * v["depth"] / v["run"]
        ),
    },
)
def the_sewer_that_silted_up(bore: float, run: float, depth: float) -> Steps:
    diameter = bore / 1000  # m
    cosine = 1 - 2 * depth / bore
    angle = 2 * np.arccos(cosine)
    area = diameter**2 / 8 * (angle - np.sin(angle))
    perimeter = diameter * angle / 2
    radius = area / perimeter
    answer = 1000 * 9.81 * radius / run
    when_full = 1000 * 9.81 * diameter / 4 / run
    return locals()


@exercise(
    "The fall from the flow alone",
    kind="Derivation",
    question=r"""
        Suppose that a pipe can be had in any size, and is chosen so that the daily peak $Q$ half
        fills it. Use Manning's formula to find the slope that brings the wall shear up to a given
        value $\tau$, in terms of $Q$, $\tau$, $n$, $\rho$ and $g$. What does doubling the flow do
        to it?
        """,
    asks="the slope",
    hints=[
        r"Half full, $D = 4R$, so the area is $2\pi R^2$.",
        r"Put $S = \tau/(\rho gR)$ into Manning's formula for the flow, and solve for $R$.",
    ],
    worked=r"""
        With $A = 2\pi R^2$ and $S = \tau/(\rho gR)$, Manning's formula becomes
        $nQ = 2\pi R^{13/6}\sqrt{\tau/\rho g}$. Solve this for $R$, and put that back into the
        slope: **$S = (\tau/\rho g)^{16/13}\,(2\pi/nQ)^{6/13}$**.

        Doubling the flow multiplies the slope by $2^{-6/13}$, which is 0.73. Doubling the shear
        multiplies it by 2.3, so the choice of shear deserves more care than the estimate of flow.
        """,
)
def the_fall_from_the_flow_alone() -> Steps:
    Q, tau, n, rho, g, R = sp.symbols("Q tau n rho g R", positive=True)
    slope = tau / (rho * g * R)
    flow = 2 * sp.pi * R**2 * R ** sp.Rational(2, 3) * sp.sqrt(slope) / n
    factor, power = flow.as_coeff_exponent(R)  # flow = factor * R**power
    answer = slope.subs(R, (Q / factor) ** (1 / power))
    return locals()


@exercise(
    "Fall to spare",
    kind="Design",
    question="""
        A sewer must carry a storm of «storm» L/s, and its daily peak of «daily» L/s must reach
        0.75 m/s, with $n$ = 0.013. The ground allows no fall steeper than 1 in «limit», and the
        street is narrow, so you want the smallest pipe. The stock runs from 300 to 750 mm in steps
        of 75 mm. Choose the pipe. Then find the flattest fall, 1 in $N$, on which it meets both
        demands.
        """,
    asks="the number N in “1 in N”",
    lead="1 in",
    tolerance=0.03,
    data={
        "storm": Given(200, [120, 150, 250, 300, 350, 400]),
        "daily": Given(30, [20, 25, 40, 50]),
        "limit": Given(150, [120, 180, 200]),
    },
    sensible=lambda v: (
        v["needed"] < 0.98 * v["bore"]
        and v["needed"] > 1.02 * (v["bore"] - 75)
        and v["answer"] > v["limit"]
    ),
    hints=[
        "On the steepest fall allowed, what bore would the storm just fill? Round up to stock.",
        "For that pipe find two falls: one for the storm, and one for the daily peak.",
    ],
    worked=r"""
        A full pipe has $Q = 0.3117\,D^{8/3}\sqrt S/n$, so at 1 in «limit» the storm needs a bore of
        «needed:.0f» mm. The next in stock is «bore:.0f» mm, and by the same formula it carries the
        storm at 1 in «for_storm:.0f».

        The daily peak has $A = Q_d/v$ = «area:.4f» m². Then $\theta - \sin\theta$ = «target:.3f»,
        $\theta$ = «angle:.3f» and $R$ = «radius:.4f» m, so it needs 1 in «for_daily:.0f».

        The steeper of the two governs: **1 in «answer:.0f»**, which the ground allows.
        """,
    slips={
        "That fall meets only one demand. The steeper of the two falls has the smaller N.": (
            lambda v: max(v["for_storm"], v["for_daily"])
        ),
    },
)
def fall_to_spare(storm: float, daily: float, limit: float) -> Steps:
    shape = np.pi / 4 / 4 ** (2 / 3)  # A R^(2/3) of a full pipe of bore 1
    needed = 1000 * (0.013 * storm / 1000 * np.sqrt(limit) / shape) ** (3 / 8)  # mm
    bore = 75 * np.ceil(needed / 75)
    diameter = bore / 1000
    for_storm = (shape * diameter ** (8 / 3) / (0.013 * storm / 1000)) ** 2

    area = daily / 1000 / 0.75
    target = 8 * area / diameter**2
    angle = brentq(lambda theta: theta - np.sin(theta) - target, 0, 2 * np.pi)
    radius = area / (diameter * angle / 2)
    for_daily = radius ** (4 / 3) / (0.013 * 0.75) ** 2
    answer = min(for_storm, for_daily)
    return locals()


@exercise(
    "Flush it or dig it up",
    kind="Open question",
    question="""
        An old «bore» mm sewer lies at 1 in «run», with $n$ = 0.013. Its daily peak is only «daily»
        L/s, and it silts up. What steady flow would give a wall shear of 2 Pa? Then advise the
        town, which could flush the sewer from a tank, send a crew to clean it, or lay it afresh.
        """,
    asks="the flow",
    unit="L/s",
    tolerance=0.04,
    data={
        "bore": Given(300, [375, 450]),
        "run": Given(300, [220, 240, 260, 280, 320, 340, 360]),
        "daily": Given(3, [2, 4]),
    },
    sensible=lambda v: v["radius"] < 0.9 * v["diameter"] / 4,
    hints=[
        "The shear and the slope fix the hydraulic radius.",
        r"Find by trial the angle at which $R = \tfrac14 D(1 - \sin\theta/\theta)$ has that value.",
    ],
    worked=r"""
        The stream needs $R = \tau_w/(\rho gS)$ = «radius:.4f» m. Trials give $\theta$ = «angle:.3f»
        radians and $A$ = «area:.4f» m², and Manning's formula then gives **«answer:.1f» L/s**. That
        is «times:.1f» times the daily peak, and five minutes of it take «volume:.1f» m³.

        No one remedy is right. A good answer weighs water and upkeep for ever against digging up
        the street once. It notices that a short flush flattens as it travels, so that the far end
        gets less than the tank gave. It asks whether the outlet is low enough to allow a steeper
        fall, and sees that a smaller pipe on the same fall would gain little. And it asks whether
        rain already flushes the sewer now and then, and whether the district will grow.
        """,
)
def flush_it_or_dig_it_up(bore: float, run: float, daily: float) -> Steps:
    diameter, slope = bore / 1000, 1 / run
    radius = 2 / (1000 * 9.81 * slope)  # hydraulic, for 2 Pa
    angle = brentq(lambda theta: diameter / 4 * (1 - np.sin(theta) / theta) - radius, 0.1, 4.4)
    area = diameter**2 / 8 * (angle - np.sin(angle))
    answer = 1000 * area * radius ** (2 / 3) * np.sqrt(slope) / 0.013
    times, volume = answer / daily, 300 * answer / 1000
    return locals()
