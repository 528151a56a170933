"""What the scenes of several parts of the book share. It is laid out in pixels."""

import numpy as np

from hydrobook.figures import PANEL, PAPER, TODAY, Point, Scene

HEIGHT = 260


def canvas(floor: float = 0, height: int = HEIGHT) -> Scene:
    """An empty scene, measured from its left edge, and with its lower edge at `floor`."""
    return Scene(x=(0, PANEL), y=(floor, floor + height), height=height)


def thermometer(scene: Scene, bulb: Point, level: float, top: float, size: float = 16) -> None:
    """A glass tube up to `top`, with liquid up to `level`, on a bulb that is `size` across."""
    (x, foot), glass, liquid = bulb, 5 / 16 * size, 3 / 16 * size
    scene.box(x - glass, foot, x + glass, top, PAPER)
    scene.wall((x + glass * np.array([-1, -1, 1, 1]), [foot, top, top, foot]), width=1)
    scene.dots(bulb, colour=TODAY["color"], size=size)
    scene.box(x - liquid, foot, x + liquid, level, TODAY["color"])


def equation(scene: Scene, letter: str, value: str, at: Point) -> None:
    """A label such as "H = 11.3 m", whose value may be a `Reading` and starts at `at`."""
    scene.label(f"{letter} =", at, "right", (-4, 0))
    scene.label(value, at, "left")
