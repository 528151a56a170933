"""The ledger gives a word only to the evidence that earns it."""

import numpy as np
import pytest
import sympy as sp

from hydrobook.checks import (
    SCALE,
    VERDICT_MIME,
    VERDICTS,
    CheckFailed,
    Ledger,
    apart,
    computes,
    differs,
    observed,
    same,
    tried,
    within,
)
from hydrobook.measured import Errors

x = sp.Symbol("x", positive=True)
SAME, DIFFERS = same(x + x, 2 * x), differs(x, 2 * x, by=x)
CODE = computes(lambda a: 2 * a, 2 * x, a=(x, 1, 2))
SCATTER = (0.02, "repeats")


def off(*errors):
    return within(1 + np.array(errors), 1, 9, "His flow")


def readings(*errors, scatter=SCATTER):
    return tried(Errors.of(1 + np.array(errors), 1), "His flow", scatter=scatter)


@pytest.fixture
def shown(monkeypatch):
    bundles = []
    monkeypatch.setattr("hydrobook.checks._ledger.display", lambda b, raw: bundles.append(b))
    return bundles


def earned(against, *evidence, **options):
    """Every word, other than undecided, that the ledger accepts."""
    words = set()
    for word in set(VERDICTS) - {"undecided"}:
        try:
            Ledger("a text").record("(1)", word, *evidence, against=against, **options)
        except CheckFailed:
            continue
        words.add(word)
    return words


UNEXPLAINED = {"misprint or misreading", "not reproduced"}


@pytest.mark.parametrize(
    ("against", "evidence", "words"),
    [
        ("premises", [SAME, CODE], {"follows"}),
        ("premises", [CODE], set()),
        ("premises", [off(0.01)], {"follows", "approximation"}),
        ("premises", [off(0.011)], {"approximation"}),
        ("premises", [off(-0.1, 0.1)], {"approximation"}),
        ("premises", [off(0.02), off(0.01, -0.11)], {"rough"}),
        ("premises", [SAME, DIFFERS], UNEXPLAINED),
        ("premises", [readings(0)], set()),
        ("theory", [SAME], {"holds"}),
        ("theory", [off(0.05)], {"approximation"}),
        ("theory", [DIFFERS], {"refuted"}),
        ("theory", [apart(1.001, 1, 1e-4, "x")], {"approximation"}),
        ("theory", [apart(2, 1, 0.5, "x")], {"rough", "refuted"}),
        ("measurement", [SAME], set()),
        ("measurement", [apart(2, 1, 0.5, "a textbook's sum")], set()),
        ("measurement", [readings(-0.03, 0.03)], {"holds", "approximation"}),
        ("measurement", [readings(0.03, 0.03)], {"approximation"}),
        ("measurement", [readings(-0.05, 0.05)], {"approximation"}),
        ("measurement", [readings(0.07, 0.07)], {"approximation", "refuted"}),
        ("measurement", [readings(0.2, *[0] * 15)], {"rough"}),
        ("measurement", [readings(0, scatter=None)], {"approximation"}),
        ("measurement", [readings(0.5, scatter=None)], {"rough"}),
        ("measurement", [observed(True, "Above 1", False, readings=[2, 3])], {"refuted"}),
    ],
)
def test_the_words_that_evidence_earns(shown, against, evidence, words):
    assert earned(against, *evidence) == words
    assert {bundle[VERDICT_MIME]["against"] for bundle in shown} <= {against}


def test_blame_needs_his_later_steps(shown):
    blame = {"slip", "misread in the transcription"}
    assert earned("premises", DIFFERS, later=SAME) == UNEXPLAINED | blame
    assert earned("premises", DIFFERS, later=DIFFERS) == UNEXPLAINED
    assert not earned("premises", SAME, later=SAME) & blame


def test_a_check_beside_the_verdict_does_not_count(shown):
    assert earned("theory", off(0.05), beside=[off(0.5), DIFFERS]) == {"approximation"}
    assert shown[0][VERDICT_MIME]["error"] == "+5\xa0%"


def test_an_error_that_is_nothing_beside_the_worst_is_written_as_none():
    assert "off by 0\N{NO-BREAK SPACE}% to +3.3" in off(2.4e-8, 0.033).finding


