"""The words of a verdict, and the evidence that earns each."""

from collections.abc import Sequence

from hydrobook.checks._evidence import Evidence, in_percent
from hydrobook.measured import Errors

VERDICTS = (
    "holds",
    "approximation",
    "slip",
    "misread in the transcription",
    "refuted",
    "not reproduced",
    "follows",
    "rough",
    "misprint or misreading",
    "undecided",
)
VERDICT_MIME = "application/vnd.hydrobook.verdict+json"

#: What a record is against if its call does not say, and its word does not tell
UNSTATED = "unstated"

#: What a record is against, as the reader is told
AGAINST = {
    "premises": "by his own premises",
    "theory": "against today's theory",
    "measurement": "against measurement",
}

#: The question that a record answers, by what it is against
QUESTIONS = {
    "premises": "Does it follow from his premises?",
    "theory": "Is it true?",
    "measurement": "Is it true?",
    UNSTATED: "Question not stated",
}

_IS_IT_TRUE = ("holds", "approximation", "rough", "refuted", "undecided")

#: The words that a verdict may use, by what the result was tried against
SCALE = {
    "premises": (
        "follows",
        "approximation",
        "rough",
        "slip",
        "misread in the transcription",
        "misprint or misreading",
        "not reproduced",
        "undecided",
    ),
    "theory": _IS_IT_TRUE,
    "measurement": _IS_IT_TRUE,
}

HAND_ARITHMETIC = 0.01
ROUGH = 0.10
_ROUNDING = 1 + 1e-9  # 110 against 100 is off by 10 %, whatever the last bit says


def within_scatter(errors: Errors, scatter: float | None) -> bool:
    """Whether the mean error is within the scatter, and the RMS error within twice that."""
    return scatter is not None and abs(errors.mean) <= scatter and errors.rms <= 2 * scatter


def worst(evidence: Sequence[Evidence]) -> float | None:
    """The greatest error that any of the checks measured."""
    return max((item.error for item in evidence if item.error is not None), key=abs, default=None)


def is_rough(error: float) -> bool:
    return abs(error) > ROUGH * _ROUNDING


def lacking(
    verdict: str, against: str, evidence: Sequence[Evidence], later: Evidence | None
) -> str:
    """What the evidence lacks to earn the verdict, or "" if it earns it."""
    if verdict == "undecided":
        return ""
    if not evidence:
        return "it needs a check of the author's result, and not only of our code"
    if against == "measurement" and not all(item.measured for item in evidence):
        return "it needs `tried`, or `observed` with readings; pass other checks as `beside`"
    if against != "measurement" and any(item.measured for item in evidence):
        return "a check on measured readings belongs to a verdict against measurement"
    if verdict in ("follows", "holds"):
        return _lacking_agreement(evidence)
    if verdict in ("approximation", "rough"):
        return _lacking_size(verdict, evidence)
    if not any(_contradicts(item, against) for item in evidence):
        return {
            "premises": "it needs a check that disagrees",
            "theory": f"it needs a difference of form, or of over {in_percent(HAND_ARITHMETIC)}",
            "measurement": "it needs an RMS error of more than three times a stated scatter",
        }[against]
    if verdict in ("slip", "misread in the transcription") and not (later and later.agrees):
        form = "carry the fault on" if verdict == "slip" else "use the right form"
        return f"it needs `later`, a check that his later steps {form}"
    return ""


def _lacking_agreement(evidence: Sequence[Evidence]) -> str:
    for item in evidence:
        if item.measured and not item.agrees:
            return f"it must lie within a stated scatter. {item.finding}"
        if not item.agrees:
            return f"a check disagrees. {item.finding}"
        if not item.measured and abs(item.error or 0) > HAND_ARITHMETIC * _ROUNDING:
            return f"it may be off by {in_percent(HAND_ARITHMETIC)} at most. {item.finding}"
    return ""


def _lacking_size(verdict: str, evidence: Sequence[Evidence]) -> str:
    error = worst(evidence)
    if error is None:
        return "it needs a check that measures the error"
    if is_rough(error) != (verdict == "rough"):
        return (
            f"an approximation is off by up to {in_percent(ROUGH)} and a rough one by more; "
            f"this is off by {in_percent(error, '+')}"
        )
    return ""


def _contradicts(item: Evidence, against: str) -> bool:
    if item.agrees or item.error is None or against == "premises":
        return not item.agrees
    if item.measured:
        return bool(item.series and item.scatter and item.series.rms > 3 * item.scatter)
    return abs(item.error) > HAND_ARITHMETIC
