"""The exercises and the predictions of "Open channels"."""

import numpy as np
import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise

deeper_tailwater = Prediction(
    "Deeper water below the gate",
    question="Water shoots from under a gate, and jumps 12 m further on to a depth of 0.9 m. "
    "We deepen the water beyond the jump to 1.0 m. What happens to the flow under the gate?",
    choices={
        "It falls by about 5 %": "In a full pipe it would, for the difference between the two "
        "levels drives the flow, and that has shrunk by a tenth.",
        "It does not change at all": None,
        "It rises a little": "Deeper water has more room, but the room at the gate is the same.",
    },
    why="The jump moves closer to the gate, and that is all. The thin stream runs faster than any "
    "small wave can travel up it, so nothing tells the gate of the change.",
)

over_a_hump = Prediction(
    "The surface over a hump",
    question="A slow stream 1 m deep passes over a smooth hump in its bed, 0.2 m high. What does "
    "the surface do above the hump?",
    choices={
        "It rises by 0.2 m": "Then the depth and the speed would be the same as before, and the "
        "water would have gained height for nothing.",
        "It rises, but by less": "That is how a hump looks as if it should act, and a fast, "
        "shallow stream does rise.",
        "It stays level": "Still water would. But this water has less room over the hump.",
        "It dips": None,
    },
    why="The water must speed up to pass through the smaller depth. Its total head is fixed, so "
    "it pays for the speed with height.",
)


@exercise(
    "Marks left by a flood",
    kind="Estimate",
    question="""
        Suppose that a flood has left a line of straw on the banks of a clean, winding stream about
        «width» m wide. The line is about «depth» m above the bed, and the map shows that the stream
        falls «fall» m in each kilometre. Roughly what was the flow?
        """,
    asks="the flow",
    unit="m³/s",
    tolerance=0.15,
    data={
        "width": Given(25, [22, 24, 26, 28]),
        "depth": Given(1.2, [0.8, 0.9, 1.1, 1.3]),
        "fall": Given(0.8, [0.4, 0.6, 1.2, 1.5]),
    },
    hints=[
        "Take the flow as uniform and the section as a rectangle, and choose $n$ from the table.",
        "In a channel so much wider than it is deep, the hydraulic radius is nearly the depth.",
    ],
    worked=r"""
        The table gives $n$ = 0.040. With $R \approx y$ and $S$ = «slope», Manning's formula gives
        $v = R^{2/3}\sqrt S/n$ = «speed:.2f» m/s. The area is «area:.0f» m², so the flow was about
        **«answer:.2g» m³/s**. The table's range for $n$, 0.033 to 0.045, allows anything from
        «least:.2g» to «most:.2g» m³/s, which matters more than the few per cent that we gave
        away by ignoring the banks.
        """,
)
def marks_left_by_a_flood(width: float, depth: float, fall: float) -> Steps:
    slope = fall / 1000
    speed = depth ** (2 / 3) * slope**0.5 / 0.040  # Manning, with R = y
    area = width * depth
    answer = speed * area
    least, most = answer * 0.040 / 0.045, answer * 0.040 / 0.033
    return locals()


@exercise(
    "News travels up a canal",
    question="""
        A canal has a bed «bed» m wide and banks of 2 across to 1 up. It carries «flow» m³/s at a
        depth of «depth» m. A gate in it is lowered slightly. How long is it before the level
        begins to change «distance» km upstream?
        """,
    asks="the time",
    unit="min",
    data={
        "bed": Given(4, [3, 5, 6]),
        "flow": Given(9, [6, 7, 8, 10]),
        "depth": Given(1.5, [1.4, 1.6, 1.8]),
        "distance": Given(2, [1, 1.5, 3]),
    },
    hints=[
        "The news is a long, low wave. Its speed through the water depends on the mean depth.",
        "The wave has to make its way against the current.",
    ],
    worked=r"""
        The area is $(b + 2y)y$ = «area:.2f» m² and the top width is $b + 4y$ = «top:.1f» m.
        A wave moves through the water at $c = \sqrt{gA/T}$ = «wave:.2f» m/s, and the water moves
        the other way at $Q/A$ = «speed:.2f» m/s. So the news passes the bank at «net:.2f» m/s, and
        takes **«answer:.1f» min**. Friction wears the wave down on its way, and the level takes
        much longer than this to settle.
        """,
    slips={
        "The current carries the wave back.": lambda v: v["answer"] * v["net"] / v["wave"],
    },
)
def news_up_a_canal(bed: float, flow: float, depth: float, distance: float) -> Steps:
    area, top = (bed + 2 * depth) * depth, bed + 4 * depth
    wave = np.sqrt(9.81 * area / top)
    speed = flow / area
    net = wave - speed  # m/s, past the bank
    answer = 1000 * distance / net / 60
    return locals()


