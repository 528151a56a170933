"""The explorers of "The Copenhagen experiments"."""

from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._drawing import HEIGHT, canvas
from hydrobook.explorers.machinery import (
    Choice,
    Explorer,
    Frame,
    Impossible,
    Phrase,
    Reading,
    Slider,
    WithFormer,
)
from hydrobook.explorers.sewers._rig import LEVELS, SURFACE, basin, section
from hydrobook.figures import (
    GUIDE,
    INK,
    MEASURED,
    PAPER,
    SOLID,
    TODAY,
    VARIANT,
    Scene,
    moving_dot,
    moving_line,
    strokes,
)
from hydrobook.sections import Circle, fill_at
from hydrobook.sources import colding_sewers as colding
from hydrobook.units import FOD

_WALL: dict[str, Any] = {"color": GUIDE["color"], "linewidth": 1.3}
_profile = cache(colding.profile)

_RUNS = [*range(2, 64), *range(74, 79)]  # those with readings
_GAP = 50  # fod; we do not draw the water past unread gauges for further than this
_TROUGH = 1.25  # fod; it is drawn at this level, clear of the gauges
_TUBE_TOP = 1.0  # fod
_SECTION, _RADIUS = (44, 38), 31  # pixels


class _Run(NamedTuple):
    """What does not change as we walk along the pipe. Lengths are in fod."""

    distance: Array
    bed: Array
    level: Array  # at each station, in the pipe; NaN where we cannot tell
    bore: float
    frame: Frame


def _draw_runs(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(-8, 306), ylim=(-3.3, 1.1), xlabel="distance from the funnel (fod)")
    ax.set(ylabel="level above the datum (fod)")
    return {
        "pipe": moving_line(ax, _WALL, "pipe"),
        "line": moving_line(ax, {"color": "black", "linewidth": 0.8}),
        "here": moving_dot(ax, VARIANT, "at the section"),
        "water": moving_line(ax, MEASURED, "readings"),
    }


def _levels(profile: pd.DataFrame) -> Array:
    """The water line: straight from gauge to gauge, and carried on to the two ends."""
    x, bed, level = (profile[name].to_numpy(copy=True) for name in ("distance", "bed", "water"))
    level[0] = np.nan if np.isnan(level[1]) else level[0]
    at_end = np.fmax(level[-1], level[-2] + bed[-1] - bed[-2])
    level[-1] = np.nan if np.isnan(level[-2]) else at_end
    for a, b in pairwise(np.flatnonzero(np.isfinite(level))):
        if x[b] - x[a] <= _GAP:
            level[a:b] = np.interp(x[a:b], x[[a, b]], level[[a, b]])
    return level


def _rig_window() -> Scene:
    return Scene(x=(-46, 354), y=(-3.65, 1.85), height=HEIGHT, stretch=True)


def _pipe_water(scene: Scene, x: Array, bed: Array, crown: Array, level: Array) -> None:
    """The pipe is cut open where its gauges were read."""
    scene.water(x, bed, crown, SOLID)
    known = np.flatnonzero(np.isfinite(level))
    for span in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
        if len(span) > 1:
            gap = (crown - level)[span]
            cuts = np.flatnonzero(gap[:-1] * gap[1:] < 0)  # where the water meets the crown
            meets = x[span][cuts] - gap[cuts] * np.diff(x[span])[cuts] / np.diff(gap)[cuts]
            at = np.union1d(x[span], meets)
            low, high, top = (np.interp(at, x[span], y[span]) for y in (bed, level, crown))
            scene.water(at, low, top, PAPER)
            scene.water(at, low, np.clip(high, low, top))
            scene.line((at, np.clip(high, low, top)), style=SURFACE)


def _ends(scene: Scene, profile: pd.DataFrame, funnel: bool, box: bool) -> None:
    """The basin, the box and the tub. Only their water levels are to scale."""
    first, last = profile.iloc[0], profile.iloc[-1]
    floor, end = first.bed - 0.35, last.distance
    basin(scene, -42, floor, 0, _TUBE_TOP + 0.1, first.water)
    lift = np.nan, np.nan
    mouth = 12 * funnel, 0.18 * funnel
    scene.wall(
        *[(-42, _TUBE_TOP + 0.1), (-42, floor), (0, floor), (0, first.bed)],
        *[(-mouth[0], first.bed - mouth[1]), lift, (-mouth[0], first.crown + mouth[1])],
        *[(0, first.crown), (0, _TUBE_TOP + 0.1)],
    )
    scene.label("basin", (-23, _TUBE_TOP + 0.28))
    floor, rim = last.bed - 0.3, np.fmax(last.crown, last.water) + 0.15
    if box:
        basin(scene, end, floor, end + 22, rim, last.water)
        sides = [end, end, end + 22, end + 22], [last.bed, floor, floor, rim]
        scene.wall((end, rim), (end, last.crown), lift, sides)
        scene.label("box", (end + 3, rim), "left", (0, 10))
        scene.wall(([326, 328, 349, 351], floor + np.array([0.3, -0.18, -0.18, 0.3])), width=1.5)
        scene.label("tub", (339, floor + 0.3), shift=(0, 9))


