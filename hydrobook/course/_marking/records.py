"""What grading keeps: the grades, the progress of a run, and the results of the last one."""

import hashlib
import json
import os
from pathlib import Path
from typing import Any

from hydrobook.course._errors import CourseError
from hydrobook.course._files import replacing
from hydrobook.course._marking.sheet import number, read_sheet, unguarded
from hydrobook.course._running.pool import Outcome

_FORMAT = 1
_TEXT = ("submission", "status", "note", "name", "identifier", "late", "file", "comment", "look")


def fingerprint(*parts: bytes) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


def read_grades(path: Path) -> list[dict[str, str]]:
    """The rows as they were meant: with no guarding apostrophes, and with decimal points."""

    def meant(column: str, text: str) -> str:
        if column not in _TEXT and number(text) is not None:
            return text.strip().removeprefix("'").replace(",", ".")
        return unguarded(text)

    rows = read_sheet(path, (*_TEXT, "total", "possible")).rows
    return [{column: meant(column, text) for column, text in row.items()} for row in rows]


class Progress:
    """JSON lines: a header, then each finished submission with its notebook's fingerprint."""

    def __init__(self, path: Path, settings: str, overwrite: bool) -> None:
        self.path, self._finished = path, dict[tuple[str, str], Outcome]()
        header = {"format": _FORMAT, "settings": settings}
        text = path.read_text("ascii", "replace") if path.exists() else ""
        records = [record for record in map(_parsed, text.splitlines()) if record]
        self.resumed = records[:1] == [header]
        if self.resumed:
            self._finished = {(r["name"], r["notebook"]): r["outcome"] for r in records[1:]}
            self._append("")  # ends a line that a crash cut short
        elif text and not overwrite:
            raise CourseError(
                f"{str(path)!r} is from a run with other tests or limits: --overwrite starts anew"
            )
        else:
            path.write_text(json.dumps(header) + "\n", "ascii")

    def get(self, name: str, notebook: str) -> Outcome | None:
        return self._finished.get((name, notebook))

    def add(self, name: str, notebook: str, outcome: Outcome) -> None:
        self._append(json.dumps({"name": name, "notebook": notebook, "outcome": outcome}))

    def _append(self, line: str) -> None:
        with self.path.open("a", encoding="ascii") as file:
            print(line, file=file, flush=True)
            os.fsync(file.fileno())


def _parsed(line: str) -> Any:
    try:
        return json.loads(line)
    except ValueError:
        return None


class Results:
    """The outcomes of the last finished run. Without them, an update only takes longer."""

    def __init__(self, path: Path, tests: str, limits: str) -> None:
        self.path, self._now = path, {"format": _FORMAT, "tests": tests, "limits": limits}
        kept = _parsed(path.read_text("ascii", "replace")) if path.exists() else None
        self._kept = kept if isinstance(kept, dict) and kept.get("format") == _FORMAT else {}
        #: A copy of the column `record`, in case that is deleted
        self.records: dict[str, str] = self._kept.get("records", {})
        #: For each submission, its notebook's fingerprint and its outcome
        self.outcomes: dict[str, tuple[str, Outcome]] = self._kept.get("outcomes", {})

    def get(self, name: str, notebook: str) -> Outcome | None:
        """The outcome, unless the notebook or the tests have changed, or new limits may help."""
        graded, outcome = self.outcomes.get(name, ("", {}))
        if graded != notebook or self._kept["tests"] != self._now["tests"]:
            return None
        whole = "questions" in outcome and not outcome.get("look")
        return outcome if whole or self._kept["limits"] == self._now["limits"] else None

    def save(self, outcomes: dict[str, tuple[str, Outcome]], records: dict[str, str]) -> None:
        # One that has gone keeps its outcome for the feedback, and is graded anew if it returns.
        gone = {name: ("", old[1]) for name, old in self.outcomes.items() if name in records}
        with replacing(self.path) as file:
            json.dump({**self._now, "outcomes": gone | outcomes, "records": records}, file)
