"""The apparatus, laid out in pixels. ``bench.css`` moves its parts, which it finds by name."""

import numpy as np

from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.bench._rig import CELSIUS, SCALE, TANK, Pipe
from hydrobook.explorers.machinery import element, style
from hydrobook.figures import DENSE, INK, PANEL, Scene, strokes

ALT = (
    "A tank of constant level feeds a level pipe. Two manometers stand on the pipe, h1 upstream "
    "and h2 downstream. After them the water passes a valve, and falls into a bucket or a drain."
)
_HEIGHT = 260
_AXIS, _TOP = 84, 238  # of the pipe, and of the manometers
_TAPS, _VALVE, _SPOUT = (104, 214), 256, 296
_PER_BORE = 1000  # pixels to a metre
_THIN = {"color": INK, "linewidth": 1}


def _parts(pipe: Pipe) -> list[tuple[str, Scene]]:
    """In the order of painting. Each part that moves is drawn at its largest."""
    names = ("h1", "h2", "jet", "fill", "bucket", "fixed", "gate")
    parts = {name: canvas(height=_HEIGHT) for name in names}
    fixed, half = parts["fixed"], _PER_BORE * pipe.bore / 2
    level = _AXIS + (_TOP - _AXIS) * TANK / SCALE
    fixed.vessel(4, _AXIS - 20, 58, _TOP + 4, level=level, outlet=(_AXIS, 2 * half))
    fixed.label("tank", (31, 180))
    fixed.label(f"{CELSIUS} °C", (31, 160))
    marks = np.linspace(_AXIS, _TOP, 16)[1:]
    for name, x in zip(("h1", "h2"), _TAPS, strict=True):
        parts[name].box(x - 4, _AXIS, x + 4, _TOP, DENSE)
        fixed.line(strokes([x - 4, x + 4], _AXIS, [x - 4, x + 4], _TOP), style=_THIN)
        fixed.line(strokes(x + 4, marks, x + 9, marks), style=_THIN)
        fixed.label(name, (x, _TOP + 11))
    for share in (1 / 3, 2 / 3, 1):
        height = _AXIS + share * (_TOP - _AXIS)
        fixed.label(f"{1000 * SCALE * share:.0f} mm", (_TAPS[1] + 13, height), "left")
    low, high, near, far = _AXIS - half, _AXIS + half, _SPOUT - half, _SPOUT + half
    fixed.fill(([58, far, far, near, near, 58], [high, high, 62, 62, low, low]))
    fixed.wall((58, high), (far, high), (far, 62))
    fixed.wall((58, low), (near, low), (near, 62))
    fixed.dimension((_TAPS[0], 66), (_TAPS[1], 66), f"{pipe.length:.2f} m", shift=(0, -11))
    fixed.label(f"bore {1000 * pipe.bore:.1f} mm", (sum(_TAPS) / 2, 38))
    fixed.wall((_VALVE, high), (_VALVE, 106), (_VALVE - 9, 106), (_VALVE + 9, 106))
    fixed.label("valve", (_VALVE + 13, 106), "left")
    fixed.label("not to scale", (4, 14), "left")
    fixed.wall((216, 3), (_SPOUT - 10, 3), width=1)
    fixed.wall((_SPOUT + 10, 3), (PANEL, 3), width=1)
    parts["gate"].box(_VALVE - 3, low, _VALVE + 3, high, INK)
    parts["jet"].box(near, 5, far, 62, DENSE)
    left, right = _SPOUT - 19, _SPOUT + 19
    parts["fill"].box(left, 5, right, 48, DENSE)
    parts["bucket"].wall((left, 50), (left, 5), (right, 5), (right, 50))
    return list(parts.items())


def to_svg(pipe: Pipe) -> str:
    """The apparatus with this pipe, in groups that can move."""
    groups = "".join(
        f'<g class="hb-{name}">'
        f"{''.join(element(shape, style(shape.look), shape.text) for shape in part.shapes)}</g>"
        for name, part in _parts(pipe)
    )
    return (
        f'<svg class="hb-scene" viewBox="0 0 {PANEL} {_HEIGHT}" role="img" aria-label="{ALT}">'
        f'<g class="hb-moving">{groups}</g></svg>'
    )


def to_scene(pipe: Pipe) -> Scene:
    """The apparatus with its valve shut, as one picture."""
    scene = canvas(height=_HEIGHT)
    for x in _TAPS:
        scene.box(x - 4, _AXIS, x + 4, _AXIS + (_TOP - _AXIS) * TANK / SCALE, DENSE)
    for name, part in _parts(pipe):
        if name in ("bucket", "fixed", "gate"):
            scene.shapes += part.shapes
    return scene
