"""Checks that can fail, and the verdicts that rest on them.

A check returns `Evidence`, or raises `CheckFailed`. A `Ledger` records a verdict only if the
evidence earns its word.

>>> import sympy as sp
>>> x = sp.Symbol("x")
>>> same(sp.integrate(2 * x, x), x**2).agrees
True
"""

from hydrobook.checks._algebra import computes, differs, same
from hydrobook.checks._evidence import CheckFailed, Evidence
from hydrobook.checks._ledger import Ledger
from hydrobook.checks._numbers import apart, observed, rounds_to, tried, within
from hydrobook.checks._scale import AGAINST, QUESTIONS, SCALE, VERDICT_MIME, VERDICTS

__all__ = [
    "AGAINST",
    "QUESTIONS",
    "SCALE",
    "VERDICTS",
    "VERDICT_MIME",
    "CheckFailed",
    "Evidence",
    "Ledger",
    "apart",
    "computes",
    "differs",
    "observed",
    "rounds_to",
    "same",
    "tried",
    "within",
]
