"""What is known of one submission so far. It outlives the process that runs the notebook.

A step is one statement of a cell, or one test case. If a step takes the process down, another
process gets the journal, runs the notebook again, and leaves that step out. Every word of a note
is ours, since any text from the notebook could be the student's copy of a hidden test.
"""

import time
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

Outcome = dict[str, Any]

CELL_SHARE = 4  # by default a step may take one part in so many of the whole limit
_RESERVE = 0.1  # of the whole limit, kept back for the tests
_SHORTEST = 0.5  # s that a step gets, however late it is
_MOST_NOTES = 12


class Weight(IntEnum):
    """How much a mishap matters to the instructor."""

    SLIGHT = 0  # it is only noted
    DOUBTFUL = 1  # it needs a look if points were lost
    GRAVE = 2  # it needs a look


@dataclass
class Journal:
    """The worker and the pool each keep a copy, by calling the same methods on it."""

    seconds: float
    cell_seconds: float
    megabytes: float
    began: float = field(default_factory=time.monotonic)
    stalls: int = 0
    places: dict[str, str] = field(default_factory=dict)  # of every step that was begun
    left_out: set[str] = field(default_factory=set)
    verdicts: dict[str, bool] = field(default_factory=dict)
    questions: dict[str, dict[str, Any]] = field(default_factory=dict)
    notes: dict[str, int] = field(default_factory=dict)

    def left(self) -> float:
        return self.seconds - (time.monotonic() - self.began)

    def allowance(self, step: str) -> float:
        """Seconds for a step. Each one that hangs leaves less for the next, so that all are run."""
        share = self.left() - _RESERVE * self.seconds
        if self.stalls and step not in self.places:
            share = min(share, self.left() / (CELL_SHARE + self.stalls))
        return min(self.cell_seconds, max(share, _SHORTEST))

    def excuse(self, seconds: float) -> None:
        """The time that a process takes to start is not the student's."""
        self.began += seconds

    def begin(self, step: str, place: str, allowance: float, memory: int) -> None:
        self.places[step] = place

    def note(self, place: str, cause: str, weight: int) -> None:
        self.notes[f"{place} {cause}"] = weight

    def leave_out(self, step: str, cause: str) -> None:
        self.left_out.add(step)
        self.note(self.places[step], cause, Weight.GRAVE)

    def stall(self, step: str, allowance: float) -> None:
        self.stalls += 1
        self.leave_out(step, f"did not end within {round(allowance, 1):g} s")

    def judge(self, step: str, passed: bool) -> None:
        self.verdicts[step] = passed

    def score(self, question: str, result: dict[str, Any]) -> None:
        self.questions[question] = result

    def outcome(self, status: str, note: str = "") -> Outcome:
        """With the points earned so far, if any test was tried."""
        shown = sorted(self.notes, key=lambda text: -self.notes[text])[:_MOST_NOTES]
        notes = [note] * bool(note) + [text for text in self.notes if text in shown]
        if more := len(self.notes) - len(shown):
            notes.append(f"and {more} more")
        outcome: Outcome = {"status": status, "note": "; ".join(notes)}
        if status == "graded" or self.verdicts:
            outcome["questions"] = self.questions
            lost = any(result["failed"] for result in self.questions.values())
            enough = Weight.DOUBTFUL if lost else Weight.GRAVE
            if status != "graded" or any(weight >= enough for weight in self.notes.values()):
                outcome["look"] = True
        return outcome
