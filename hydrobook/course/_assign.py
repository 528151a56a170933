"""Write what an instructor hands out, and the autograder that goes with it."""

import json
import shutil
import tempfile
from pathlib import Path

from hydrobook._machine import PACKAGE, PathLike, package_files
from hydrobook.course._assigning.archive import BESIDE, FIGURES, amend
from hydrobook.course._assigning.briefs import deal, own_figures, read_class
from hydrobook.course._assigning.master import describe
from hydrobook.course._assigning.personal import write_briefs
from hydrobook.course._errors import CourseError
from hydrobook.course.masters import find_master, make

_SCAFFOLDING = (".OTTER_LOG", "otter_config.json", "requirements.txt")  # the zip has what it needs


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