def test_undecided_needs_a_check_or_a_reason(shown):
    Ledger("a text").record("(1)", "undecided", against="measurement", says="Nobody measured it.")
    Ledger("a text").record("(1)", "undecided", readings(0.03, scatter=None), against="measurement")
    assert ["✓" in bundle["text/markdown"] for bundle in shown] == [False, False]
    with pytest.raises(CheckFailed):
        Ledger("a text").record("(1)", "undecided", against="measurement")
    with pytest.raises(ValueError, match="against must be one of"):
        Ledger("a text").record("(1)", "holds", SAME, against="nature")


def test_the_scale_has_every_word():
    assert {word for words in SCALE.values() for word in words} == set(VERDICTS)


def test_a_series_sums_itself_up():
    summary = "off by −20 % to +10 %, mean −2 %, worst −20 %"
    values, reference = [1.1, 1.6, 4.16], [1, 2, 4]
    found = tried(
        Errors.of(values, reference),
        "His flow",
        scatter=SCATTER,
        over=("head", [0.5, 2, 103], "m"),
        left_out="run 4, which is unreadable",
    )
    assert " ".join(found.finding.split()) == (
        f"His flow: 3 readings, head 0.5 to 103 m; {summary}. Scatter 2 % (repeats). "
        "Left out: run 4, which is unreadable."
    )
    for check in (within(values, reference, 1, "x"), apart(values, reference, 0.1, "x")):
        assert " ".join(check.finding.split()) == f"x: 3 points; {summary}."
    seen = observed(True, "It rises.", readings=[1, 2, 6])
    assert seen.finding == "It rises: 3 readings, 1 to 6, mean 3."


def test_a_missing_reading_is_not_dropped_in_silence():
    with pytest.raises(CheckFailed, match="missing"):
        readings(0, np.nan, 0.1)
    with pytest.raises(CheckFailed, match="missing"):
        observed(True, "It rises", readings=[1, np.nan])
    with pytest.raises(ValueError, match="where it comes from"):
        readings(0, scatter=(0.02, ""))


def test_a_verdict_shows_its_sentence_and_its_series(shown):
    ledger = Ledger("a text")
    ledger.record("(1)", "follows", SAME, CODE, against="premises", says="It is his balance.")
    ledger.record("(1)", "refuted", readings(0.4, 0.5), against="measurement", says="Too fast.")
    follows, refuted = (bundle["text/markdown"] for bundle in shown)
    assert follows.endswith("It is his balance. ✓")
    assert "Too fast." in refuted
    assert "2 readings" in refuted
    first, second = ledger.summary().markdown.split("\n\n")
    assert ("Does it follow" in first, "follows" in first, "refuted" in first) == (1, 1, 0)
    assert ("Is it true?" in second, "refuted" in second) == (1, 1)


@pytest.mark.parametrize(
    ("verdict", "evidence", "stored"),
    [
        ("holds", [off(0.05)], ("holds", "unstated", "")),
        ("holds", [CODE], ("holds", "unstated", "")),
        ("approximation", [off(0.05), off(0.5)], ("approximation", "unstated", "+5\xa0%")),
        ("approximation", [off(0.3)], ("rough", "unstated", "+30\xa0%")),
        ("slip", [DIFFERS], ("slip", "premises", "")),
        ("refuted", [DIFFERS], ("refuted", "theory", "")),
        ("refuted", [readings(0.5)], ("refuted", "measurement", "+50\xa0%")),
    ],
)
def test_a_call_that_names_no_question(shown, verdict, evidence, stored):
    Ledger("a text").record("(1)", verdict, *evidence)
    record = shown[0][VERDICT_MIME]
    assert (record["verdict"], record["against"], record["error"]) == stored


def test_one_claim_may_be_tried_twice_and_a_cell_run_again(shown):
    ledger = Ledger("a text")
    for _ in range(2):
        ledger.record("(1)", "refuted", DIFFERS, against="theory")
        ledger.record("(1)", "approximation", readings(0.05), against="measurement")
    assert ledger.summary().markdown.count("(1)") == 2
