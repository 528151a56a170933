"""A chapter's verdicts: refused, or shown and stored."""

from collections.abc import Sequence
from typing import Any

from IPython.display import display

from hydrobook.checks import _scale
from hydrobook.checks._evidence import MARK, CheckFailed, Evidence, in_percent
from hydrobook.checks._scale import AGAINST, QUESTIONS, UNSTATED, VERDICT_MIME, VERDICTS
from hydrobook.notebook import Shown, table


class Ledger:
    """A chapter's verdicts on the results of one text."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._rows: dict[tuple[str, str, str], list[str]] = {}

    def record(
        self,
        result: str,
        verdict: str,
        *evidence: Evidence,
        against: str | None = None,
        says: str = "",
        later: Evidence | None = None,
        beside: Sequence[Evidence] = (),
        whose: str = "",
        key: bool = False,
    ) -> None:
        """Show a verdict, and store it in the cell's output. Refuse a word that is not earned.

        Parameters
        ----------
        result : the author's claim, worded to stand alone.
        verdict : one of the words that `SCALE` has for `against`.
        evidence : the checks on which the word rests. Their worst error is the one recorded.
        against : "premises", "theory" or "measurement". Without it the check is looser: *holds*
            needs every check to agree, *approximation* a measured error, and the other words a
            disagreement. An *approximation* that is off by over 10 % is then stored as *rough*.
        says : what we found and by how much, in a sentence or two.
        later : for a *slip*, the check that his later steps carry it on; for *misread in the
            transcription*, that they use the right form.
        beside : checks that are shown but do not count, such as today's error on the same series.
        whose : who made the claim, if the text only reports it.
        key : whether the scoreboard opens with this result.
        """
        if verdict not in VERDICTS:
            raise ValueError(f"verdict must be one of {VERDICTS}; got {verdict!r}")
        checks = [*evidence, *([] if later is None else [later]), *beside]
        explained = verdict == "undecided" and says
        if not (evidence or explained) or not all(isinstance(item, Evidence) for item in checks):
            raise CheckFailed(f"the verdict on {result} needs the evidence of a check")
        heading = QUESTIONS.get(against or "", "Result")
        if against is None:
            verdict, against, error = _without_a_question(result, verdict, evidence, later)
        else:
            error = _earned(result, verdict, against, evidence, later)
        exact = error is None or verdict in ("holds", "follows", "undecided")
        record: dict[str, Any] = {
            "result": result,
            "verdict": verdict,
            "against": against,
            "error": "" if exact else in_percent(error or 0, "+"),
            "says": " ".join(says.split()),
            "whose": whose,
            "key": key,
        }
        row = [result.replace("|", r"\|"), verdict, record["error"]]
        self._rows[heading, result, against if heading != "Result" else ""] = row
        bundle = {
            "text/markdown": _markdown(record, checks),
            "text/plain": f"{result}: {verdict}",
            VERDICT_MIME: {"text": self.text, **record},
        }
        display(bundle, raw=True)

    def summary(self) -> Shown:
        """The verdicts so far, as a table for each question."""
        rows: dict[str, list[list[str]]] = {}
        for (heading, *_), row in sorted(self._rows.items(), key=lambda item: item[0][0]):
            rows.setdefault(heading, []).append(row)
        tables = (
            table(found, [heading, "Verdict (model-labelled)", "Error"]).markdown
            for heading, found in (rows or {"Result": []}).items()
        )
        return Shown("\n\n".join(tables))


def _earned(
    result: str, verdict: str, against: str, evidence: Sequence[Evidence], later: Evidence | None
) -> float | None:
    """The error to record, if the evidence earns the verdict."""
    if against not in _scale.SCALE:
        raise ValueError(f"against must be one of {tuple(_scale.SCALE)}; got {against!r}")
    if verdict not in _scale.SCALE[against]:
        raise CheckFailed(
            f"a verdict against {against} is one of {_scale.SCALE[against]}; got {verdict!r}"
        )
    counted = [item for item in evidence if not item.of_code]
    if lack := _scale.lacking(verdict, against, counted, later):
        raise CheckFailed(f"this evidence does not support '{verdict}' for {result}: {lack}")
    return _scale.worst(counted)


def _without_a_question(
    result: str, verdict: str, evidence: Sequence[Evidence], later: Evidence | None
) -> tuple[str, str, float | None]:
    """The verdict, question and error of a call that does not say what it is against."""
    measured = any(item.measured for item in evidence)
    nature = "measurement" if measured else "theory"
    against = {"refuted": nature}.get(verdict, "premises")
    if verdict in ("holds", "approximation", "rough", "undecided"):
        against = nature if measured else UNSTATED
    if measured or verdict in ("follows", "rough", "undecided"):
        rules = nature if against == UNSTATED else against
        return verdict, against, _earned(result, verdict, rules, evidence, later)

    errors = [item.error for item in evidence if item.error is not None]
    agrees = all(item.agrees for item in evidence)
    if not {"holds": agrees, "approximation": bool(errors)}.get(verdict, not agrees):
        raise CheckFailed(f"this evidence does not support '{verdict}' for {result}")
    if verdict == "approximation" and _scale.is_rough(errors[0]):
        verdict = "rough"
    return verdict, against, errors[0] if errors else None


def _markdown(record: dict[str, Any], checks: Sequence[Evidence]) -> str:
    """The claim, the word, the sentence; then the figures of each series, in small print."""
    series = [item for item in checks if item.measured or (item.series and item.series.count > 1)]
    says = record["says"] or " ".join(
        dict.fromkeys(item.finding for item in checks if item not in series and not item.of_code)
    )
    question = f" ({AGAINST[record['against']]})" if record["against"] in AGAINST else ""
    word = f"***{record['verdict'].capitalize()}***{question}."
    mark = MARK if checks and record["verdict"] != "undecided" else ""  # a tick reads as "true"
    lines = [f"**{record['result']}**", f"{word} {says} {mark}".rstrip()]
    if series:
        lines.append(f"<small>{'<br>'.join(item.finding for item in series)}</small>")
    return "\n>\n".join(f"> {line}" for line in lines)
