"""What an explorer is: sliders, a figure, and a model that fills the figure."""

import inspect
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from hydrobook.explorers.machinery._controls import SI_ONLY, Slider, Units
from hydrobook.explorers.machinery._frame import Frame, Impossible, Phrase, Reading
from hydrobook.figures import Shape

FAILED = "The model failed here"
_NO_NUMBER = re.compile(r"\b(nan|inf)\b")


@dataclass(frozen=True, repr=False)
class Definition:
    """An explorer, apart from the ways of showing it. `Explorer` explains the fields."""

    title: str
    sliders: Sequence[Slider]
    draw: Callable[[Figure], Mapping[str, Any]]
    model: Callable[..., Frame]
    scene: str = ""
    units: Units = SI_ONLY

    def frame(self, **values: float) -> Frame:
        """The state at these values; sliders not named stay at their start.

        If the model raises an error or gives NaN, the frame's message says so.
        """
        values = {slider.name: slider.start for slider in self.sliders} | values
        try:
            return _checked(self.model(**values))
        except Impossible as reason:
            return Frame(message=str(reason))
        except Exception as error:
            if isinstance(error, TypeError):
                inspect.signature(self.model).bind(**values)  # a wrong name is the caller's fault
            return Frame(message=f"{FAILED}: {type(error).__name__}: {error}")

    def at(self, stops: Sequence[int]) -> Frame:
        """The state with each slider at the stop of this number."""
        chosen = zip(self.sliders, stops, strict=True)
        return self.frame(**{slider.name: slider.values[stop] for slider, stop in chosen})

    @property
    def start(self) -> tuple[int, ...]:
        """The number of each slider's starting stop."""
        return tuple(list(slider.values).index(slider.start) for slider in self.sliders)


def _checked(frame: Frame) -> Frame:
    """NaN may leave a gap in a curve, or hide one. Anywhere else it is a failure."""
    if not isinstance(frame, Frame):
        return Frame(message=f"{FAILED}: it must return a Frame, and returned {frame!r:.40}.")
    blank, finite = [], False
    for name, curve in frame.curves.items():
        x, y = (np.asarray(values, dtype=float) for values in curve)
        if np.count_nonzero(np.isfinite(x + y)):
            finite = True
        elif x.size:
            blank.append(name)
    lost = [name for name, text in frame.readouts.items() if not _is_finite(text)]
    shapes = frame.scene.shapes if frame.scene else []
    if not (_are_drawable(shapes) and all(_is_finite(s.text) for s in shapes if s.text)):
        return Frame(message=f"{FAILED}: it gave no number for a part of the scene.")
    if not (missing := lost or ([] if finite else blank)):
        return frame
    message = frame.message or f"{FAILED}: it gave no number for {', '.join(missing)}."
    readouts = {name: "–" if name in lost else text for name, text in frame.readouts.items()}
    return replace(frame, readouts=readouts, message=message)


def _is_finite(text: str) -> bool:
    if isinstance(text, Phrase):
        return all(map(_is_finite, text.parts))
    if isinstance(text, Reading):
        return math.isfinite(text.value)
    return not (text and _NO_NUMBER.search(str(text)))


def _are_drawable(shapes: Sequence[Shape]) -> bool:
    """Only a whole row of NaN, between others, lifts the pen."""
    points = np.concatenate([np.empty((0, 2)), *(shape.points for shape in shapes)])
    if math.isfinite(points.sum()):
        return True
    x_missing, y_missing = np.isnan(points).T
    if np.isinf(points).any() or (x_missing != y_missing).any():
        return False
    open_with_a_gap = (s.points for s in shapes if len(s.points) and math.isnan(s.points[0, 0]))
    return not any(np.isnan(points).all() for points in open_with_a_gap)
