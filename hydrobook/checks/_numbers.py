"""Checks of numbers: against print, against a calculation, or against measured readings."""

from typing import Any

import numpy as np

from hydrobook.checks._evidence import CheckFailed, Evidence, in_percent
from hydrobook.checks._scale import within_scatter
from hydrobook.measured import Errors
from hydrobook.notebook import quoted


def rounds_to(value: float, printed: str) -> Evidence:
    """Check that a value rounds to the printed digits."""
    try:
        quoted(value, printed)
    except AssertionError as error:
        raise CheckFailed(str(error)) from None
    places = len(printed.partition(".")[2])
    shown = f"{float(value):.{places + 1}f}"
    return Evidence(f"Recomputed {shown}; printed {printed}.", agrees=True)


def within(value: Any, reference: Any, tolerance: float, what: str) -> Evidence:
    """Check that values lie within a relative `tolerance` of their reference."""
    errors = Errors.of(value, reference)
    if not abs(errors.worst) <= tolerance:
        raise CheckFailed(
            f"{what}: off by {in_percent(errors.worst)}, more than {in_percent(tolerance)}"
        )
    return Evidence(f"{what}: {_summed_up(errors)}.", True, errors.worst, series=errors)


def apart(value: Any, reference: Any, least: float, what: str) -> Evidence:
    """Check that values miss their reference, at the worst point, by `least` or more."""
    errors = Errors.of(value, reference)
    if not abs(errors.worst) >= least:
        raise CheckFailed(
            f"{what}: off by only {in_percent(errors.worst)}, less than {in_percent(least)}"
        )
    return Evidence(f"{what}: {_summed_up(errors)}.", False, errors.worst, series=errors)


def tried(
    errors: Errors,
    what: str,
    *,
    scatter: tuple[float, str] | None = None,
    over: tuple[str, Any, str] | None = None,
    left_out: str = "",
    counting: str = "reading",
) -> Evidence:
    """Try a prediction on a whole measured series. The ledger then says what that earns.

    `errors` is ``Errors.of(predicted, readings)``, or a summary kept in `hydrobook.measured`.
    `scatter` is the relative uncertainty of one reading, and where that figure comes from;
    without it a law can neither hold nor be refuted. `over` is the name, the values and the unit
    of what the series varies. `left_out` names the readings not used, and the rule for that.
    `counting` says what each value is, if it is no single reading: a "published limit", say.

    >>> found = tried(Errors.of(1, [0.8, 1.0]), "His flow", over=("head", [2, 5], "m"))
    >>> print(*found.finding.split())
    His flow: 2 readings, head 2 to 5 m; off by 0 % to +25 %, mean +12 %, worst +25 %.
    """
    if not np.isfinite(errors.worst):
        raise CheckFailed(f"{what}: a reading is missing or zero; leave it out, and say so")
    if scatter and not (0 < scatter[0] < 1 and scatter[1].strip()):
        raise ValueError(f"scatter must be a fraction and where it comes from; got {scatter!r}")
    span = f", {over[0]} {_span(over[1])} {over[2]}".rstrip() if over else ""
    finding = f"{what}: {_summed_up(errors, counting, span)}."
    if scatter:
        finding += f" Scatter {in_percent(scatter[0])} ({scatter[1]})."
    if left_out:
        finding += f" Left out: {left_out}."
    size = scatter[0] if scatter else None
    agrees = within_scatter(errors, size)
    return Evidence(finding, agrees, errors.worst, series=errors, measured=True, scatter=size)


def observed(claim: Any, finding: str, agrees: bool = True, *, readings: Any = None) -> Evidence:
    """Check a claim that has no error to measure, such as an inequality, at every element.

    `finding` says it in words, and `agrees` whether it bears the text out. If the claim is
    about a measured series, give all its `readings`.
    """
    if not (np.size(claim) and np.all(claim)):
        raise CheckFailed(f"this was not found: {finding}")
    if readings is None:
        return Evidence(finding, agrees)
    values = np.ravel(np.asarray(readings, dtype=float))
    if not (values.size and np.isfinite(values).all()):
        raise CheckFailed(f"a reading is missing; leave it out, and say so: {finding}")
    summary = f"{values.size} readings, {_span(values)}, mean {_number(values.mean())}"
    if values.size == 1:
        summary = f"one reading, {_span(values)}"
    return Evidence(f"{finding.rstrip('.')}: {summary}.", agrees, measured=True)


def _summed_up(errors: Errors, noun: str = "point", span: str = "") -> str:
    # Beside the worst, an error that is a thousand times smaller is as good as none.
    least, greatest, mean, worst = (
        in_percent(x if abs(x) > 1e-3 * abs(errors.worst) else 0, "+")
        for x in (errors.least, errors.greatest, errors.mean, errors.worst)
    )
    if errors.count == 1:
        return worst if noun == "point" else f"one {noun}{span}; off by {worst}"
    count = f"{errors.count} {noun}s{span}"
    if abs(errors.worst) <= 1e-6:
        return f"{count}, equal to six digits"
    return f"{count}; off by {least} to {greatest}, mean {mean}, worst {worst}"


def _span(values: Any) -> str:
    return " to ".join(dict.fromkeys(_number(x) for x in (np.min(values), np.max(values))))


def _number(value: float) -> str:
    return np.format_float_positional(float(value), 3, fractional=False, trim="-").replace("-", "−")
