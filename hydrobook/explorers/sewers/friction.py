"""The explorer of "Fitting the friction law"."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._drawing import canvas, thermometer
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Reading, Slider, WithFormer
from hydrobook.explorers.sewers._rig import DEPTHS, SURFACE, section, wetted_arc
from hydrobook.figures import (
    AUTHOR,
    GUIDE,
    MEASURED,
    TEXT,
    TODAY,
    VARIANT,
    Scene,
    draw_moody,
    moving_line,
    sewer_points,
)
from hydrobook.sections import fill_at
from hydrobook.units import ZERO_CELSIUS

_LARGE = 0.95  # fod
_CELSIUS = np.linspace(100, 0, 101)
_VISCOSITIES = 1e6 * np.asarray(modern.water_viscosity(_CELSIUS + ZERO_CELSIUS))  # mm²/s
_SHALLOW = {51: "51, far below", 60: "60, shallowest"}
_SMALL_SCALE, _CLOSE_UP = 100, 370  # pixels to the fod


def _draw_moody(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    draw_moody(ax, (4e3, 2e6), (0.01, 0.15))
    ax.set(ylabel="friction factor f")
    ax.lines[0].set_label("smooth; ε/D as marked")
    for text in ax.texts:
        text.set_fontsize(TEXT - 1)
    ax.texts[0].set(verticalalignment="top", y=0.0148)  # there is more room under its curve
    return {
        "chosen": moving_line(
            ax, MEASURED | {"color": AUTHOR["color"], "markersize": 11}, "run shown"
        ),
        "4": moving_line(ax, MEASURED, "small pipe"),
        "12": moving_line(ax, MEASURED | {"color": TODAY["color"]}, "large, full"),
        "part": moving_line(ax, MEASURED | {"color": VARIANT["color"]}, "large, part full"),
    }


@cache
def _columns(bore: float, deeper: float) -> dict[str, Array]:
    """The columns of `sewer_points`, for a viscosity of 1 mm²/s."""
    return {str(name): part.to_numpy() for name, part in sewer_points(1e-6, bore, deeper).items()}


@cache
def _points(viscosity: float, bore: float, deeper: float) -> dict[str, Array]:
    """The same at this viscosity, with each run's f over that of a smooth pipe."""
    columns = _columns(bore, deeper)
    columns = columns | {"reynolds": columns["reynolds"] / viscosity}
    smooth = modern.friction_factor(columns["reynolds"], 0)
    return columns | {"ratio": columns["friction_factor"] / smooth}


def _sections_scene(his: float, depth: float, bore: float, celsius: float) -> Scene:
    """Both pipes to one scale, and below them the floor of the large one, close up."""
    scene = canvas()
    section(scene, (70, 207), _SMALL_SCALE * _LARGE / 2, depth / _LARGE)
    scene.label("large pipe", (70, 222))
    section(scene, (185, 200), _SMALL_SCALE * bore / 2, 1)
    scene.label("small pipe", (185, 230))
    scene.label(Reading(bore, "fod"), (185, 170))
    thermometer(scene, (280, 172), 182 + 3 * celsius, 248)
    scene.label(Reading(celsius, "°C", places=1), (280, 146))

    radius, floor = _CLOSE_UP * _LARGE / 2, 26
    centre = 160, floor + radius
    x, y = wetted_arc(centre, radius, 0.22)
    scene.line((31, 180), (x[0], y[0]), (np.nan, np.nan), (109, 180), (x[-1], y[-1]), style=GUIDE)
    scene.ground(x, y, floor - 22)
    wet = wetted_arc(centre, radius, depth / _LARGE)
    scene.fill(wet)
    scene.line((wet[0][[0, -1]], wet[1][0]), style=SURFACE)
    scene.wall((x, y))
    edge, level = wetted_arc(centre, radius, his / _LARGE)
    scene.outline((edge[[0, -1]], level[0]))
    scene.label("depth", (156, wet[1][0]), "right", (0, 19))
    scene.label(Reading(depth, "fod", places=3), (162, wet[1][0]), "left", (0, 19))
    scene.label("dashed: the depth that he gives", (160, 14))
    return scene


def _moody(
    celsius: float = 10,
    bore: float = 0.305,
    deeper: float = 0,
    run: int = 51,
    viscosity: float | None = None,
) -> Frame:
    """A `viscosity`, in mm²/s, sets the temperature in place of `celsius`."""
    if viscosity is None:
        viscosity = 1e6 * float(modern.water_viscosity(celsius + ZERO_CELSIUS))
    else:
        celsius = float(np.interp(viscosity, _VISCOSITIES, _CELSIUS))
    points = _points(viscosity, bore, deeper)
    full, small, chosen = points["angle"] == 360, points["inches"] == 4, points["run"] == run
    groups = {"4": small, "12": full & ~small, "part": ~full, "chosen": chosen}
    ratio = points["ratio"]
    his = _LARGE * float(fill_at(points["angle"][chosen].item()))
    shown = {
        "This run's f / smooth f": Reading(ratio[chosen].item(), places=2),
        "Lowest f / smooth f": Reading(ratio.min(), places=2),
    }
    readouts = WithFormer(shown, {"Runs below smooth": f"{sum(ratio < 1)} of {len(ratio)}"})
    return Frame(
        {name: (points["reynolds"][g], points["friction_factor"][g]) for name, g in groups.items()},
        readouts,
        scene=_sections_scene(his, his + deeper, bore, celsius),
    )


moody_chart = Explorer(
    "Colding's runs on a Moody chart",
    [
        Slider.over("deeper", "Add to part-full depths", "fod", -0.005, 0.016, start=0),
        Choice("run", "Run shown", "", list(_SHALLOW), 51, names=list(_SHALLOW.values())),
        Choice(
            "bore",
            "Small pipe's bore",
            "fod",
            [0.305, 0.32],
            0.305,
            names=["as he adopts", "by filling"],
        ),
        Slider.over("celsius", "Water at", "°C", 5, 20, start=10),
    ],
    _draw_moody,
    _moody,
    scene="The two pipes in section, and a thermometer. Below them is a close view of the shallow "
    "stream in the large pipe, with the depth that Colding gives as a dashed line.",
    units=DEPTHS,
)
