"""The exercises and the predictions of "The London dispute"."""

import numpy as np
import sympy as sp

from hydrobook.exercises.machinery import Given, Prediction, Steps, exercise
from hydrobook.units import GRAVITY

_INCHES = [6, 8, 9, 10, 12, 14, 15, 16, 18, 20, 21, 24, 27, 30, 33, 36]


an_eighth_of_the_fall = Prediction(
    "An eighth of the fall",
    question="A long pipe runs just full on a fall of 1 in 100. It is laid again at 1 in 800, and "
    "again runs just full. How much of its former flow does it carry?",
    choices={
        "About an eighth": "The pull of gravity along the pipe is an eighth of what it was. But "
        "the drag is not proportional to the speed.",
        "About a third": None,
        "About three quarters": "You are in good company, for that is what London's official "
        "trials reported.",
    },
    why="The drag must fall to an eighth, to match the pull. It goes nearly as the square of the "
    "speed, so the speed falls by a factor of about √8, which is 2.8.",
)

half_of_the_storm_in_store = Prediction(
    "Half of the storm in store",
    question="Steady rain runs into empty sewers, whose outflow grows in proportion to the water "
    "in them. When it stops, half of all that ran in is still inside. How does the greatest "
    "outflow compare with the rate at which the rain ran in?",
    choices={
        "It is about a quarter of it": "Half of the water has left during the storm, so even the "
        "mean outflow was half of the inflow.",
        "It is half of it": "That is the mean outflow during the storm, and a pipe has to carry "
        "the peak.",
        "It is about four fifths of it": None,
    },
    why="The outflow starts from nothing, so to average a half it must end well above a half. The "
    "sewers do most of their storing early, and by the end they pass 80 % of the inflow.",
)


@exercise(
    "A cloudburst on a car park",
    kind="Estimate",
    question="""
        A short cloudburst of «intensity» mm/h falls on an asphalt car park for «cars» cars. Each
        space is about 2.5 m by 5 m, and the lanes take as much ground again. Roughly what flow
        must the drain carry?
        """,
    asks="the flow",
    unit="L/s",
    tolerance=0.15,
    data={
        "cars": Given(200, [40, 60, 80, 100, 120, 300, 400, 500, 600]),
        "intensity": Given(70, [40, 50, 60, 80, 90, 100]),
    },
    hints=[
        "A car park drains in a few minutes, so take the whole of it as contributing.",
        "A millimetre of rain on a square metre is a litre.",
    ],
    worked="""
        Each car needs 25 m², so the area is «area:.0f» m². A millimetre on a square metre is a
        litre, so the rain brings «area:.0f» × «intensity»/3600 = «rain:.1f» L/s. With $C_r$ = 0.82
        for asphalt, the drain must carry about **«answer:.0f» L/s**. That would fill a bath of
        150 litres in «bath:.1f» seconds.
        """,
    slips={"You may have left out the lanes.": lambda v: v["answer"] / 2},
)
def a_cloudburst_on_a_car_park(cars: float, intensity: float) -> Steps:
    area = cars * 2 * 2.5 * 5  # m²
    rain = area * intensity / 3600  # L/s
    answer = 0.82 * rain
    bath = 150 / answer  # s
    return locals()


@exercise(
    "One pipe for two",
    kind="Calculation",
    question="""
        Two pipes, «sizes», are to be replaced by a single one on the same fall. All three have
        the same friction factor. What is the new pipe's diameter? (Only ratios matter, so you can
        stay in inches.)
        """,
    asks="the diameter",
    unit="inches",
    data={
        "first": Given(18, _INCHES, slip="diameter"),
        "second": Given(18, _INCHES, slip="diameter"),
    },
    hints=[
        "It is the flows that add, and not the diameters or the areas.",
        "Flow goes as $D^{5/2}$. Write each flow as a multiple of the first pipe's, add them, and "
        "work back to a diameter.",
    ],
    worked="""
        On one fall, the flow goes as $D^{5/2}$. Call the first pipe's flow 1. The second's is then
        $(«second»/«first»)^{5/2}$ = «second_flow:.3g», and the new pipe must carry «flow:.3g».
        Its diameter is «first» inches × $«flow:.3g»^{2/5}$ = **«answer:.1f» inches**.

        That is only «growth:.0f» % more than the first pipe's diameter. A wider pipe has more area,
        and on the same fall it also runs faster.
        """,
    slips={
        "You may have added the areas. But on the same fall a wider pipe also runs faster.": (
            lambda v: np.hypot(v["first"], v["second"])
        ),
        "You may have added the diameters. It is the flows that add.": (
            lambda v: v["first"] + v["second"]
        ),
    },
    sensible=lambda v: 1 <= v["first"] / v["second"] <= 1.6,
)
def one_pipe_for_two(first: float, second: float) -> Steps:
    sizes = f"each of {first:g} inches"
    if second != first:
        sizes = f"of {first:g} and {second:g} inches"

    # Flows are multiples of the first pipe's.
    second_flow = (second / first) ** (5 / 2)
    flow = 1 + second_flow
    answer = first * flow ** (2 / 5)  # inches
    growth = 100 * (answer / first - 1)  # per cent
    return locals()