def _feeds(scene: Scene, profile: pd.DataFrame, inches: int, opened: list[int]) -> None:
    """The trough and its five side inlets, with an arrow from each that is open."""
    inlets = colding.side_inlets().query(f"inches == {inches}")
    x = inlets.distance.to_numpy()
    crown = np.interp(x, profile.distance, profile.crown)
    scene.vessel(4, _TROUGH, 162, _TROUGH + 0.25, _TROUGH + 0.18)
    scene.line(strokes(x - 5, _TROUGH, x - 5, _TROUGH - 0.15), style={"color": INK, "linewidth": 4})
    for at in np.flatnonzero(inlets.side_inlet.isin(opened)):
        thin = VARIANT | {"linestyle": "-", "linewidth": 1.2}
        scene.arrow((x[at] - 5, _TROUGH - 0.15), (x[at], crown[at]), thin)
    scene.label("trough, with side inlets", (4, _TROUGH + 0.25), "left", (0, 8))


def _gauges(scene: Scene, gauges: pd.DataFrame, transcribed: pd.Series) -> None:
    """Glass tubes on the crown, and a dot for each reading, which is hollow if it is mended."""
    x, crown, read = gauges.distance, gauges.crown, gauges.dropna()
    glass = strokes(x, crown + 0.04, x, _TUBE_TOP)
    scene.line(glass, style={"color": GUIDE["color"], "linewidth": 4}, opacity=0.25)
    if len(wet := read[read.water > read.crown]):
        column = strokes(wet.distance, wet.crown, wet.distance, wet.water)
        scene.line(column, style=TODAY | {"linewidth": 3})
    if len(read):
        scene.dots((read.distance.to_numpy(), read.water.to_numpy()), size=4.5)
    if len(mended := read[read.water != transcribed[read.index]]):
        places = mended.distance.to_numpy(), mended.water.to_numpy()
        scene.dots(places, size=6.5)
        scene.dots(places, colour=PAPER, size=4)
    scene.label("glass gauges", (288, _TUBE_TOP), shift=(0, 11))


def _rig_scene(run: int, facts: pd.Series, level: Array) -> Scene:
    scene, profile = _rig_window(), _profile(run)
    x, bed, crown = (profile[name].to_numpy() for name in ("distance", "bed", "crown"))
    _pipe_water(scene, x, bed, crown, level)
    scene.wall((x, bed), (np.nan, np.nan), (x, crown), width=1.5)
    _feeds(scene, profile, facts.inches, [int(n) for n in facts.side_inlets.split()])
    _gauges(scene, profile.iloc[1:-1], _profile(run, False).water)
    _ends(scene, profile, funnel=run != 76, box=run < 77)
    scene.label("heights × 59", (350, _TROUGH + 0.25), "right", (0, 8))
    return scene


@cache
def _facts() -> tuple[pd.DataFrame, pd.DataFrame]:
    return colding.runs(), colding.mends()


