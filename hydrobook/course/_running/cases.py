"""Have otter run and score its tests, one case at a time, so that each fails alone.

As under ``otter run``, a question is tested where the notebook last calls ``grader.check`` on it,
or else at the end. One that fails at its check is tried again at the end, since a student may have
put the answer, or something that it needs, further down.
"""

import contextlib
import copy
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from IPython.core.error import StdinNotImplementedError
from otter import Notebook
from otter.nbmeta_config import NBMetadataConfig
from otter.test_files import TestFile, create_test_file
from otter.test_files.abstract_test import TestCase, TestCaseResult

from hydrobook.course._portable import utf8_tests
from hydrobook.course._running.journal import Weight
from hydrobook.course._running.steps import Steps

Names = dict[str, Any]


def summary(test: TestFile) -> dict[str, Any]:
    """Only numbers leave here, since any text could be the student's copy of a hidden test."""
    counts = {"public": [0, 0], "hidden": [0, 0]}
    for case in test.test_case_results:
        count = counts["hidden" if case.test_case.hidden else "public"]
        count[:] = count[0] + bool(case.passed), count[1] + 1
    failed = [index for index, case in enumerate(test.test_case_results) if not case.passed]
    return {"score": round(float(test.score), 6), **counts, "failed": failed}


def _all_failed(test: TestFile) -> TestFile:
    result = copy.copy(test)
    result.test_case_results = [TestCaseResult(case, "", False) for case in test.test_cases]
    return result


class Cases:
    """The tests in ``tests/``, read before the notebook can delete them."""

    def __init__(self, steps: Steps, names: Names) -> None:
        self._steps, self._names = steps, names
        with utf8_tests():
            self._tests = {
                path.stem: create_test_file(str(path), NBMetadataConfig())
                for path in sorted(Path("tests").glob("*.py"))
            }
        self._asked: dict[str, Names] = {}
        self._rounds = Counter[str]()
        self.results: dict[str, TestFile] = {}
        for test in self._tests.values():
            if test.name not in steps.journal.questions:
                steps.tell("score", test.name, summary(_all_failed(test)))

    def take_over_checks(self) -> type:
        """Make otter's `Notebook` ask us for its checks, and need no file. Returns that class."""
        begin = Notebook.__init__

        def init(notebook: Notebook, *_: Any, **__: Any) -> None:
            begin(notebook)

        def check(_: Notebook, question: str, global_env: Names | None = None) -> TestFile:
            if question not in self._tests:
                raise LookupError(f"Test {question} does not exist")
            caller = sys._getframe(1).f_globals
            self._asked[question] = caller if global_env is None else global_env
            test = self._tests[question]
            return type(test)(test.name, test.path, [])

        Notebook.init_grading_mode("./tests")  # which turns check_all and export off
        changes = {"__init__": init, "check": check, "_log_event": lambda *_, **__: None}
        for name, method in changes.items():
            setattr(Notebook, name, method)
        return Notebook

    def run_those_asked(self) -> None:
        asked, self._asked = self._asked, {}
        for question, names in asked.items():
            self._run(question, names)

    def run_the_rest(self) -> None:
        checked = self.results.copy()
        for question in self._tests:
            if question not in checked:
                self._run(question, self._names)
        for question, test in checked.items():
            hung = any(step.startswith(f"{question}/") for step in self._steps.journal.left_out)
            if not test.passed_all and not hung:
                self._run(question, self._names, to_beat=test.score)

    def _run(self, question: str, names: Names, to_beat: float | None = None) -> None:
        steps, test = self._steps, _all_failed(self._tests[question])
        self._rounds[question] += 1
        with contextlib.suppress(OSError):
            steps.surroundings.restock()
        counts = Counter[str]()
        for index, result in enumerate(test.test_case_results):
            kind = "hidden" if result.test_case.hidden else "public"
            counts[kind] += 1
            step = f"{question}/{index}/{self._rounds[question]}"
            if step not in steps.journal.verdicts:
                place = f"{kind} test {counts[kind]} of {test.name}"
                steps.tell("judge", step, self._passes(step, place, test, result.test_case, names))
            result.passed = steps.journal.verdicts[step]
            # The whole limit may fall at any time, so the first points are sent as they come.
            if question not in self.results:
                steps.tell("score", test.name, summary(test))
        if to_beat is not None:
            if test.score <= to_beat:
                return
            cause = "was tested at the end, since it needs a cell below its check"
            steps.tell("note", test.name, cause, Weight.GRAVE)
        steps.tell("score", test.name, summary(test))
        self.results[question] = test

    def _passes(self, step: str, place: str, test: TestFile, case: TestCase, names: Names) -> bool:
        """In the surroundings as the notebook left them, or failing that, as it found them."""
        surroundings, alone = self._steps.surroundings, copy.copy(test)
        alone.test_cases = [case]

        def passes() -> bool:
            try:
                alone.run(names)
            except SystemExit:
                self._steps.tell("note", place, "tried to stop Python", Weight.GRAVE)
                return False
            except Exception:  # otter can fail in wording a failure
                return False
            if StdinNotImplementedError.__name__ in (alone.test_case_results[0].message or ""):
                self._steps.tell("note", place, "waited for input", Weight.GRAVE)
            return alone.passed_all

        def attempt() -> None:
            passed = passes()
            if not passed and surroundings.are_changed(names):
                with surroundings.as_found(names):
                    passed = passes()
            if not passed:
                raise AssertionError

        return self._steps.run(step, place, attempt) is None
