"""What each student is told: marks, comments and ideas, and nothing of what the tests contain."""

import os
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hydrobook.course._assigning.autograder import Question
from hydrobook.course._marking.columns import Columns, figure
from hydrobook.course._marking.marks import Marked
from hydrobook.course._marking.records import fingerprint
from hydrobook.course._marking.sheet import number
from hydrobook.course._running.pool import Outcome

_LONGEST_NAME = 250  # bytes
# Windows keeps more characters for itself, and the names of its devices.
_NOT_ON_WINDOWS = r'(?i)[/\\\0-\x1f:*?"<>|]|^(con|prn|aux|nul|com\d|lpt\d) *(?=\.|$)'
_FORBIDDEN = _NOT_ON_WINDOWS if os.name == "nt" else r"[/\0]"


def feedback_folder(grades: Path) -> Path:
    return grades.with_name(f"{grades.stem}-feedback")


def feedback_path(grades: Path, submission: str) -> Path:
    """Named after the submission; cut to make a file's name, it is still the only one."""
    name, whole = re.sub(_FORBIDDEN, "_", submission), os.fsencode(submission)
    if name != submission or len(whole) >= _LONGEST_NAME:
        name = name[:50] + fingerprint(whole)[:16]
    return feedback_folder(grades) / f"{name}.txt"


def write_feedback(
    grades: Path, rows: list[Marked], earlier: dict[str, Outcome], columns: Columns
) -> None:
    """`earlier` has the outcomes of those whose hand-ins have gone."""
    feedback_folder(grades).mkdir(exist_ok=True)
    written: dict[str, Path] = {}
    for row in rows:
        if row.submission and (row.cells["status"] or row.cells["total"]):
            outcome = row.finding.outcome if row.finding else earlier.get(row.submission, {})
            text = _feedback(row, outcome, columns)
            path = feedback_path(grades, row.submission)
            twin = written.setdefault(path.name.casefold(), path)
            if twin is not path and path.exists() and path.samefile(twin):  # a disk may ignore case
                path = path.with_stem(path.stem[:50] + fingerprint(os.fsencode(path.name))[:16])
            path.write_text(text, "utf-8", "backslashreplace")


def _feedback(row: Marked, outcome: Outcome, columns: Columns) -> str:
    cells = row.cells
    lines = [f"{row.submission}: {cells['status']}", cells["note"], ""]
    for name, question in columns.questions.items():
        mark = _out_of(cells[name], question.points)
        if question.manual:
            lines.append(f"{name}: {mark}, marked by hand" if mark else f"{name}: marked by hand")
            lines += _indented(cells[columns.comment(name)])
            continue
        if name in row.hand:
            mark += ", set by hand"
            mark += f" (the tests gave {row.auto[name]})" if row.auto.get(name) else ""
        lines.append(f"{name}: {mark or 'not graded'}")
        lines += failures(name, question, outcome.get("questions", {}).get(name, {}))
    if brief := cells[columns["brief"]]:
        lines += ["", f"Your brief: {brief}"]
        # Until the answer is marked, the student may yet be asked to hand it in again.
        if row.finding and all(name in row.hand for name in columns.written):
            lines += [f"  {label}: {text}" for label, text in row.finding.figures.items()]
    if comment := cells[columns["comment"]]:
        lines += ["", "Comment:", *_indented(comment)]
    lines.append("")
    automatic = columns.sums({name: row.auto.get(name, "") for name in columns.tested})
    if automatic["total"]:
        lines.append(f"Automatic total: {automatic['total']} of {automatic['possible']}")
    total = _out_of(cells["total"], number(cells["possible"]))
    waiting = ", ".join(name for name in columns.written if not cells[name])
    if total and waiting and "total" not in row.hand:
        total += f", with {waiting} still to be marked"
    return "\n".join([*lines, f"Total: {total or 'none yet'}", ""])


def failures(name: str, question: Question, found: dict[str, Any]) -> Iterator[str]:
    """How many tests failed, and the master's words for the idea of each hidden one."""
    ideas = dict.fromkeys(
        question.ideas[case]
        for case in found.get("failed", [])
        if case < len(question.ideas) and question.hidden[case] and question.ideas[case]
    )
    general = "They try other inputs, and each case that the question describes."
    for kind, advice in (
        ("public", f'grader.check("{name}") in your notebook shows why.'),
        ("hidden", "Look again at this:" if ideas else general),
    ):
        passed, tried = found.get(kind, (0, 0))
        if passed < tried:
            yield f"  {tried - passed} of {tried} {kind} tests failed. {advice}"
    yield from (f"  - {idea}" for idea in ideas)


def _out_of(mark: str, most: float | None) -> str:
    if (value := number(mark)) is None:
        return mark
    return figure(value) if most is None else f"{value:g} of {most:g}"


def _indented(text: str) -> list[str]:
    return textwrap.indent(text, "  ").splitlines()