@cache
def _whole_run(run: int) -> _Run:
    runs, mends = _facts()
    profile, facts = _profile(run), runs.loc[run]
    read = profile.dropna()
    if read.empty:
        raise Impossible("Runs 64 to 73 tested the side holes; he prints no readings for them.")
    x, water = profile.distance.to_numpy(), (read.distance.to_numpy(), read.water.to_numpy())
    walls = np.r_[x, x[::-1], x[0]], np.r_[profile.bed, profile.crown[::-1], profile.bed.iloc[0]]
    changes = mends.status[(mends.table == f"levels_{facts.inches}") & (mends.row == str(run))]
    mended, unreadable = (sum(changes == status) for status in ("mended", "unreadable"))
    flow = as_printed = "not known"
    if not np.isnan(facts.discharge):
        flow = Reading(facts.discharge, "fod³/s", digits=2)
        as_printed = Reading(facts.discharge, "fod³/s", places=4)
    bore = profile.crown.iloc[0] - profile.bed.iloc[0]
    opened = ", ".join(f"no. {number}" for number in facts.side_inlets.split())
    level = _levels(profile)
    frame = Frame(
        {"pipe": walls, "line": water, "water": water},
        WithFormer(
            {
                "Bore": f"{1000 * FOD * bore:.0f} mm",
                "Flow": flow,
                "Side inlets open": opened or "none recorded",
                "Remark": facts.note or "–",
            },
            {
                "Pipe": Reading(facts.inches, "inches", places=0),
                "Discharge": as_printed,
                "Levels mended": str(mended),
                "Levels unreadable": str(unreadable),
                "Note": facts.note or "none",
                "Open side inlets, by number": facts.side_inlets or "none recorded",
                "Levels mended, unreadable": f"{mended}, {unreadable}",
            },
        ),
        scene=_rig_scene(run, facts, level),
    )
    return _Run(x, profile.bed.to_numpy(), level, bore, frame)


def _run(run: int, place: float = 60) -> Frame:
    whole, x = _whole_run(run), place / FOD
    bed, level = (np.interp(x, whole.distance, y) for y in (whole.bed, whole.level))
    fill = None if np.isnan(level) else min((level - bed) / whole.bore, 1)
    state = "no reading" if fill is None else "full" if fill == 1 else "part full"

    scene, inset = _rig_window(), canvas()
    scene.shapes += whole.frame.scene.shapes if whole.frame.scene else []
    scene.line((x, bed + whole.bore), (x, bed - 0.15), style=VARIANT | {"linestyle": "-"})
    across, down = scene.pixels((x, bed - 0.15))[0]
    inset.line((across, HEIGHT - down), _SECTION, style=GUIDE)
    section(inset, _SECTION, _RADIUS, fill)
    inset.label(state, (_SECTION[0] + _RADIUS + 4, 14), "left")
    scene.shapes += inset.shapes
    here = {} if fill is None else {"here": (x, level)}
    return Frame({**whole.frame.curves, **here}, whole.frame.readouts, scene=scene)


measured_runs = Explorer(
    "Colding's rig, run by run",
    [
        Choice("run", "Run", "", _RUNS, 16),
        Slider("place", "Section at", "m", [*np.arange(40, 901, 8) / 10], 60, scale="linear"),
    ],
    _draw_runs,
    _run,
    scene="A basin feeds a long sloping pipe, which ends in a box beside a measuring tub. Glass "
    "gauges stand on the pipe, and a trough can feed it through five side inlets. The water "
    "stands at the levels of the chosen run, and a circle shows the pipe in section.",
    units=LEVELS,
)

_BORE = 0.95  # fod
_START = 110  # fod from the funnel; only the pipe below this is shown
_SECTIONS = {"gauge_9": 60, "gauge_11": 160, "gauge_12": 260}  # and their places, in pixels
_NEAR = np.sin(np.linspace(0, np.pi / 2, 33)) ** 2  # shares of a reach, closer at both ends
_UPSTREAM = np.linspace(0, 1, 1500) ** 2  # the same, for the solver


def _draw_backwater(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(_START, 300), ylim=(0, 0.6), xlabel="distance from the funnel (fod)")
    ax.set(ylabel="depth (fod)")
    return {
        "critical depth": moving_line(ax, GUIDE, "critical"),
        "computed depth": moving_line(ax, TODAY, "computed"),
        "start": moving_dot(ax, TODAY),
        "measured depth": moving_line(ax, MEASURED, "measured"),
    }


@cache
def _series() -> tuple[float, float]:
    """The flow in m³/s, which is lost but for run 40's filling and velocity; and the slope."""
    uniform, pipe = colding.friction_runs().set_index("run").loc[40], Circle(_BORE * FOD)
    flow = uniform.velocity * FOD * pipe.area(pipe.diameter * fill_at(uniform.angle))
    return flow, uniform.slope


@cache
def _lower_gauges(run: int) -> dict[str, tuple[float, float]]:
    """The distance and depth at each gauge that was read in the lower pipe, but for gauge 10."""
    read = _profile(run).iloc[1:-1].drop("gauge_10").dropna().query(f"distance > {_START}")
    return {str(row.Index): (row.distance, row.water - row.bed) for row in read.itertuples()}


