"""The process that grades one submission. Importing it loads otter and IPython, once for all.

otter lays out the files, prepares the cells, and runs and scores the tests. Only its kernel is
replaced, by an IPython shell in this process, which can take a notebook a step at a time.
"""

import contextlib
import ctypes
import json
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
import zipfile
from pathlib import Path
from typing import Any

import nbformat
import numpy as np
from otter.execute.preprocessor import GradingPreprocessor
from otter.plugins import PluginCollection
from otter.run.run_autograder.runners import create_runner
from otter.run.run_autograder.utils import OtterRuntimeError
from otter.test_files import GradingResults

from hydrobook.course._running.cases import Cases, summary
from hydrobook.course._running.cells import Cells
from hydrobook.course._running.installers import refuse_installers
from hydrobook.course._running.journal import Journal
from hydrobook.course._running.process import FORKS, MARK
from hydrobook.course._running.shell import new_shell
from hydrobook.course._running.steps import Steps, kill_children
from hydrobook.course._running.surroundings import Surroundings

_CHILD_SUBREAPER = 36
_GRADER = "_otter_notebook"  # the name in the checks that otter adds for a cell's metadata
_PLACE = "hydrobook_place"


def work(
    scratch: Path,
    autograder: Path,
    journal: Journal,
    pipe: Any,
    environment: dict[str, str],
    *,
    delay: float,
) -> None:
    """Grade the notebook in `scratch`, reporting through `pipe`, and wait to be killed.

    Where it can, this process leaves the notebook to a child. It then outlives a crash, and
    keeps whatever the submission has started within its family. `delay` is the seconds that this
    process took to start.
    """
    journal.excuse(delay)
    pipe.send(("excuse", delay))
    os.environ.clear()
    os.environ.update(environment)
    _settle(scratch, journal.megabytes)
    guard = threading.Thread(target=_follow_the_grader, args=(scratch,), daemon=True)
    if FORKS and (child := os.fork()):
        guard.start()
        os.waitpid(child, 0)
        with contextlib.suppress(OSError):
            pipe.send(("died",))
        guard.join()
    if not FORKS:
        guard.start()
    try:
        pipe.send(("end", *_grade(scratch, autograder, journal, pipe)))
        if not FORKS:
            guard.join()
    finally:
        os._exit(1)


def _settle(scratch: Path, megabytes: float) -> None:
    if sys.platform == "win32":
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C goes to every process of a console
    else:
        import resource

        os.setsid()
        for kind, most in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_FSIZE, megabytes * 1e6)):
            with contextlib.suppress(ValueError, OverflowError):
                resource.setrlimit(kind, (int(most), int(most)))
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_CHILD_SUBREAPER, 1, 0, 0, 0)
    os.chdir(scratch)
    for stream in (0, 1, 2):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    (temporary := scratch / "tmp").mkdir()
    own = ("TMPDIR", "TEMP", "TMP", "IPYTHONDIR", "JUPYTER_RUNTIME_DIR")
    os.environ.update(dict.fromkeys(own, str(temporary)) | {MARK: str(scratch)})
    tempfile.tempdir = str(temporary)
    # A new kernel would inherit neither of these.
    multiprocessing.set_start_method(None, force=True)
    np.random.seed()  # noqa: NPY002


def _grade(scratch: Path, autograder: Path, journal: Journal, pipe: Any) -> tuple[str, str]:
    """The status, and a note if it is not "graded"."""
    home = scratch / "submission"
    try:
        config, notebook, plugins = _staged(scratch, autograder)
        shell = new_shell()
        refuse_installers(scratch, shell, lambda: steps.refuse_to_install())
        steps = Steps(journal, pipe, Surroundings(home, autograder))
        cases = Cases(steps, shell.user_ns)
        shell.user_ns[_GRADER] = cases.take_over_checks()
        code = _code(notebook, config)
    except OtterRuntimeError:
        return "wrong assignment", "it is marked as another assignment"
    except Exception:  # otter and its plugins raise many kinds
        return "crashed", "otter could not run the notebook"
    cells = Cells(shell, steps, cases)
    for number, (place, source) in enumerate(code):
        cells.run(str(number), place, source, [later for _, later in code[number + 1 :]])
    cases.run_the_rest()
    if plugins:
        results = GradingResults(list(cases.results.values()), notebook)
        try:
            plugins.run("after_grading", results)
        except Exception:
            return "crashed", "a plugin of the autograder failed"
        for name, test in results.results.items():
            steps.tell("score", name, summary(test))
    return "graded", ""


def _staged(scratch: Path, autograder: Path) -> tuple[Any, Any, Any]:
    """Do what otter's runner does before a notebook: its settings, the notebook, any plugins."""
    with zipfile.ZipFile(autograder) as archive:
        archive.extractall(scratch / "source")
    path = scratch / "source/otter_config.json"
    settings = json.loads(path.read_bytes()) if path.exists() else {}
    path.unlink(missing_ok=True)  # it may hold a token for Gradescope
    runner = create_runner(settings | {"token": None}, autograder_dir=str(scratch))
    runner.prepare_files()
    os.chdir("submission")
    path = Path("submission.ipynb").resolve()
    notebook = nbformat.from_dict(json.loads(path.read_bytes()))
    marks = notebook.metadata.get("otter")
    runner.validate_assignment_name(marks.get("assignment_name") if marks else None)
    for place, cell in enumerate(notebook.cells, 1):
        metadata = cell.get("metadata")
        cell.metadata = {**(metadata if isinstance(metadata, dict) else {}), _PLACE: place}
    plugins = None
    if runner.ag_config.plugins:
        plugins = PluginCollection(runner.ag_config.plugins, str(path), {})
        plugins.run("before_grading", runner.ag_config)
        notebook = plugins.before_execution(notebook)
    return runner.ag_config, notebook, plugins


def _code(notebook: Any, config: Any) -> list[tuple[str, str]]:
    """The place and source of each code cell, as otter would have its kernel run them."""
    otter = GradingPreprocessor(seed=config.seed, seed_variable=config.seed_variable)
    otter._notebook_name = _GRADER
    otter.filter_ignored_cells(notebook)
    otter.add_checks(notebook)
    otter.add_seeds(notebook)
    code = [(c.metadata.get(_PLACE), c.source) for c in notebook.cells if c.cell_type == "code"]
    return [(f"cell {place}" if place else "a cell of otter's", source) for place, source in code]


def _follow_the_grader(scratch: Path) -> None:
    """If the grader itself is killed, leave nothing running."""
    if parent := multiprocessing.parent_process():
        parent.join()
    for _ in range(50):
        kill_children()
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(1)
