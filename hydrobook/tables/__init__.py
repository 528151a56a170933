"""Tables as people save them: CSV, aligned text or xlsx, as rows of cells.

It reads lab files and class lists alike, and knows nothing of what their columns mean.
"""

from hydrobook.tables._files import Source, readings
from hydrobook.tables._source import (
    SIZE_LIMIT,
    Formatted,
    Merged,
    NoValue,
    Reading,
    Row,
    TableError,
)
from hydrobook.tables._units import parse_unit, tidy

__all__ = [
    "SIZE_LIMIT",
    "Formatted",
    "Merged",
    "NoValue",
    "Reading",
    "Row",
    "Source",
    "TableError",
    "parse_unit",
    "readings",
    "tidy",
]
