"""From a master notebook to the student's notebook and the autograder."""

import contextlib
import io
import json
import shutil
import tempfile
import zipfile
from pathlib import Path

from hydrobook._machine import BOOK, PACKAGE, PathLike, package_files
from hydrobook.course._assigning.archive import BESIDE, FIGURES, MASTER, QUESTIONS, amend
from hydrobook.course._assigning.briefs import deal, own_figures, read_class
from hydrobook.course._assigning.first_cell import free_from_name
from hydrobook.course._assigning.master import describe
from hydrobook.course._assigning.personal import write_briefs
from hydrobook.course._errors import CourseError
from hydrobook.course._portable import assigning

_SCAFFOLDING = (".OTTER_LOG", "otter_config.json", "requirements.txt")  # the zip has what it needs
# otter prefers the name in a .otter file to the one in a notebook's first cell, and opens no file
# if it is empty. So a notebook with otter's own first cell is graded alike under any name.
_NO_NAME = b'{"notebook": ""}'


def assignments() -> dict[str, Path]:
    """The book's master notebooks, by name."""
    return {path.stem: path for path in sorted(BOOK.glob("chapters/assignments/*.ipynb"))}


def find_master(name: PathLike) -> Path:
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


def assign(
    name: PathLike,
    out: PathLike,
    overwrite: bool = False,
    *,
    class_list: PathLike | None = None,
    seed: str | None = None,
) -> list[Path]:
    """Write ``student/`` and ``autograder/`` under `out`, and return the files written.

    `name` is one of `assignments`, or the path of your own master notebook. Its solution must
    pass its tests. If any of the files exists, nothing is written, unless `overwrite` is true.

    With a `class_list` and a secret `seed`, each student gets a notebook with design data of their
    own. Keep both for `grade`, and add a late joiner at the end of the list.
    """
    master, students = find_master(name), read_class(class_list, seed)
    rules = describe(master)["rules"]
    with tempfile.TemporaryDirectory(prefix="hydrobook-") as scratch:
        made = Path(scratch, "made")
        autograder = make(master, made, run_tests=True)
        # Gradescope cannot fetch the package, so the autograder carries it.
        added = {
            BESIDE + path.relative_to(PACKAGE.parent).as_posix(): path.read_bytes()
            for path in package_files()
        }
        added["run_otter.py"] = (Path(__file__).parent / "_assigning/gradescope.py").read_bytes()
        if students:
            briefs = deal(rules, autograder, students, str(seed))
            table = autograder.with_name(f"{master.stem}-briefs.csv")
            write_briefs(briefs, made / "student" / master.name, table)
            added[FIGURES] = json.dumps(briefs.own.figures).encode()
        elif rules:
            added[FIGURES] = json.dumps(own_figures(rules, autograder)).encode()
        amend(autograder, added)
        autograder.rename(autograder.with_name(f"{master.stem}-autograder.zip"))
        targets = {
            path: Path(out, path.relative_to(made))
            for path in sorted(made.rglob("*"))
            if path.is_file() and path.name not in _SCAFFOLDING
        }
        for target in targets.values():
            if target.exists() and target.samefile(master):
                raise CourseError(f"{str(target)!r} is the master notebook: choose another --out")
            if target.exists() and class_list and target.samefile(class_list):
                raise CourseError(f"{str(target)!r} is the class list: choose another --out")
            if target.exists() and not overwrite:
                raise CourseError(f"{str(target)!r} exists: --overwrite replaces it")
        for path, target in targets.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, target)
    return list(targets.values())
