"""Find a master notebook, and have otter split it into a student's notebook and an autograder."""

import contextlib
import io
import json
import zipfile
from pathlib import Path

from hydrobook._machine import BOOK, PathLike
from hydrobook.course._assigning.archive import BESIDE, MASTER, QUESTIONS, amend
from hydrobook.course._assigning.first_cell import free_from_name
from hydrobook.course._assigning.master import describe
from hydrobook.course._errors import CourseError
from hydrobook.course._portable import assigning

__all__ = ["assignments", "find_master", "make"]

# otter prefers the name in a .otter file to the one in a notebook's first cell, and opens no file
# if it is empty. So a notebook with otter's own first cell is graded alike under any name.
_NO_NAME = b'{"notebook": ""}'


def assignments() -> dict[str, Path]:
    """The book's master notebooks, by name."""
    return {path.stem: path for path in sorted(BOOK.glob("chapters/assignments/*.ipynb"))}


def find_master(name: PathLike) -> Path:
    """The master notebook of one of the `assignments`, or the one at this path."""
    if str(name) in assignments():
        return assignments()[str(name)]
    if Path(name).suffix == ".ipynb" and Path(name).is_file():
        return Path(name).resolve()
    raise CourseError(
        f"the assignment must be a master notebook's path, or one of {', '.join(assignments())}; "
        f"got {str(name)!r}"
    )


def make(master: Path, folder: Path, run_tests: bool) -> Path:
    """Let otter fill `folder`, which it empties first, and return the autograder that it made."""
    from otter.assign import main

    described = describe(master)
    try:
        with assigning(), contextlib.redirect_stdout(io.StringIO()):
            main(str(master), str(folder.resolve()), no_pdfs=True, no_run_tests=not run_tests)
    except Exception as error:  # otter raises many kinds
        # With no autograder to run the solution on, otter fails to open it.
        if not (isinstance(error, FileNotFoundError) and str(error.filename).endswith(".zip")):
            raise CourseError(
                f"otter cannot use {master.name} as a master notebook: {error}"
            ) from error
    if not (autograder := next(folder.glob("autograder/*autograder*.zip"), None)):
        raise CourseError(f"{master.name} makes no autograder: give it 'generate: true'")
    try:
        for reader in ("student", "autograder"):
            free_from_name(folder / reader / master.name)
    except SyntaxError as error:
        raise CourseError(
            f"otter cannot write the tests of {error.filename!r} in {master.name}: a test's "
            "message may hold no double quote, backslash or line break"
        ) from None
    added = {
        QUESTIONS: json.dumps(list(described["questions"])).encode(),
        MASTER: json.dumps(described).encode(),
    }
    with zipfile.ZipFile(autograder) as archive:
        if not any(name.endswith(".otter") for name in archive.namelist()):  # otter allows one
            added[f"{BESIDE}{master.stem}.otter"] = _NO_NAME
    amend(autograder, added)
    return autograder
