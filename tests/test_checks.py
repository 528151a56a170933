import numpy as np
import pytest
import sympy as sp

from hydrobook.checks import (
    CheckFailed,
    Ledger,
    apart,
    computes,
    differs,
    observed,
    rounds_to,
    same,
    within,
)
from hydrobook.notebook import quoted
from hydrobook.sources.colding_draught import chimney_height

Z, rho = sp.symbols("Z rho", positive=True)
RULE = 70 * Z / (1 - rho)
RANGES = dict(draught=(Z, 0.1, 1), density_ratio=(rho, 0.3, 0.9))


@pytest.mark.parametrize("wrong", [64 * Z / (1 - rho), 70 * Z / (1 + rho), -RULE, 1.000001 * RULE])
def test_a_wrong_formula_fails(wrong):
    with pytest.raises(CheckFailed, match="differs"):
        same(RULE, wrong)
    with pytest.raises(CheckFailed, match="chimney_height is off"):
        computes(chimney_height, wrong, **RANGES)


def test_a_right_formula_passes_in_another_form():
    other = 70 * Z + 70 * Z * rho / (1 - rho)
    assert same(RULE, other).agrees
    assert computes(chimney_height, other, **RANGES).agrees


def test_a_difference_must_be_the_one_stated():
    assert not differs(RULE, RULE + Z, by=Z).agrees
    for printed, by in [(RULE + Z, 2 * Z), (RULE, 0)]:
        with pytest.raises(CheckFailed):
            differs(RULE, printed, by)


@pytest.mark.parametrize(
    "check",
    [
        lambda: rounds_to(30.31, "30.4"),
        lambda: rounds_to(np.nan, "1"),
        lambda: quoted(30.31, "30.30"),
        lambda: within([1, 1.2], 1, 0.1, "x"),
        lambda: within([1, np.nan], 1, 0.1, "x"),
        lambda: apart(1.05, 1, 0.1, "x"),
        lambda: apart(np.nan, 1, 0.1, "x"),
    ],
)
def test_wrong_numbers_fail(check):
    with pytest.raises(AssertionError):
        check()


@pytest.mark.parametrize(
    ("verdict", "evidence"),
    [
        ("holds", []),
        ("holds", [True]),
        ("holds", [same(Z, Z), apart(2, 1, 0.5, "x")]),
        ("approximation", [same(Z, Z)]),
        ("refuted", [within(1.01, 1, 0.1, "x")]),
        ("slip", [same(Z, Z)]),
    ],
)
def test_a_verdict_needs_evidence_of_its_kind(verdict, evidence):
    with pytest.raises(CheckFailed):
        Ledger("a text").record("(1)", verdict, *evidence)


@pytest.mark.parametrize("claim", [False, [True, False], [], np.nan < 1])
@pytest.mark.parametrize("agrees", [True, False])
def test_a_false_or_empty_claim_is_no_evidence(claim, agrees):
    with pytest.raises(CheckFailed, match="It rises"):
        observed(claim, "It rises.", agrees)
    assert observed([True, True], "It rises.", agrees).agrees is agrees


def test_a_verdict_is_recorded_with_its_error():
    ledger = Ledger("a text")
    ledger.record("(7)", "approximation", within(0.95, 1, 0.1, "x"))
    row = ledger.summary().markdown.splitlines()[-1]
    assert [cell.strip() for cell in row.split("|")[1:-1]] == ["(7)", "approximation", "−5\xa0%"]
    with pytest.raises(ValueError, match="verdict must be one of"):
        ledger.record("(7)", "fine", same(Z, Z))


@pytest.mark.parametrize(
    "formula",
    [
        "sin(x)**2 + cos(x)**2 - 1",
        "log(x**2 * y) - 2*log(x) - log(y)",
        "1e30*((x + y)**2 - x**2 - 2*x*y - y**2)",
    ],
)
def test_formulas_that_only_look_different_do_not_differ(formula):
    nothing = sp.sympify(formula, {name: sp.Symbol(name, positive=True) for name in "xy"})
    with pytest.raises(CheckFailed, match="are the same"):
        differs(sp.S.One, 1 + nothing, by=nothing)
