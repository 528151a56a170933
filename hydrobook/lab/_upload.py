"""An upload button for `fit`."""

import html
import io
import os
import re
import shlex
from typing import Any

from hydrobook._lab_options import OPTIONS, ROLES
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._fit import fit

_MOST_SHOWN = 20_000  # characters
_MESSAGE_LIMIT = 10 * 2**20  # bytes in a message to Jupyter, unless its server is set otherwise
_ENVELOPE = 4096  # bytes of such a message that are allowed for what is not the file
_SIZES = {"diameter": "16 mm", "length": "1.5 m", "temperature": "20 degC"}
_WAY_ROUND = "drag it into JupyterLab's file browser, and type its name in the Path box"


class Uploader:
    """Leave one as the last line of a cell, in JupyterLab, to fit a file from your computer.

    The keywords are those of `fit`, and are passed on. A size that the file states may be left
    empty. The Options box takes the options of ``hydrobook fit``, to answer a question with, and
    the Path box a file that is too large for the button. `result` holds the latest `LabFit`, or
    None after an error.
    """

    def __init__(self, **options: Any) -> None:
        import ipywidgets as widgets

        def box(name: str, value: object, hint: str) -> Any:
            return widgets.Text(
                "" if value is None else str(value),
                description=name.title(),
                placeholder=hint,
                continuous_update=False,
                style={"description_width": "7em"},
                layout={"width": "32em", "max_width": "95%"},
            )

        self.boxes = {
            name: box(name, options.pop(name, None), f"such as {example}, unless the file says")
            for name, example in _SIZES.items()
        }
        self.options = box("options", "", "if you are asked, such as --flow-unit L/min")
        self.path = box("path", "", "instead of the button, such as readings.csv")
        self.text = widgets.HTML()
        self.image = widgets.Image(format="png", layout={"display": "none", "max_width": "680px"})
        self.result: Any = None
        self._options = options
        self._content: Any = None
        self._slot = widgets.Box()
        self._new_button()
        warning = widgets.HTML(f"The button takes a file under 10 MiB. If larger, {_WAY_ROUND}.")
        controls = [*self.boxes.values(), self.options]
        self._box = widgets.VBox([*controls, self._slot, warning, self.path, self.text, self.image])
        for control in (*controls, self.path):
            control.observe(self._update, "value")

    def _new_button(self) -> None:
        """Make the button, and a second widget that hears of each file even if it never comes.

        Jupyter meets a message that is too large by dropping the connection, and tells nobody. But
        a link within the browser copies the button's value to the other widget, which sends it
        first, and as JSON: with the file's name and size, and without its content.
        """
        import ipywidgets as widgets
        import traitlets

        self.button = widgets.FileUpload(description="Lab file", accept=".csv,.tsv,.txt,.dat,.xlsx")
        self.button.observe(self._arrived, "value")
        self._herald = widgets.Label()
        self._herald.add_traits(files=traitlets.List().tag(sync=True))
        self._herald.observe(self._announced, "files")
        widgets.jsdlink((self.button, "value"), (self._herald, "files"))
        self._slot.children = [self.button]

    def _announced(self, change: Any) -> None:
        if change.new and (file := change.new[-1])["size"] > _MESSAGE_LIMIT - _ENVELOPE:
            self._content, self.path.value = None, ""
            self._new_button()  # the old one waits for an answer for ever, and sends no more
            self._show(
                f"{shown(file['name'])} is {file['size'] / 2**20:.1f} MiB, and has not been read: "
                f"Jupyter passes under 10 MiB through a button. Instead, {_WAY_ROUND}."
            )

    def _arrived(self, change: Any) -> None:
        if change.new:
            self._content, self.path.value = None, ""
            self._content = change.new[-1].content
            self._update(change)

    def _update(self, _change: object) -> None:
        from hydrobook.lab._chart import chart

        path = self.path.value.strip().strip('"')
        if not path and self._content is None:
            self._show("")
            return
        self._show("Reading the file...")
        sizes = {name: box.value.strip() or None for name, box in self.boxes.items()}
        try:
            source = _existing(path) if path else io.BytesIO(self._content)
            result = fit(source, **sizes | _keywords(self.options.value, self._options))
        except LabFileError as error:
            self._show(f"{error}\nType an option in the Options box, and press Enter.")
        else:
            self._show(repr(result), result)
            self.image.value, self.image.layout.display = chart(result.rows, "png"), None

    def _show(self, text: str, result: Any = None) -> None:
        self.result, self.image.layout.display = result, "none"
        if len(text) > _MOST_SHOWN:
            text = f"{text[: _MOST_SHOWN // 2]}\n...\n{text[-_MOST_SHOWN // 2 :]}"
        style = "white-space: pre-wrap; line-height: 1.3"
        self.text.value = (
            f'<pre class="mathjax_ignore tex2jax_ignore" style="{style}">{html.escape(text)}</pre>'
        )

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from hydrobook.notebook import in_build

        live = {} if in_build() else self._box._repr_mimebundle_()
        display(live | {"text/plain": "Run this page in JupyterLab to get the button."}, raw=True)


def _existing(path: str) -> str:
    if not os.path.isfile(found := os.path.expanduser(path)):
        raise LabFileError(f"there is no file {shown(path)}: a path starts from {os.getcwd()}")
    return found


def _keywords(text: str, given: dict[str, Any]) -> dict[str, Any]:
    """The keywords of `fit`: those `given`, and over them the options in `text`."""
    keywords = dict(given)
    for name, value in _typed(text):
        if (reading := name.removesuffix("_tolerance")) != name:
            keywords["tolerances"] = {**(keywords.get("tolerances") or {}), reading: value}
        elif name == "ignore_column":
            earlier = keywords.get(name) or []
            keywords[name] = [*([earlier] if isinstance(earlier, str | int) else earlier), value]
        elif name in OPTIONS or re.fullmatch(rf"({'|'.join(ROLES)})_(column|unit)", name):
            keywords[name] = value
        else:
            option = shown(f"--{name.replace('_', '-')}")
            raise LabFileError(f"{option} is not an option here: see the page Lab files")
    return keywords


def _typed(text: str) -> list[tuple[str, str]]:
    """Options as on the command line, but that a value of several words needs no quotes."""
    try:
        words = shlex.split(text)
    except ValueError:
        raise LabFileError("the options have an unclosed quote") from None
    options: list[tuple[str, list[str]]] = []
    for word in words:
        if word.startswith("--"):
            name, _, value = word.partition("=")
            options.append((name, [value] if value else []))
        elif options:
            options[-1][1].append(word)
        else:
            raise LabFileError(f"an option starts with --, as --flow-unit does; got {shown(word)}")
    if empty := [name for name, value in options if not value]:
        raise LabFileError(f"{shown(empty[0])} needs a value")
    return [(name[2:].replace("-", "_"), " ".join(value)) for name, value in options]