@exercise(
    "Critical depth in a V",
    kind="Derivation",
    question="""
        A roadside ditch is a V: a trapezoid with no bed, whose banks run $m$ across for 1 up.
        Find its critical depth in terms of the flow $Q$, $m$ and $g$. What share of the specific
        energy is the velocity head at that depth?
        """,
    asks="the critical depth",
    hints=[
        "The formula for a rectangle does not apply. Go back to $Q^2T = gA^3$.",
        "Put $b = 0$ in the trapezoid's area and top width.",
    ],
    worked=r"""
        With $A = my^2$ and $T = 2my$, the condition $Q^2T = gA^3$ becomes $2Q^2 = gm^2y^5$, so
        **$y_c = (2Q^2/(gm^2))^{1/5}$**. In critical flow $v^2 = gA/T$, which here is
        $gy_c/2$. The velocity head is then $y_c/4$, or a fifth of the specific energy, where a
        rectangle has a third.
        """,
)
def critical_depth_in_a_v() -> Steps:
    Q, m, g, y = sp.symbols("Q m g y", positive=True)
    area = m * y**2
    top = area.diff(y)
    (fifth_power,) = sp.solve(sp.expand((Q**2 * top - g * area**3) / y), y**5)
    answer = fifth_power ** sp.Rational(1, 5)
    return locals()


@exercise(
    "The narrowest bridge",
    kind="Design",
    question="""
        A rectangular channel «width» m wide carries «flow» m³/s at a depth of «depth» m. To
        shorten a bridge, its walls are to be drawn smoothly in, with the bed left level. How
        narrow can the opening be without raising the water upstream? Ignore losses.
        """,
    asks="the least width",
    unit="m",
    data={
        "width": Given(6, [5, 7, 8]),
        "flow": Given(10, [7, 8, 9, 12]),
        "depth": Given(1.5, [1.3, 1.4, 1.6, 1.8]),
    },
    hints=[
        "A level bed keeps $E$ the same. What changes is the flow per unit width.",
        "In the narrowest opening the flow is just critical, at a depth of two thirds of $E$.",
    ],
    worked=r"""
        Upstream $v$ = «speed:.3f» m/s, so $E$ = «energy:.3f» m. Narrowing the channel raises $q$,
        and with it the least energy that will pass the flow. The limit comes when that is all the
        energy there is: $y_c = 2E/3$ = «critical:.3f» m. Then $q = \sqrt{gy_c^3}$ =
        «per_width:.3f» m²/s, and the width is $Q/q$ = **«answer:.2f» m**. Any narrower opening
        chokes. A real one should be well wider, since it has losses, and since flow that is
        nearly critical is wavy.
        """,
    slips={
        "The critical depth is two thirds of the specific energy, which includes the velocity "
        "head.": lambda v: v["answer"] * (v["energy"] / v["depth"]) ** 1.5
    },
)
def the_narrowest_bridge(width: float, flow: float, depth: float) -> Steps:
    speed = flow / (width * depth)
    energy = depth + speed**2 / (2 * 9.81)
    critical = 2 / 3 * energy
    per_width = np.sqrt(9.81 * critical**3)
    answer = flow / per_width
    return locals()


