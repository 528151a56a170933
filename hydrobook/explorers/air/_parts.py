"""What the scenes of Part III share. They are laid out in pixels, from the bottom left."""

import numpy as np

from hydrobook.explorers.machinery import Reading
from hydrobook.figures import GAS, Scene
from hydrobook.units import ZOLL


def mercury(zoll: float) -> Reading:
    """A manometer's reading."""
    return Reading(1000 * ZOLL * zoll, "mm", places=0)


def jet(scene: Scene, x: float, y: float, bore: float, reach: float) -> None:
    """Air that blows to the right from (x, y), spreading and fading as it goes."""
    for share in (1 / 3, 2 / 3, 1):
        far = share * reach
        half = bore / 2 + np.array([0, far / 5])
        scene.water([x, x + far], y - half, y + half, GAS, opacity=0.35)
    scene.arrow((x + 2, y), (x + 2 + reach, y))
