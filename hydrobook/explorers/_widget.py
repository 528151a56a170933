"""An explorer in a running kernel.

Sliders with `observe` update an `Image`. `interact` and `Output` are avoided: their messages
arrive out of step with the cell, which breaks nbval and can stall a build.
"""

import html
import io

import ipywidgets as widgets
import numpy as np
from IPython.display import display
from matplotlib.backends.backend_agg import FigureCanvasAgg
from PIL import Image

from hydrobook.explorers._definition import Explorer
from hydrobook.figures._style import book_style


class LiveExplorer:
    """The widgets of one explorer. The axes are drawn once; a move redraws only the lines."""

    def __init__(self, explorer: Explorer) -> None:
        self._explorer = explorer
        with book_style():
            figure, self._lines = explorer._figure()
            for line in self._lines.values():
                line.set_animated(True)
            self._canvas = FigureCanvasAgg(figure)
            self._canvas.draw()
        self._background = self._canvas.copy_from_bbox(figure.bbox)
        self._names = list(explorer.frame().readouts)
        self.sliders = {
            slider.name: widgets.SelectionSlider(
                options=list(zip(slider.texts(), slider.values, strict=True)),
                value=slider.start,
                description=slider.label,
                style={"description_width": "13em"},
                layout={"width": "98%"},
            )
            for slider in explorer.sliders
        }
        self.image = widgets.Image(format="png", layout={"width": "98%"})
        self.message, self.readouts = widgets.HTML(), widgets.HTML()
        title = widgets.HTML(f"<b>{html.escape(explorer.title)}</b>")
        parts = [title, *self.sliders.values(), self.image, self.message, self.readouts]
        self.box = widgets.VBox(parts, layout={"max_width": "680px"})
        for control in self.sliders.values():
            control.observe(self._update, "value")
        self._update()

    def _update(self, _change: object = None) -> None:
        frame = self._explorer.frame(**{name: s.value for name, s in self.sliders.items()})
        self._canvas.restore_region(self._background)
        for name, line in self._lines.items():
            line.set_data(*map(np.atleast_1d, frame.curves.get(name, ([], []))))
            self._canvas.figure.draw_artist(line)
        picture = io.BytesIO()
        pixels = Image.fromarray(np.asarray(self._canvas.buffer_rgba())).convert("RGB")
        pixels.save(picture, "png", compress_level=3)
        self.image.value = picture.getvalue()
        self.message.value = frame.message and f"<b>{html.escape(frame.message)}</b>"
        self.readouts.value = "<br>".join(
            f"{html.escape(name)}: <b>{html.escape(frame.readouts.get(name, '–'))}</b>"
            for name in self._names
        )

    def show(self) -> None:
        """Display the widgets, with a still picture for viewers that have no kernel."""
        readouts = self._explorer.frame().readouts.items()
        bundle = self.box._repr_mimebundle_() | {
            "image/png": bytes(self.image.value),
            "text/plain": "\n".join([self._explorer.title, *(f"{n}: {v}" for n, v in readouts)]),
        }
        display(bundle, raw=True)