@exercise(
    "A smaller outfall",
    kind="Calculation",
    question="""
        It rains steadily for «duration» minutes, and all the rain runs into empty sewers with the
        storage constant $K$ = «storage_time» minutes. What fraction of the rate of rainfall must
        the outfall carry? By what factor does it shrink the outfall's diameter, for the same fall
        and friction factor? Enter the fraction.
        """,
    asks="the fraction",
    data={
        "duration": Given(20, [10, 15, 25, 30, 40, 45, 60]),
        "storage_time": Given(30, [15, 20, 25, 35, 40, 45, 50, 60, 75, 90]),
    },
    hints=[
        "At what moment is the outflow greatest?",
        r"Take $Q/I$ from the solution of $K\,dQ/dt = I - Q$, as the rain stops. For the "
        "diameter, recall that flow goes as $D^{5/2}$.",
    ],
    worked="""
        The outflow peaks as the rain stops, when $t_r/K$ = «duration»/«storage_time» = «time:.3g».
        Then $Q_p/I = 1 - e^{-t_r/K}$ = **«answer:.3f»**.

        The diameter goes as $Q^{2/5}$. So it is «shrink:.2f» times that of an outfall
        which takes the rain as fast as it falls. The diameter shrinks less than the flow does.
        """,
    slips={
        "That may be the share of the inflow that is still going into storage. The outfall "
        "carries the rest.": lambda v: 1 - v["answer"],
        "That may be the factor on the diameter. Give the fraction of the rate of rainfall.": (
            lambda v: v["shrink"]
        ),
    },
    sensible=lambda v: 0.2 <= v["time"] <= 2,
)
def a_smaller_outfall(duration: float, storage_time: float) -> Steps:
    time = duration / storage_time  # t_r/K, as the rain stops
    answer = 1 - np.exp(-time)  # Q/I
    shrink = answer ** (2 / 5)  # the factor on the diameter
    return locals()


@exercise(
    "A storm that builds up",
    kind="Derivation",
    question=r"""
        A storm begins gently, so that the inflow to an empty linear reservoir grows as $I = at$,
        where $a$ is a constant. Find the outflow $Q$ while this lasts, in terms of `a`, `t` and
        the storage constant `K`. (Type the exponential as `exp`.) After a long time, by how much
        does the outflow lag behind the inflow?
        """,
    asks="the outflow",
    hints=[
        r"The balance is still $K\,dQ/dt = I - Q$, with $Q = 0$ at the start.",
        "Find a straight line that satisfies the equation. Then add the multiple of $e^{-t/K}$ "
        "that makes the outflow start from zero.",
    ],
    worked=r"""
        The balance is $K\,dQ/dt + Q = at$. The straight line $Q = a(t - K)$ satisfies it, and so
        does that line plus any multiple of $e^{-t/K}$. To start from zero, the multiple must be
        $aK$. So **$Q = a(t - K + Ke^{-t/K})$**.

        When the exponential has died away, $Q = a(t - K)$, which is what the inflow was a time $K$
        earlier. The storage constant is therefore also the delay that the store imposes.
        """,
)
def a_storm_that_builds_up() -> Steps:
    a, t, K = sp.symbols("a t K", positive=True)
    line = a * (t - K)  # K times its slope, plus itself, is a t
    answer = line - line.subs(t, 0) * sp.exp(-t / K)
    return locals()