def _backwater_scene(run: int, x: Array, depth: Array, jump: float | None) -> Scene:
    """`x` runs downstream to gauge 12. The bed is drawn as straight as it is computed."""
    scene = Scene(x=(_START - 3, 328), y=(-2.5, 0.45), height=HEIGHT, stretch=True)
    profile, slope = _profile(run), _series()[1]
    end, box, last_bed = profile.distance.outlet, profile.water.outlet, profile.bed.gauge_12

    def bed(at: Any) -> Any:
        return last_bed + slope * (x[-1] - at)

    ends, floor, rim = np.array([_START, end]), -2.42, bed(end) + _BORE + 0.1
    outfall = last_bed + depth[-1] if np.isnan(box) else max(box, bed(end) + depth[-1])
    scene.ground(ends, bed(ends), floor)
    scene.water(np.r_[x, end], bed(np.r_[x, end]), np.r_[bed(x) + depth, outfall])
    scene.line((x, bed(x) + depth), style=TODAY)
    basin(scene, end, floor, 324, rim, box)
    scene.pipe(ends, bed(ends) + _BORE / 2, _BORE, None)
    scene.wall(([end, end, 324, 324], [bed(end), floor, floor, rim]))
    scene.wall((end, bed(end) + _BORE), (end, rim))
    scene.label("box", (311, rim), shift=(0, 10))
    scene.label("heights × 61", (_START + 3, floor), "left", (0, 11))
    scene.arrow((116, bed(116) + 0.4), (140, bed(140) + 0.4))
    at, deep = np.transpose(list(_lower_gauges(run).values()))
    scene.dots((at, bed(at) + deep), size=5)
    if jump is not None:
        scene.arrow((jump, bed(jump) + 0.55), (jump, bed(jump) + 0.27))
        scene.label("jump", (jump, bed(jump) + 0.55), "right", (10, 9))

    inset = canvas()
    for name, across in _SECTIONS.items():
        place = profile.distance[name]
        foot = scene.pixels((place, bed(place) + _BORE))[0]
        inset.line((foot[0], HEIGHT - foot[1]), (across, 215), style=GUIDE)
        section(inset, (across, 215), 26, np.interp(place, x, depth) / _BORE)
        inset.label(name.replace("_", " "), (across, 251))
    scene.shapes += inset.shapes
    return scene


def _backwater(run: int, manning_n: float) -> Frame:
    gauges = _lower_gauges(run)
    (last, control), (flow, slope) = gauges["gauge_12"], _series()
    length = last - _START
    line = modern.gradually_varied_profile(
        Circle(_BORE * FOD), flow, slope, manning_n, control * FOD, length * _UPSTREAM * FOD
    )
    normal, critical = line.normal_depth / FOD, line.critical_depth / FOD
    # The curve's points lie between gauge 12 and the jump, and then on the uniform stream.
    reach = length if line.jump is None else line.jump / FOD
    inside = length * _UPSTREAM <= reach
    depth = np.interp(reach * _NEAR, length * _UPSTREAM[inside], np.asarray(line.depth)[inside])
    x, depth = last - reach * _NEAR[::-1], depth[::-1] / FOD
    jump = None if line.jump is None else last - reach
    if jump is not None:
        x, depth = np.r_[_START, jump, x], np.r_[normal, normal, depth]
    return Frame(
        {
            "critical depth": ([_START, last], [critical, critical]),
            "computed depth": (x, depth),
            "start": (last, depth[-1]),
            "measured depth": tuple(np.transpose(list(gauges.values()))),
        },
        {
            "Uniform flow": "supercritical" if normal < critical else "subcritical",
            "Normal depth": Reading(normal, "fod"),
            "Jump": "none" if jump is None else Phrase("at ", Reading(jump, "fod", places=0)),
        },
        scene=_backwater_scene(run, x, depth, jump),
    )


backwater = Explorer(
    "Damming the large pipe",
    [
        Choice("run", "Run, by rising water", "", [*range(40, 47), 48, 49, 50, 47], 47),
        Slider.over("manning_n", "Manning's n", "", 0.0065, 0.013, start=0.01),
    ],
    _draw_backwater,
    _backwater,
    scene="The lower part of the large pipe, from the side and in three sections. Water from the "
    "outlet box stands up the pipe as a pond, and meets the shallow stream, with a jump if the "
    "stream is supercritical.",
    units=LEVELS,
)