@exercise(
    "Weeds or a blockage",
    kind="Diagnosis",
    question="""
        A rectangular concrete channel 4 m wide falls 1 m in each kilometre. It was designed with
        $n$ = 0.015 to carry «flow» m³/s, but at that flow it now runs too deep: «upper» m at one
        gauge, and «lower» m at another «length» m downstream. The keeper blames weed on the
        lining. Find the mean friction slope between the gauges. What $n$ does it imply, and is
        he right?
        """,
    asks="the mean friction slope",
    tolerance=0.04,
    data={
        "flow": Given(6, [5, 5.5, 6.5]),
        "upper": Given(1.3, [1.25, 1.35, 1.4, 1.45]),
        "lower": Given(1.67, [1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8]),
        "length": Given(500, [400, 450, 550]),
    },
    sensible=lambda v: 0.0135 < v["n"] < 0.0165,
    hints=[
        "The depths differ, so the flow is not uniform, and the friction slope is not the bed's.",
        r"Find the mean $S_f$ from the fall of the energy line. It is $n^2$ times the mean of "
        r"$v^2/R^{4/3}$ at the two gauges.",
    ],
    worked=r"""
        At the two gauges $v$ is «v_1:.3f» and «v_2:.3f» m/s, $R$ is «r_1:.3f» and «r_2:.3f» m,
        and $E$ is «e_1:.3f» and «e_2:.3f» m. The bed falls «fall:.2f» m, so the head lost is
        that plus $E_1 - E_2$, or «loss:.3f» m, and $S_f$ = **«answer:.3g»**. The mean of
        $v^2/R^{4/3}$ is «mean:.3f» in SI units. Divide $S_f$ by that and take the root:
        $n$ = «n:.4f».

        The lining is about as smooth as it was meant to be. As designed, the channel has
        $y_n$ = «normal:.2f» m and $y_c$ = «critical:.2f» m, so its slope is mild. Both gauges read
        deeper than normal: this is an M1 curve, and he should look for an obstruction downstream
        of the second gauge.
        """,
    slips={
        "You may have used the slope of the bed, which is the friction slope only in uniform "
        "flow.": lambda v: 0.001
    },
)
def weeds_or_a_blockage(flow: float, upper: float, lower: float, length: float) -> Steps:
    def surplus(y: float) -> float:  # Manning's flow, less the real one
        return float(4 * y * (4 * y / (4 + 2 * y)) ** (2 / 3) * 0.001**0.5 / 0.015 - flow)

    depths = np.array([upper, lower])
    v_1, v_2 = speeds = flow / (4 * depths)
    r_1, r_2 = radii = 4 * depths / (4 + 2 * depths)
    e_1, e_2 = depths + speeds**2 / (2 * 9.81)
    fall = 0.001 * length
    loss = fall + e_1 - e_2
    answer = loss / length
    mean = np.mean(speeds**2 / radii ** (4 / 3))
    n = np.sqrt(answer / mean)
    normal = brentq(surplus, 0.01, 10)
    critical = ((flow / 4) ** 2 / 9.81) ** (1 / 3)
    return locals()


