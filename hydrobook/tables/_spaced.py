"""Text whose columns are parted by spaces, or aligned in fixed widths.

A space may also lie within a heading, and an empty cell leaves no mark. So cells go to columns by
where they stand, or else by their count. A line that fits neither way is kept whole, as one cell,
so that no number can slip into its neighbour's column.
"""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from hydrobook.tables import _words as words
from hydrobook.tables._source import Row, TableError
from hydrobook.tables._words import Cut, Piece

_SAMPLE = 50  # lines from which a table's layout is judged
_TAB_STOPS = (8, 4)


@dataclass(frozen=True)
class _Layout:
    """How to cut a line, into how many cells, and where those stand if they are aligned."""

    cut: Cut
    width: int
    places: Sequence[Piece] = ()

    def cells(self, text: str) -> list[str]:
        plain = self.cut is not words.at_gaps and words.ONLY_NUMBERS.fullmatch(text)
        if plain and len(cells := text.split()) == self.width:
            return cells
        pieces = self.cut(text)
        cells, extra = [p.text for p in pieces], pieces[self.width :]
        if placed := _placed(pieces, self.places):
            return placed
        if len(cells) >= self.width and not any(words.is_number(p.text) for p in extra):
            return cells
        return [text.strip()] if cells else []


def is_spaced(top: Sequence[str]) -> bool:
    """Whether the first lines of a file hold numbers that only spaces part."""
    cells = (words.at_spaces(cell) for line in top for cell in line.split("\t"))
    count = sum(sum(words.is_number(p.text) for p in pieces) > 1 for pieces in cells)
    parted = sum(words.PARTED.search(line) is not None for line in top)
    return count > parted


def is_padded(top: Sequence[str]) -> bool:
    """Whether runs of tabs only align the columns and are not empty cells."""
    lines = [line.rstrip() for line in top if "\t" in line.strip()]
    uneven = len({line.count("\t") for line in lines}) > 1
    return uneven and any(len({_starts(line, stop) for line in lines}) == 1 for stop in _TAB_STOPS)


def _starts(line: str, stop: int) -> tuple[int, ...]:
    ends = itertools.accumulate(len(f"{cell}\t".expandtabs(stop)) for cell in line.split("\t"))
    return tuple(start for start, cell in zip((0, *ends), line.split("\t"), strict=False) if cell)


def spaced_rows(lines: Iterable[str]) -> Iterator[Row]:
    """The cells of each line. Each run of numbers is laid out by the heading above it."""
    numbered = enumerate((line.rstrip().expandtabs() for line in lines), 1)
    above: list[tuple[int, str]] = []
    layout = None
    for is_data, group in itertools.groupby(numbered, lambda pair: words.is_data(pair[1])):
        if not is_data:
            for pair in group:
                above.append(pair)
                if len(above) > _SAMPLE:
                    yield _title(*above.pop(0))
            continue
        first = list(itertools.islice(group, _SAMPLE))
        layout, headings = _lay_out(above, [text for _, text in first], layout)
        yield from headings
        above = []
        for line, text in itertools.chain(first, group):
            yield line, layout.cells(text)
    yield from itertools.starmap(_title, above)


def _title(line: int, text: str) -> Row:
    if words.RULE.fullmatch(text):
        return line, []
    cells = [piece.text for piece in words.at_gaps(text)]
    return line, cells if any(map(words.is_number, cells)) else [text.strip()]


def _lay_out(
    above: list[tuple[int, str]], sample: list[str], before: _Layout | None
) -> tuple[_Layout, list[Row]]:
    """The layout of a run of numbers, and the rows of the text above it."""
    rows = dict(itertools.starmap(_title, above))
    texts = [(line, text) for line, text in above if rows[line]]
    named = [(line, text) for line, text in texts if not words.is_units(text)]
    line, heading = named[-1] if named else (0, "")
    is_header = before is None or words.units_in(heading) or len(words.at_gaps(heading)) > 1
    if is_header and (found := _match(heading, sample)):
        layout, rows[line] = found
        for other, text in texts:
            if other > line:
                rows[other] = _Layout(words.at_spaces, layout.width, layout.places).cells(text)
            elif other == line - 1 and len(pieces := words.at_gaps(text)) > 1:
                rows[other] = _placed(pieces, layout.places) or rows[other]
        # A rule under the headings is no row of the table, and must not part them from the units.
        return layout, [(n, cells) for n, cells in rows.items() if cells or n < line]
    width = _width(words.at_values, sample)
    if words.units_in(heading) > 1 and all(words.is_number(t.split()[0]) for t in sample):
        raise TableError(
            f"the headings on line {line} cannot be matched to the {width} columns below them: "
            "give each column one heading, with two spaces or more between headings"
        )
    goes_on = before is not None and any(len(before.cells(text)) > 1 for text in sample)
    return before if before and goes_on else _Layout(words.at_values, width), list(rows.items())


def _match(heading: str, sample: list[str]) -> tuple[_Layout, list[str]] | None:
    """The first way to cut both the heading and the numbers on which they agree."""
    # A leading # marks a comment, or else heads the runs' numbers.
    for text in dict.fromkeys((words.uncommented(heading), heading)):
        for split, cut in itertools.product(words.HEADING_CUTS, words.VALUE_CUTS):
            if len(names := split(text)) < 2:
                continue
            cells = [name.text for name in names]
            aligned = all(_placed(cut(row), names) for row in sample)
            if aligned and (split is words.at_gaps or _width(cut, sample) == len(names)):
                return _Layout(cut, len(names), names), cells
            if _width(cut, sample) == len(names):
                return _Layout(cut, len(names), _places(cut, sample, len(names))), cells
    # Labels may stand to the left of the first heading, as in a table that pandas prints.
    for split in words.HEADING_CUTS:
        if len(names := split(heading)) > 1 and names[0].start > 1:
            edge = max(words.at_spaces(row)[0].end for row in sample)
            names = [Piece("", 0, edge), *names]
            if edge < names[1].start and all(_placed(words.at_values(r), names) for r in sample):
                return _Layout(words.at_values, len(names), names), [name.text for name in names]
    return None


def _width(cut: Cut, sample: list[str]) -> int:
    counts = Counter(len(cut(text)) for text in sample)
    return max(counts, key=lambda width: (counts[width], width))


def _places(cut: Cut, sample: list[str], width: int) -> Sequence[Piece]:
    """Where the full rows' cells stand, if they are padded so as to stand under one another."""
    full = [pieces for pieces in map(cut, sample) if len(pieces) == width]
    places = [
        Piece("", min(p.start for p in column), max(p.end for p in column))
        for column in zip(*full, strict=True)
    ]
    apart = all(left.end + 1 < right.start for left, right in itertools.pairwise(places))
    return places if apart else ()


def _placed(pieces: Sequence[Piece], places: Sequence[Piece]) -> list[str] | None:
    """The cells, if each piece stands under one place, and has it to itself."""
    cells, at = [""] * len(places), 0
    for piece in pieces:
        while at < len(places) and places[at].end <= piece.start:
            at += 1
        if [place.start < piece.end for place in places[at : at + 2]].count(True) != 1:
            return None
        cells[at] = piece.text
        at += 1
    return cells if pieces else None
