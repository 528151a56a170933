"""Checks of a formula: against another formula, or against the function that computes it."""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy as sp

from hydrobook.checks._evidence import CheckFailed, Evidence, in_percent
from hydrobook.measured import Errors


def _vanishes(expression: sp.Expr) -> bool:
    exact = sp.nsimplify(expression, rational=True)
    if sp.expand(sp.numer(sp.together(exact))) == 0:  # most need no more, and this is quick
        return True
    return sp.simplify(exact) == 0 or sp.simplify(sp.expand_log(exact)) == 0


def _is_nonzero_somewhere(expression: sp.Expr) -> bool:
    """Whether one seeded point shows it. SymPy is slow to give up on simplifying it away."""
    symbols, random = sorted(expression.free_symbols, key=str), np.random.default_rng(0)
    if any(s.is_integer or s.is_positive is False for s in symbols):
        return False
    point = {s: sp.Rational(int(random.integers(1100, 1900)), 1000) for s in symbols}
    try:
        value = expression.evalf(15, subs=point, strict=True)
    except (ArithmeticError, TypeError, ValueError):  # it cancels, or is no number there
        return False
    return bool(value.is_Float and abs(value) > 1e-9)


def _rest(derived: sp.Expr, printed: sp.Expr) -> sp.Expr:
    return sp.nsimplify(derived, rational=True) - sp.nsimplify(printed, rational=True)


def same(derived: sp.Expr, printed: sp.Expr, what: str = "the printed formula") -> Evidence:
    """Check that two expressions are identical, by simplifying their difference."""
    rest = _rest(derived, printed)
    if not _vanishes(rest):
        raise CheckFailed(f"the derived formula differs from {what} by {sp.simplify(rest)}")
    return Evidence(f"It agrees with {what}.", agrees=True)


def differs(derived: sp.Expr, printed: sp.Expr, by: sp.Expr) -> Evidence:
    """Check that printed − derived is exactly `by`, and that this is not zero."""
    rest = _rest(derived, printed)
    if not _is_nonzero_somewhere(rest) and _vanishes(rest):
        raise CheckFailed("the two formulas are the same")
    same(derived + by, printed, "the printed formula less the stated difference")
    return Evidence(
        f"The text's formula exceeds the derived one by ${sp.latex(by)}$.", agrees=False
    )


def computes(
    function: Callable[..., Any],
    formula: sp.Expr,
    tolerance: float = 1e-9,
    **arguments: tuple[sp.Symbol, float, float] | Any,
) -> Evidence:
    """Check a package function against a formula at 50 seeded random points.

    Each keyword is an argument of the function: either (symbol, least, greatest) or a fixed
    value. A `tolerance` above the default is for constants that an author rounded.
    """
    random, points = np.random.default_rng(0), {}
    for name, given in arguments.items():
        if isinstance(given, tuple):
            symbol, least, greatest = given
            arguments[name] = points[symbol] = random.uniform(least, greatest, 50)
    if missing := formula.free_symbols - points.keys():
        raise ValueError(f"the formula's symbols {missing} need a range each")
    expected = sp.lambdify(list(points), formula, "scipy")(*points.values())
    error = abs(Errors.of(function(**arguments), expected).worst)
    if not error <= tolerance:
        raise CheckFailed(f"{function.__name__} is off the formula by {in_percent(error)}")
    how = f" within {in_percent(error)}" if error > 1e-9 else ""
    return Evidence(f"`{function.__name__}` computes the same{how}.", agrees=True, of_code=True)
