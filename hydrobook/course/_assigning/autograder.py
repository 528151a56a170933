"""What an autograder knows: its questions, how it adds them up, and each student's brief."""

import json
import re
import zipfile
import zlib
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from hydrobook._machine import PathLike
from hydrobook.course._assigning.archive import CONFIG, FIGURES, MASTER, QUESTIONS, amend
from hydrobook.course._assigning.briefs import Briefs, deal, own_figures, read_class
from hydrobook.course._errors import CourseError
from hydrobook.course._portable import utf8_tests
from hydrobook.course.masters import find_master, make

_COLUMNS = {"submission", "status", "total", "possible", "note"}
_ROUNDING = 1e-5  # points; a rounded score must not fall short of a threshold that it met
# We hand otter a notebook, whatever the student sent, and neither make nor upload a PDF of it.
_NOT_HERE = ("zips", "pdf", "token")
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, LookupError, TypeError)


@dataclass(frozen=True)
class Question:
    """One that has no tests is `manual`. `ideas` and `hidden` have an entry for each test case."""

    points: float | None
    manual: bool
    prompt: str = ""
    model: str = ""
    ideas: list[str] = field(default_factory=list)
    hidden: list[bool] = field(default_factory=list)


@dataclass(frozen=True)
class Autograder:
    """An autograder zip, at `path` for as long as the scratch folder lasts."""

    path: Path
    assignment: str | None
    stem: str
    tests: bytes
    questions: dict[str, Question]
    briefs: Briefs | None = None
    config: dict[str, Any] = field(default_factory=dict)
    rules: dict[str, Any] | None = None
    known_figures: dict[str, str] | None = None

    @cached_property
    def figures(self) -> dict[str, str]:
        """The right figures for the master's own data. The first use may run its solution."""
        if self.known_figures is not None:
            return self.known_figures
        return own_figures(self.rules, self.path) if self.rules else {}

    def total(self, scores: dict[str, float]) -> tuple[float, float]:
        """The total from tests, and the most that it can be, as otter reports them."""
        tested = {name: q.points or 0.0 for name, q in self.questions.items() if not q.manual}
        earned, possible = sum(scores.get(name, 0.0) for name in tested), sum(tested.values())
        scale, threshold = self.config.get("points_possible"), self.config.get("score_threshold")
        most = float(scale or possible)
        if threshold is not None:
            passed = earned + _ROUNDING >= threshold * possible if possible else threshold <= 0
            return most * passed, most
        if scale is not None:
            return (earned / possible * scale if possible else 0.0), most
        return float(earned), most


def load(
    name: PathLike, scratch: Path, class_list: PathLike | None = None, seed: str | None = None
) -> Autograder:
    """Open an assignment of the book, a master notebook or an autograder zip, in `scratch`."""
    students = read_class(class_list, seed)
    path = scratch / "autograder.zip"
    if Path(name).suffix.lower() != ".zip":
        make(find_master(name), scratch / "made", run_tests=False).replace(path)
    else:
        try:
            path.write_bytes(Path(name).read_bytes())
        except OSError as error:
            raise CourseError(f"cannot read {str(name)!r}: {error.strerror}") from None
    try:
        with zipfile.ZipFile(path) as archive:
            inside = archive.namelist()
            files = sorted(n for n in inside if re.fullmatch(r"tests/[^/]+\.py", n))
            tests = [Path(archive.extract(n, scratch)) for n in files]
            wanted = {CONFIG, FIGURES, MASTER, QUESTIONS}.intersection(inside)
            read = {n: json.loads(archive.read(n)) for n in wanted}
        config, master = dict(read.get(CONFIG, {})), dict(read.get(MASTER, {}))
    except _DAMAGED:
        tests = []
    if not tests:
        raise CourseError(f"{str(name)!r} holds no tests for otter to run, or is damaged")
    if config.get("grade_from_log"):
        raise CourseError(f"{str(name)!r} sets grade_from_log, and only notebooks are graded here")
    if any(config.get(key) for key in _NOT_HERE):
        config = {key: value for key, value in config.items() if key not in _NOT_HERE}
        amend(path, {CONFIG: json.dumps(config).encode()})

    described = master.get("questions") or {n: {} for n in read.get(QUESTIONS, [])}
    questions = _questions(described, tests)
    assignment, rules = config.get("assignment_name"), master.get("rules")
    named = re.match(r"(.+)-autograder", Path(name).stem)
    stem = master.get("stem") or (named[1] if named else assignment or Path(name).stem)
    briefs = deal(rules, path, students, str(seed)) if students else None
    return Autograder(
        path,
        assignment,
        stem,
        b"".join(test.read_bytes() for test in tests),
        questions,
        briefs,
        config,
        rules,
        briefs.own.figures if briefs else read.get(FIGURES),
    )


def _questions(described: dict[str, dict[str, Any]], tests: list[Path]) -> dict[str, Question]:
    from otter.nbmeta_config import NBMetadataConfig
    from otter.test_files import create_test_file

    questions = {
        name: Question(told.get("points"), True, told.get("prompt", ""), told.get("model", ""))
        for name, told in described.items()
    }
    for path in tests:
        try:
            with utf8_tests():
                test = create_test_file(str(path), NBMetadataConfig({}))
        except Exception as error:  # a test file is a program
            raise CourseError(f"otter cannot read the tests of {path.stem!r}: {error}") from None
        told = described.get(test.name, {})
        questions[test.name] = Question(
            float(test.possible),
            False,
            told.get("prompt", ""),
            told.get("model", ""),
            [str(case.failure_message or "") for case in test.test_cases],
            [bool(case.hidden) for case in test.test_cases],
        )
    if clash := _COLUMNS & questions.keys():
        raise CourseError(f"a question may not be named {clash.pop()!r}, as a column is")
    return questions
