"""The states of an explorer, packed for its page. ``explorer.js`` reads them.

The data is JSON, deflated and in base64:

``sliders``   for each: its stops' texts in each system of units, their places, and if it is smooth
``trees``     the cells of `Sampling`
``drawings``  each distinct list of shapes: [panel, kind, CSS, points, the rows that lift the pen].
              ``at`` lists the states that have it, by their stops counted with the last slider
              fastest. ``numbers`` holds each shape's opacity and then x and y of each point, in
              sixteenths, as differences from two places before and then from the state before.
``wordings``  each distinct list of texts: the message, the read-outs, and the scene's labels,
              each in pieces and ended by null. A `Reading` is its sign and its forms. ``numbers``
              holds the readings of each state in ``at``; those with significant figures, as the
              logarithm of their size.
"""

import base64
import json
import math
import zlib
from collections import defaultdict
from collections.abc import Hashable
from functools import cache
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np

from hydrobook._inputs import Array
from hydrobook.explorers.machinery import _svg
from hydrobook.explorers.machinery._frame import Form, Reading, pieces
from hydrobook.explorers.machinery._sampling import Sampling, State, Stops, places
from hydrobook.explorers.machinery._view import View
from hydrobook.figures import Look

_PIXELS = 0.4  # the error allowed in a point
_DIGIT = 0.1  # and in a reading, as a share of its last digit
_OPAQUE = 25  # a change from clear to opaque counts as this many pixels
_STEPS = 16


class _Drawing(NamedTuple):
    """What states have in common if their shapes differ only in place and opacity."""

    shapes: tuple[tuple[str | None, Look, int], ...]  # the curve's name, its look, its points
    gaps: bytes  # for each point of them all, whether it lifts the pen


class _Parts(NamedTuple):
    drawing: int
    geometry: Array  # each shape's opacity, and then all the points
    wording: int
    readings: list[float]
    state: State


def pack(view: View) -> str:
    """Run the model wherever the page needs it."""
    explorer, known = view.explorer, _States(view)
    parts = cache(known.parts)
    sampling = Sampling(explorer.sliders, lambda stops: parts(stops).state)
    sizes = [len(slider.values) for slider in explorer.sliders]
    drawings: dict[int, dict[int, Array]] = defaultdict(dict)
    wordings: dict[int, dict[int, list[float]]] = defaultdict(dict)
    for stops in sorted(sampling.held):
        found, at = parts(stops), int(np.ravel_multi_index(stops, sizes)) if sizes else 0
        drawings[found.drawing][at], wordings[found.wording][at] = found.geometry, found.readings
    outlines, texts = list(known.drawings), list(known.wordings)
    data = {
        "sliders": [
            {
                "texts": [slider.texts(explorer.units, his) for his in (False, True)],
                "places": places(slider).round(9).tolist(),
                "smooth": bool(slider.scale),
            }
            for slider in explorer.sliders
        ],
        "trees": sampling.trees,
        "steps": _STEPS,
        "opaque": _OPAQUE,
        "drawings": [_drawing(view, outlines[n], states) for n, states in drawings.items()],
        "wordings": [
            {"texts": texts[n], "at": list(states), "numbers": list(states.values())}
            for n, states in wordings.items()
        ],
    }
    text = json.dumps(data, separators=(",", ":"), allow_nan=False)
    return base64.b64encode(zlib.compress(text.encode(), 7)).decode()


class _States:
    """The parts of each state. Its drawing and its wording are numbers, counted as they appear."""

    def __init__(self, view: View) -> None:
        self._view = view
        self.drawings: dict[_Drawing, int] = {}
        self.wordings: dict[tuple[Hashable, ...], int] = {}
        self._forms: dict[Form, tuple[tuple[Form, ...], float]] = {}

    def parts(self, stops: Stops) -> _Parts:
        view = self._view
        frame = view.explorer.at(stops)
        curves, scene = view.graph.shapes(frame), frame.scene.shapes if frame.scene else []
        shapes = [*curves.values(), *scene]
        points = np.concatenate([np.empty((0, 2)), *(shape.points for shape in shapes)])
        gaps = np.isnan(points[:, 0])
        named = zip_longest(curves, shapes)
        outline = _Drawing(tuple((n, s.look, len(s.points)) for n, s in named), gaps.tobytes())
        opacities = [_OPAQUE * shape.opacity for shape in shapes]
        geometry = np.concatenate([opacities, points.compress(~gaps, axis=0).ravel()])

        texts = [frame.message, *(frame.readouts.get(name, "–") for name in view.names)]
        texts += [shape.text for shape in scene if shape.look.kind == "text"]
        words, readings, scaled = self._read(texts)
        drawing = self.drawings.setdefault(outline, len(self.drawings))
        wording = self.wordings.setdefault(words, len(self.wordings))
        numbers = np.concatenate([geometry / _PIXELS, scaled])
        state = State((drawing, wording, frame.regime), numbers)
        return _Parts(drawing, geometry, wording, readings, state)

    def _read(self, texts: list[str]) -> tuple[tuple[Hashable, ...], list[float], list[float]]:
        """The wording, its readings, and those over the error that is allowed in each."""
        wording: list[Hashable] = []
        readings, scaled = [], []
        for text in (part for whole in texts for part in (*pieces(whole), None)):
            if not isinstance(text, Reading):
                wording.append(text if text is None else str(text))
                continue
            forms, digit = self._precision(text)
            sign, number = 0, text.value
            if forms[0].places is None:
                sign, number = (number > 0) - (number < 0), math.log(abs(number) or 1)
            wording.append((sign, forms))
            readings.append(round(number, 4 - math.floor(math.log10(digit))))
            scaled.append(number / (_DIGIT * digit))
        return tuple(wording), readings, scaled

    def _precision(self, reading: Reading) -> tuple[tuple[Form, ...], float]:
        """Its form in each system of units, and the size of the finer last digit."""
        if (given := reading.form()) not in self._forms:
            forms = tuple(reading.form(self._view.explorer.units, his) for his in (False, True))
            digit = 10.0**-given.digits
            if given.places is not None:
                digit = min(10.0 ** -(form.places or 0) / form.factor for form in forms)
            self._forms[given] = forms, digit
        return self._forms[given]


def _drawing(view: View, drawing: _Drawing, states: dict[int, Array]) -> dict[str, Any]:
    shapes, gaps, heads, drawn = [], np.frombuffer(drawing.gaps, bool), [], 0
    for name, look, count in drawing.shapes:
        lifts, gaps = gaps[:count].nonzero()[0].tolist(), gaps[count:]
        panel, bounds = ("scene", None) if name is None else ("graph", view.graph.bounds(name))
        shapes.append([panel, look.kind, _svg.style(look, bounds), count, lifts])
        heads.append(2 * drawn)
        drawn += count - len(lifts)
    # On the page each shape's points follow its opacity, which a nought pads to a pair.
    opacities, points = np.hsplit(np.array(list(states.values())), [len(shapes)])
    pairs = np.insert(opacities, range(1, len(shapes) + 1), 0, axis=1)
    geometry = np.insert(points, np.repeat(heads, 2).astype(int), pairs, axis=1)
    numbers = np.rint(_STEPS * geometry).astype(int)
    numbers[:, 2:] = numbers[:, 2:] - numbers[:, :-2]
    changes = np.diff(numbers, axis=0, prepend=0).T.tolist()
    return {"shapes": shapes, "at": list(states), "numbers": changes}
