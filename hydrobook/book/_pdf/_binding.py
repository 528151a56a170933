"""Join the printed pieces into one book, and add what depends on where things fell.

Chromium cannot refer to a page's number. So each piece says, by its named destinations, where its
anchors fell, and the pieces after it can quote their pages. A reference that looks ahead is printed
as a blank. The blanks are filled at the end by an overprint, which also has the running heads.
"""

from collections.abc import Iterator
from html import escape
from io import BytesIO
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.constants import PageLabelStyle
from pypdf.generic import ArrayObject, Fit, FloatObject, NameObject, NullObject

_LINK = "hydrobook:"  # arrange.js gives this scheme to links within the book
_BLANK = "?blank"
_ABOVE = 12  # points that a link shows above its target
_OVERPRINT = """<!DOCTYPE html><style>
body { font-family: "Liberation Serif", "Times New Roman", serif; margin: 0; }
section { break-inside: avoid; height: 820pt; position: relative; }
section > * { position: absolute; white-space: nowrap; }
header, footer { color: #444; display: flex; font-size: 9.5pt; gap: 1.5em; inset-inline: 70pt; }
header { border-bottom: 0.5pt solid #aaa; padding-bottom: 3pt; top: 38pt; }
header i { flex: 1; overflow: hidden; text-align: right; text-overflow: ellipsis; }
footer { justify-content: center; top: 798pt; }
b { color: #000; }
a { color: #004f7c; line-height: 1; }
</style>"""


class Piece(NamedTuple):
    """What starts on a new page: a chapter, the solutions, the index."""

    anchor: str
    title: str
    part: str
    sections: list[tuple[str, str]]  # each with its anchor and its title
    front: bool  # the title page and the contents, which are printed last and bound first


class _Place(NamedTuple):
    page: int  # from 0, at the first page after the front matter
    top: float


class Binding:
    def __init__(self, title: str, author: str) -> None:
        self.writer = PdfWriter()
        self.writer.add_metadata({"/Title": title, "/Author": author})
        self.pieces: list[Piece] = []
        self.places: dict[str, _Place] = {}
        self.front = 0  # how many pages come before page 1

    def page_numbers(self) -> dict[str, int]:
        """The page of each anchor that has been printed."""
        return {anchor: place.page + 1 for anchor, place in self.places.items()}

    def add(self, piece: Piece, printed: bytes) -> None:
        reader = PdfReader(BytesIO(printed))
        at = 0 if piece.front else len(self.writer.pages)
        first = -len(reader.pages) if piece.front else at
        for name, place in reader.named_destinations.items():
            page = first + (reader.get_destination_page_number(place) or 0)
            self.places[name.removeprefix("/")] = _Place(page, float(place.top or 0))
        for number, sheet in enumerate(reader.pages):
            self.writer.insert_page(sheet, at + number)
        if piece.front:
            self.front = len(reader.pages)
        self.pieces.insert(0 if piece.front else len(self.pieces), piece)

    def overprint(self) -> str:
        """HTML with a sheet for each page: its running head, and the numbers for its blanks."""
        heads = [""] * self.front + list(self._heads())
        sheets = (
            f"<section>{head}{''.join(self._blanks(page))}&nbsp;</section>"
            for head, page in zip(heads, self.writer.pages, strict=True)
        )
        return _OVERPRINT + "".join(sheets)

    def finish(self, overprint: bytes) -> bytes:
        """The book, given its printed `overprint`."""
        for page, over in zip(self.writer.pages, PdfReader(BytesIO(overprint)).pages, strict=True):
            self._tie_links(page)
            page.merge_page(over)
            page.compress_content_streams()
        self._bookmark()
        last = len(self.writer.pages) - 1
        self.writer.set_page_label(0, self.front - 1, PageLabelStyle.LOWERCASE_ROMAN)
        self.writer.set_page_label(self.front, last, PageLabelStyle.DECIMAL)
        self.writer.page_mode = "/UseOutlines"
        self.writer.write(file := BytesIO())
        return file.getvalue()

    def _heads(self) -> Iterator[str]:
        """A piece's first page has its number at the foot. The others name piece and section."""
        body = [piece for piece in self.pieces if not piece.front]
        starts = [self.places[piece.anchor].page for piece in body]
        ends = [*starts[1:], len(self.writer.pages) - self.front]
        for piece, start, end in zip(body, starts, ends, strict=True):
            yield f"<footer><b>{start + 1}</b></footer>"
            for page in range(start + 1, end):
                before = [title for at, title in piece.sections if self.places[at].page < page]
                here = [title for at, title in piece.sections if self.places[at].page == page]
                section = escape("".join(here[:1] or before[-1:]))
                yield f"<header>{escape(piece.title)}<i>{section}</i><b>{page + 1}</b></header>"

    def _blanks(self, page: PageObject) -> Iterator[str]:
        for link, target in _links(page):
            if target.endswith(_BLANK):
                left, bottom, _, top = link["/Rect"]
                place = f"left: {left}pt; top: {page.mediabox.top - top}pt"
                number = self.places[target.removesuffix(_BLANK)].page + 1
                yield f'<a style="{place}; font-size: {top - bottom}pt">{number}</a>'

    def _tie_links(self, page: PageObject) -> None:
        for link, target in _links(page):
            del link["/A"]
            if place := self.places.get(target.removesuffix(_BLANK)):  # paper may not show it
                sheet = self.writer.pages[self.front + place.page].indirect_reference
                view = [NameObject("/XYZ"), NullObject(), FloatObject(place.top + _ABOVE)]
                link[NameObject("/Dest")] = ArrayObject([sheet, *view, NullObject()])

    def _bookmark(self) -> None:
        def mark(title: str, anchor: str, parent: Any, is_open: bool = False) -> Any:
            page, top = self.places[anchor]
            view = Fit.xyz(top=top + _ABOVE)
            return self.writer.add_outline_item(
                title=title, page_number=self.front + page, parent=parent, fit=view, is_open=is_open
            )

        part, parent = "", None
        for piece in self.pieces:
            if piece.part != part:
                part = piece.part
                parent = mark(part, piece.anchor, None, is_open=True) if part else None
            chapter = mark(piece.title, piece.anchor, parent)
            for anchor, title in piece.sections:
                mark(title, anchor, chapter)


def _links(page: PageObject) -> Iterator[tuple[Any, str]]:
    """A page's links within the book, each with its target."""
    for link in (annotation.get_object() for annotation in page.annotations or ()):
        if (address := link.get("/A", {}).get("/URI", "")).startswith(_LINK):
            yield link, address.removeprefix(_LINK)