@exercise(
    "How much may be paved?",
    kind="Design",
    question="""
        A flat site of «site» ha, all lawn on clay, drains to an old sewer of «bore» mm, laid at
        1 in «fall», with $f$ = 0.022. A builder wants to cover as much of it as possible with
        roofs and concrete. The time of concentration will then be «time» minutes, and the design
        storm of $t_r$ minutes has $i = 1500/(t_r + 10)$ mm/h. What area may be covered, if the
        sewer is to run no more than full?
        """,
    asks="the area that may be covered",
    unit="ha",
    data={
        "site": Given(5, [4, 4.5, 6]),
        "bore": Given(525, [450, 600]),
        "fall": Given(250, [200, 300, 400]),
        "time": Given(12, [10, 15, 18]),
    },
    hints=[
        "Find the sewer's capacity, and from that the greatest product $C_rA_d$ that it can serve.",
        "What is left as lawn still sheds some rain. Take both coefficients from the table.",
    ],
    worked=r"""
        The sewer's area is «area:.4f» m². Running full, it has $v = \sqrt{2gDS/f}$ =
        «speed:.3f» m/s, and carries «capacity:.4f» m³/s. The storm that lasts «time» minutes has
        $i$ = «intensity:.2f» mm/h. So $C_rA_d$ may be at most
        360 × «capacity:.4f»/«intensity:.2f» = «most:.3f» ha.

        As lawn, the site already counts for 0.16 × «site» = «lawn:.2f» ha. Each hectare that is
        covered adds 0.85 − 0.16 = 0.69 ha. So the builder may cover
        («most:.3f» − «lawn:.2f»)/0.69 = **«answer:.2f» ha**. That is
        «share:.0f» % of the site. To build on more would take a pond, or a new sewer.
        """,
    slips={
        "The lawns that remain shed some rain too.": lambda v: v["most"] / 0.85,
        "A hectare that is covered is no longer lawn.": lambda v: v["answer"] * 0.69 / 0.85,
    },
    sensible=lambda v: 15 < v["share"] < 70,
)
def how_much_may_be_paved(site: float, bore: float, fall: float, time: float) -> Steps:
    diameter = bore / 1000  # m
    area = np.pi / 4 * diameter**2
    speed = np.sqrt(2 * 9.81 * diameter / fall / 0.022)
    capacity = area * speed  # m³/s
    intensity = 1500 / (time + 10)  # mm/h
    most = 360 * capacity / intensity  # C_r A_d, in ha
    lawn = 0.16 * site
    answer = (most - lawn) / (0.85 - 0.16)  # ha
    share = 100 * answer / site
    return locals()


@exercise(
    "What did Medworth measure?",
    kind="Diagnosis",
    question="""
        Medworth's «bore»-inch pipe was «length» feet long. It gave «steep_flow» cubic feet a minute
        at 1 in «steep», and «flat_flow» at 1 in «flat». Suppose that it was fed from a tank, whose
        surface stood $H$ above the pipe's upper end in both trials. Allow one velocity head for the
        water leaving, and no loss at the inlet. What $H$ and $f$ fit his two flows? Would that
        convince you? (These are his own numbers, so work in feet, with $g$ = 32.17 feet/s², or
        convert at 0.3048 m to the foot.) Enter the head $H$.
        """,
    asks="H",
    unit="feet",
    data={
        "bore": Given(6),
        "length": Given(100),
        "steep": Given(100),
        "steep_flow": Given(63.5),
        "flat": Given(800),
        "flat_flow": Given(47.2),
    },
    hints=[
        "Two things drive the water: the head in the tank, and the pipe's own fall.",
        "For each trial, set their sum equal to $(1 + fL/D)\\,v^2/2g$, where $L$ is the pipe's "
        "length. Subtract one equation from the other to be rid of $H$.",
    ],
    worked=r"""
        Each trial gives $H + «length»\,S = (1 + «diameters» f)\,v^2/2g$, in feet: the head and the
        pipe's fall pay for one velocity head and for the friction of «diameters» diameters. The
        pipe's area is «area:.4f» square feet, and $g$ is «g:.2f» feet/s².

        | Slope | Fall (feet) | $v$ (feet/s) | $v^2/2g$ (feet) |
        |---|---|---|---|
        | 1 in «steep» | «steep_fall:.3f» | «fast:.3f» | «fast_head:.4f» |
        | 1 in «flat» | «flat_fall:.3f» | «slow:.3f» | «slow_head:.4f» |

        Subtract one equation from the other, and $1 + «diameters» f$ = «heads:.2f», so that
        $f$ = «friction:.4f». Either trial then gives $H$ = **«answer:.3f» feet**.

        That is about 0.3 m of water, and very nearly the friction of a smooth pipe. But a
        square inlet, which loses half a velocity head, would leave $f$ = «if_square:.3f», a little
        below smooth. The tank is only a guess: two unknowns will always fit two points, and by
        Colding's account Medworth does not say how the pipe was set up.
        """,
    slips={
        "That may be the tank's height above the outlet. Take away the pipe's own fall.": (
            lambda v: v["answer"] + v["steep_fall"]
        ),
        "The head that is lost goes as the square of the velocity.": lambda v: (
            (v["steep_fall"] - v["flat_fall"]) / (1 - v["slow"] / v["fast"]) - v["steep_fall"]
        ),
    },
)
def what_did_medworth_measure(
    bore: float, length: float, steep: float, steep_flow: float, flat: float, flat_flow: float
) -> Steps:
    # Everything is in feet and seconds.
    g = GRAVITY / 0.3048
    area = np.pi / 4 * (bore / 12) ** 2
    diameters = length / (bore / 12)
    steep_fall, flat_fall = length / steep, length / flat
    fast, slow = steep_flow / 60 / area, flat_flow / 60 / area
    fast_head, slow_head = fast**2 / (2 * g), slow**2 / (2 * g)

    # H + fall = heads * v²/2g in each trial, and their difference has no H.
    heads = (steep_fall - flat_fall) / (fast_head - slow_head)
    friction = (heads - 1) / diameters
    if_square = (heads - 1.5) / diameters  # f, if the inlet loses half a head
    answer = heads * fast_head - steep_fall
    return locals()


