"""A workbook's number, as its cell's format shows it."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial

import numpy as np
from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import from_excel

from hydrobook.tables._source import Formatted

_PART = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|e[-+]|.', re.IGNORECASE)
_DIGITS = {"0", "#", "?", "general"}
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_MINUTES_A_DAY = 1440
_FIGURES = 15  # as many as Excel keeps


def shown_by(code: str, epoch: datetime) -> Callable[[float], object] | None:
    """What the format `code` makes of a number, or None if it leaves the meaning alone.

    No figure is rounded away, though the format may show fewer.
    """
    parts = _PART.findall(code)
    parts = parts[: parts.index(";")] if ";" in parts else parts
    bare = [part.lower() for part in parts]
    if is_date_format(code):
        is_date = {"d", "y"} & set(bare) or not re.search(r"(?i)[hs]|\[m", code)
        if not is_date and not {"s", "a", "[s]", "[ss]"} & set(bare) and ":" in bare:
            return _two_parts
        return partial(_date, epoch) if is_date else _duration
    digits = [at for at, part in enumerate(bare) if part in _DIGITS]
    if not digits or any(part.startswith(("[<", "[>", "[=")) for part in parts):
        return None
    end, scale = digits[-1] + 1, 100.0 ** bare.count("%")
    while bare[end : end + 1] == [","]:  # a comma after the digits divides by a thousand
        end, scale = end + 1, scale / 1000
    before, after = _literal(parts[: digits[0]]), _literal(parts[end:])
    if before or after:
        return partial(_text, before, scale, after)
    return None if scale == 1 else lambda number: number * scale


def _literal(parts: list[str]) -> str:
    text = "".join(part.strip('"').removeprefix("\\") for part in parts if part[0] not in "_*[")
    return text.strip() if re.search(r"[^\W\d]|%", text) else ""


def _text(before: str, scale: float, after: str, number: float) -> str:
    figures = np.format_float_positional(number * scale, _FIGURES, fractional=False, trim="-")
    if _LIKE_THOUSANDS.fullmatch(figures):
        figures += "0"  # 1.2340 cannot be taken for 1234
    return Formatted(f"{before} {figures}{'' if after == '%' else ' '}{after}".strip())


def _duration(days: float) -> object:
    try:
        return timedelta(days=days)
    except (OverflowError, ValueError):
        return "#VALUE!"


def _two_parts(days: float) -> object:
    """Excel stores a typed 1:15 as hours and minutes, whatever was meant. So give it as typed."""
    minutes = round(days * _MINUTES_A_DAY, 3)
    if minutes < 0 or not float(minutes).is_integer():
        return _duration(days)
    return "{}:{:02}".format(*divmod(int(minutes), 60))


def _date(epoch: datetime, days: float) -> object:
    try:
        return _duration(days) if 0 <= days < 1 else from_excel(days, epoch)
    except (OverflowError, ValueError):
        return "#VALUE!"
