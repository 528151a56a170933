"""Run submissions side by side, each within its limits. This guards against accidents only."""

import math
import multiprocessing.connection
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from hydrobook.course._running.journal import CELL_SHARE, Journal, Outcome
from hydrobook.course._running.process import Worker

__all__ = ["CELL_SHARE", "Outcome", "run_all"]

_POLL = 0.1  # s between looks at a submission's memory
_GRACE = 0.5  # s that a step has to obey an interruption
_LONGEST_START = 120  # s that a process may take to load its libraries
_MOST_JOBS = 60 if sys.platform == "win32" else math.inf  # Windows waits on 63 pipes at most


class _Job:
    """One submission, in one process after another until one of them reaches the end."""

    def __init__(self, name: str, notebook: bytes, autograder: Path, journal: Journal) -> None:
        self.name, self._notebook, self._autograder = name, notebook, autograder
        self._journal = journal
        self._start()

    def _start(self) -> None:
        self.worker = Worker(self._notebook, self._autograder, self._journal)
        self._step, self._allowance, self._deadline = "", 0.0, math.inf
        self._memory, self._measured = 0, time.monotonic()
        self._growth: dict[str, int] = {}
        self._starting = True

    def outcome(self) -> Outcome | None:
        """What became of it, or None while it runs."""
        journal = self._journal
        for kind, *values in self.worker.messages():
            self._starting = False
            if kind == "end":
                return journal.outcome(*values)
            if kind == "died":
                return self._again(self._step, "stopped Python", "crashed")
            if kind == "begin":
                step, _, self._allowance, memory = values
                if self._is_too_much(memory):
                    return self._out_of_memory()
                self._step, self._memory = step, memory
                self._deadline = time.monotonic() + self._allowance + _GRACE
            getattr(journal, kind)(*values)
        if journal.left() + _LONGEST_START * self._starting < 0:
            place = f", and was stopped in {journal.places[self._step]}" if self._step else ""
            return journal.outcome("timed out", f"it ran for over {journal.seconds:g} s{place}")
        if time.monotonic() > self._deadline:
            if self._step not in journal.left_out:
                journal.stall(self._step, self._allowance)
            self.worker.stop()
            self._start()
        elif time.monotonic() - self._measured >= _POLL:
            self._measured = time.monotonic()
            if self._is_too_much(self.worker.memory(journal.megabytes * 1e6)):
                return self._out_of_memory()
        return None

    def _is_too_much(self, memory: int) -> bool:
        self._growth[self._step] = memory - self._memory if self._step else 0
        return memory > self._journal.megabytes * 1e6

    def _out_of_memory(self) -> Outcome | None:
        """Blame the step that took most, which need not be the one that passed the limit."""
        step = max(self._growth, key=self._growth.__getitem__)
        return self._again(step, f"used over {self._journal.megabytes:g} MB", "out of memory")

    def _again(self, step: str, cause: str, status: str) -> Outcome | None:
        """Start afresh without `step`, or give up with `status` if there is no step to blame."""
        if not step:
            return self._journal.outcome(status, f"it {cause} before its first cell")
        self._journal.leave_out(step, cause)
        self.worker.stop()
        self._start()
        return None


def run_all(
    notebooks: Iterable[tuple[str, bytes]],
    autograder: Path,
    jobs: int,
    seconds: float,
    megabytes: float,
    done: Callable[[str, Outcome], None],
    cell_seconds: float | None = None,
) -> None:
    """Call `done` with each name and its outcome, as they finish.

    `seconds` is the limit for a whole submission. `cell_seconds` is the limit for one statement
    of a cell, or one test: by default a quarter of `seconds`.
    """
    waiting, running = iter(notebooks), list[_Job]()
    if cell_seconds is None:
        cell_seconds = seconds / CELL_SHARE
    try:
        while True:
            while len(running) < min(jobs, _MOST_JOBS) and (next_one := next(waiting, None)):
                journal = Journal(seconds, cell_seconds, megabytes)
                running.append(_Job(*next_one, autograder.resolve(), journal))
            if not running:
                return
            multiprocessing.connection.wait([job.worker.pipe for job in running], _POLL)
            for job in running.copy():
                if outcome := job.outcome():
                    done(job.name, outcome)
                    job.worker.stop()
                    running.remove(job)
    finally:
        for job in running:
            job.worker.stop()