@exercise(
    "A line through two readings",
    kind="Open question",
    question="""
        Suppose that a maker has tested a drain pipe honestly, running full. It carried «high» L/s
        at 1 in «steep», and «low» L/s at 1 in «gentle». The catalogue draws a straight line through
        these two points, as flow against the slope $S$. You mean to lay the pipe at 1 in «flat». By
        what factor does the catalogue's flow exceed that from the balance of forces, with $f$ as in
        the second trial? Where would you trust the line, how far do you trust your own figure, and
        what one further trial would you ask for? Enter the factor.
        """,
    asks="the factor",
    data={
        "tested": Given(20, [12, 15, 25, 30]),
        "gentle": Given(100, [80, 120, 150]),
        "flat": Given(600, [300, 400, 500, 800, 1000]),
    },
    hints=[
        "Turn each fall into a slope, and extend the line down to yours.",
        r"With one $f$, the flow goes as $\sqrt S$. What does each formula give for a level pipe?",
    ],
    worked=r"""
        The slopes are «s_high:.5f» and «s_low:.5f», and yours is «s_flat:.5f». The line loses
        «gradient:.0f» L/s for each unit of slope, so it gives
        «low» − «gradient:.0f» × «gap:.5f» = «line:.2f» L/s. The balance gives
        $«low»\sqrt{«gentle»/«flat»}$ = «law:.2f» L/s. The catalogue is too high by a factor of
        **«answer:.2f»**.

        The rest is judgement. Between the two trials the line is within 2 % of the square root,
        and would serve. But it has a level pipe carrying «level:.1f» L/s with nothing to drive it,
        so it must fail somewhere on the way there. Your own figure leans on a fitted number too:
        in a smooth pipe $f$ rises as the flow slows, so the truth may be lower still. A good
        answer asks for a trial at or beyond the flattest fall to be used, since a third reading
        between the first two could hardly tell the formulas apart. It also asks how the pipe was
        fed, and whether its friction factor is a possible one.
        """,
    slips={"That may be the factor upside down.": lambda v: 1 / v["answer"]},
)
def a_line_through_two_readings(tested: float, gentle: float, flat: float) -> Steps:
    # The maker's two readings, in L/s
    steep = gentle // 2
    low, high = tested, round(tested * 2**0.5, 1)

    s_high, s_low, s_flat = 1 / steep, 1 / gentle, 1 / flat
    gradient = (high - low) / (s_high - s_low)
    gap = s_low - s_flat
    line = low - gradient * gap
    level = low - gradient * s_low
    law = low * (s_flat / s_low) ** 0.5
    answer = line / law
    return locals()
