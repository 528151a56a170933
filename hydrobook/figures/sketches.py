"""Still drawings of the set-ups, made from the texts' descriptions.

Two are drawn here. Each of the others is the scene of an explorer, at its start.
"""

from collections.abc import Callable

import numpy as np

from hydrobook.figures._paint import show
from hydrobook.figures._scene import Point, Scene, ring
from hydrobook.figures._style import DENSE

__all__ = [
    "air_main",
    "blowing_cylinder",
    "chimney",
    "gas_vessel",
    "jet_on_plates",
    "mouthpieces",
    "part_full_pipe",
    "pipe_and_nozzle",
    "sewer_rig",
    "sloping_stream",
    "street_sewer",
    "sudden_expansion",
    "tank_and_jet",
    "two_tanks",
    "vessel_chain",
    "wind_reservoir",
]


def _sheet(top: float) -> Scene:
    return Scene((0, 10), (0, top), height=4 * round(13 * top), width=520)


def _finish(scene: Scene, labels: dict[str, Point], alt: str) -> None:
    for text, at in labels.items():
        scene.label(text, at)
    show(scene, alt)


def jet_on_plates() -> None:
    """A jet on a flat plate, an oblique plate and a cup."""
    scene = _sheet(3.3)

    def stream(*points: Point, width: float) -> None:
        scene.line(*points, style={"color": DENSE, "linewidth": width})

    for left, right in ((0.3, 2.3), (3.4, 5.3), (6.9, 9.45)):
        scene.box(left, 1.77, right, 2.03, DENSE)
        scene.arrow((left + 0.3, 1.9), (left + 1.2, 1.9))
    stream((2.32, 0.9), (2.32, 2.9), width=7)
    stream((5.33, 1.9), (6.1, 2.83), width=10)
    stream((5.4, 1.9), (4.75, 1.13), width=3)
    stream((7.9, 1.08), ring((8.7, 1.9), 0.82, -90, 90), (7.9, 2.72), width=7)
    scene.wall((2.4, 0.9), (2.4, 2.9))
    scene.wall((4.75, 1.05), (6.2, 2.8))
    scene.wall(ring((8.7, 1.9), 0.9, -90, 90))
    labels: dict[str, Point] = {"flat": (1.5, 0.4), "oblique, at α": (5, 0.4), "a cup": (8.4, 0.4)}
    alt = "A jet spreads on a flat plate, divides on an oblique one, and is turned back by a cup."
    _finish(scene, labels, alt)


def mouthpieces() -> None:
    """A thin wall, a re-entrant tube and a short tube."""
    scene, x = _sheet(3.5), np.linspace(0, 1.7, 50)
    # The tank's left side, the lip, the tank's wall, the tube's end, and the jet's narrowest
    for left, lip, face, end, narrowest in (
        (0.2, 1.4, 1.4, 1.4, 0.61),
        (3.4, 4.4, 5.2, 4.4, 0.5),
        (6.8, 8, 8, 9.7, 0.61),
    ):
        half = 0.45 * (narrowest + (1 - narrowest) * np.exp(-x / 0.15))
        if end > lip:  # the jet swells again, and fills the tube
            half += (0.45 - half) / (1 + np.exp(-(x - 1) / 0.12))
            scene.box(lip, 1.55, end, 2.45)  # eddying water, between the jet and the wall
        scene.box(left, 0.8, lip + 0.02, 3.2, DENSE)
        scene.water(lip + x, 2 - half, 2 + half, DENSE)
        for near, far in ((1.55, 0.8), (2.45, 3.2)):
            scene.box(lip, near, face, far, DENSE)
            scene.wall((face, far), (face, near), (end, near))
    labels: dict[str, Point] = {
        "thin wall": (1.5, 0.35),
        "re-entrant": (4.8, 0.35),
        "short tube": (8.2, 0.35),
    }
    alt = (
        "The jet contracts at a thin wall, more in a tube that points in, and refills a short tube."
    )
    _finish(scene, labels, alt)


def _show_scene(name: str) -> None:
    from hydrobook import explorers  # they are built on this package

    explorer = getattr(explorers, name)
    show(explorer.frame().scene, explorer.scene)


def _scene_of(name: str) -> Callable[[], None]:
    def sketch() -> None:
        _show_scene(name)

    sketch.__doc__ = f"The scene of ``explorers.{name}``."
    return sketch


air_main = _scene_of("air_main")
blowing_cylinder = _scene_of("blowing_engine")
chimney = _scene_of("chimney")
part_full_pipe = _scene_of("filling")
sewer_rig = _scene_of("measured_runs")
sloping_stream = _scene_of("stream_entry")
street_sewer = _scene_of("storm_storage")
sudden_expansion = _scene_of("widening")
tank_and_jet = _scene_of("jet_range")
two_tanks = _scene_of("any_fluid")
vessel_chain = _scene_of("vessel_chain")
wind_reservoir = _scene_of("wind_reservoir")


def pipe_and_nozzle(gas: bool = False) -> None:
    """Johansen's reservoir, pipe and nozzle, for a liquid or a `gas`."""
    _show_scene("gas_pipeline" if gas else "pipeline")


def gas_vessel(heated: bool = False) -> None:
    """A vessel of gas and its jet; if `heated`, with heat coming in through the wall."""
    _show_scene("wall_heat" if heated else "vessel_emptying")