@exercise(
    "How long an apron",
    kind="Design",
    question="""
        A wide gate lets «per_width» m³/s for each metre of its width on to a level concrete apron,
        with $n$ = 0.015. The stream starts «start» m deep, and the tailwater is «tailwater» m deep.
        How far does the stream run before it jumps? Take $R = y$, and use one step.
        """,
    asks="the distance",
    unit="m",
    tolerance=0.05,
    data={
        "per_width": Given(2, [1.8, 1.9, 2.1, 2.2]),
        "start": Given(0.25, [0.22, 0.24, 0.26, 0.28]),
        "tailwater": Given(1.4, [1.25, 1.3, 1.35, 1.45, 1.5]),
    },
    sensible=lambda v: 1.2 < v["toe"] / v["start"] < 1.5 and v["fine"] > v["answer"],
    hints=[
        "Bélanger's equation works from either side. From the tailwater's Froude number, find "
        "the depth that the stream must have when it jumps.",
        "Then step from the starting depth to that one, with $S = 0$.",
    ],
    worked=r"""
        In the tailwater $\mathrm{Fr}^2 = q^2/(gy^3)$ = «froude_squared:.4f», so by Bélanger's
        equation its sequent depth is «toe:.3f» m. Friction must thicken the stream to that, along
        an H3 curve. At the start and at the jump, $v$ is «v_1:.2f» and «v_2:.2f» m/s, $E$ is
        «e_1:.2f» and «e_2:.2f» m, and $S_f$ is «s_1:.4f» and «s_2:.4f». The fall in $E$ over the
        mean $S_f$ is **«answer:.1f» m**. One step is rough when $S_f$ changes so much, and it errs
        on the unsafe side: very fine steps give «fine:.1f» m.

        The apron must be longer still, to hold the jump itself, and must serve for the lowest
        tailwater that can occur. That is why designers sink the floor, to deepen the tailwater
        and hold the jump near the gate.
        """,
)
def how_long_an_apron(per_width: float, start: float, tailwater: float) -> Steps:
    froude_squared = per_width**2 / (9.81 * tailwater**3)
    toe = tailwater / 2 * (np.sqrt(1 + 8 * froude_squared) - 1)
    depths = np.array([start, toe])
    v_1, v_2 = speeds = per_width / depths
    e_1, e_2 = depths + speeds**2 / (2 * 9.81)
    s_1, s_2 = (0.015 * speeds) ** 2 / depths ** (4 / 3)
    answer = (e_1 - e_2) / ((s_1 + s_2) / 2)

    def run_per_depth(y: float) -> float:  # dx/dy = (Fr² - 1) / S_f
        v = per_width / y
        return float((v**2 / (9.81 * y) - 1) * y ** (4 / 3) / (0.015 * v) ** 2)

    fine, _ = quad(run_per_depth, start, toe)
    return locals()


@exercise(
    "A drain that nobody mows",
    kind="Open question",
    question="""
        A new earth drain has a bed «bed» m wide and banks of 2 across to 1 up, and falls «fall» m
        in each kilometre. It must carry «flow» m³/s. Find its normal depth if it is left to fill
        with weeds, so that $n$ rises from 0.022 to 0.080. Then decide how high you would build
        the banks, and say what else you would want to know.
        """,
    asks="the normal depth with weeds",
    unit="m",
    data={
        "bed": Given(2, [1.5, 2.5, 3]),
        "fall": Given(1, [0.5, 0.8, 1.5]),
        "flow": Given(3, [1.5, 2, 4, 5]),
    },
    hints=[r"Find the $AR^{2/3}$ that Manning's formula asks for, and try depths until it fits."],
    worked=r"""
        With weeds we need $AR^{2/3} = nQ/\sqrt S$ = «needed:.2f» in SI units, and trials give
        **«answer:.2f» m**. The clean drain runs «clean:.2f» m deep, so 3.6 times the $n$ asks for
        only «ratio:.1f» times the depth.

        No one height is right. A good answer weighs the land and digging that higher banks cost
        against mowing every year, and asks who will still be mowing in twenty years. It asks
        whether floods come when the weeds are tall, and whether the water would spill on to a
        meadow or into houses. It adds a margin for waves, silt and an uncertain flow. And it looks
        downstream, since a narrow culvert there would back the water up above either depth.
        """,
)
def a_drain_that_nobody_mows(bed: float, fall: float, flow: float) -> Steps:
    def surplus(y: float, n: float) -> float:
        area, perimeter = (bed + 2 * y) * y, bed + 2 * y * 5**0.5
        return float(area * (area / perimeter) ** (2 / 3) - n * flow / (fall / 1000) ** 0.5)

    needed = 0.080 * flow / (fall / 1000) ** 0.5
    clean = brentq(surplus, 0.01, 10, args=(0.022,))
    answer = brentq(surplus, 0.01, 10, args=(0.080,))
    ratio = answer / clean
    return locals()
