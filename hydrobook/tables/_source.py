"""What every kind of file is turned into: rows of cells, read as they are needed."""

from collections.abc import Callable, Iterator, Sequence, Set
from dataclasses import dataclass
from typing import TypeAlias

from hydrobook._messages import Refusal

SIZE_LIMIT = 50_000_000  #: bytes; for an xlsx file, unpacked

Row: TypeAlias = tuple[int, Sequence[object]]  # its line, and its cells


class TableError(Refusal):
    """The file cannot be read as rows of cells. The message names the cause."""


class Merged(str):
    """The text of a merged range, which each of its cells holds."""

    __slots__ = ()


class Formatted(str):
    """A workbook's number with the unit that its format shows. Its decimal mark is a point."""

    __slots__ = ()


@dataclass(frozen=True)
class NoValue:
    """A formula whose result is not stored, as when a program and not Excel wrote the file."""

    formula: str

    def __str__(self) -> str:
        return self.formula


@dataclass(frozen=True)
class Reading:
    """One way to see the file as a table. `rows` starts from the top at each call.

    Rows may differ in length. Those that are hidden are given like the rest: `hidden_rows` holds
    their lines, and `hidden_columns` counts from 0. `hidden` is for the sheet as a whole.
    """

    rows: Callable[[], Iterator[Row]]
    separator: str = ""
    sheet: str = ""
    note: str = ""
    hidden_rows: Set[int] = frozenset()
    hidden_columns: Set[int] = frozenset()
    hidden: bool = False


def require_small(size: int, what: str) -> None:
    if size > SIZE_LIMIT:
        raise TableError(f"{what} is over the limit of {SIZE_LIMIT // 10**6} MB: use fewer rows")
