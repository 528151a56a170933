"""Start, measure and stop the process that runs a notebook, and all that it starts in turn."""

import contextlib
import importlib
import multiprocessing
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import psutil

from hydrobook.course._running.journal import Journal

MARK = "HYDROBOOK_SCRATCH"  # in the environment of everything that a submission starts
# Windows cannot fork, and the system's own libraries on macOS may crash in a forked process.
FORKS = hasattr(os, "fork") and sys.platform != "darwin"
# A fork server imports these once for all. Without one, each worker does so before its time starts.
_WARM = [
    "hydrobook.course._running.worker",
    "hydrobook.lab",  # and with it the formulas, pandas and the units
    "matplotlib.pyplot",
    "scipy.integrate",
    "scipy.optimize",
    "scipy.stats",
    "sympy",
]
# Libraries read these as they are imported.
_ENVIRONMENT = {
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "MPLBACKEND": "module://matplotlib_inline.backend_inline",
}
_MOST_MESSAGES = 1000  # at one reading, so that the limits are still looked at
_MOST_SWEEPS = 200


def _started(**arguments: Any) -> Any:
    context: Any = multiprocessing.get_context("forkserver" if FORKS else "spawn")
    if FORKS:
        context.set_forkserver_preload(_WARM)
    before = {name: os.environ[name] for name in _ENVIRONMENT if name in os.environ}
    os.environ.update(_ENVIRONMENT)
    try:
        process = context.Process(**arguments)
        process.start()
    finally:
        for name in _ENVIRONMENT:
            del os.environ[name]
        os.environ.update(before)
    return process


def _work(launched: float, *arguments: Any) -> None:
    from hydrobook.course._running.worker import work  # the grader itself need not load all that

    for name in _WARM:
        with contextlib.suppress(ImportError):
            importlib.import_module(name)
    work(*arguments, delay=time.monotonic() - launched)


class Worker:
    """One run through one notebook, in a scratch folder of its own."""

    def __init__(self, notebook: bytes, autograder: Path, journal: Journal) -> None:
        self._folder = tempfile.TemporaryDirectory(
            dir=autograder.parent, ignore_cleanup_errors=True
        )
        scratch = Path(self._folder.name)
        (scratch / "submission").mkdir()
        (scratch / "submission/submission.ipynb").write_bytes(notebook)
        self.pipe, theirs = multiprocessing.Pipe(duplex=False)
        with theirs:
            arguments = (scratch, autograder, journal, theirs, dict(os.environ) | _ENVIRONMENT)
            self._process = _started(target=_work, args=(time.monotonic(), *arguments))
        self._head: list[psutil.Process] = []
        with contextlib.suppress(psutil.Error):
            self._head.append(psutil.Process(self._process.pid))

    def messages(self) -> Iterator[tuple[Any, ...]]:
        """Those that are waiting."""
        try:
            for _ in range(_MOST_MESSAGES):
                if not self.pipe.poll():
                    return
                yield self.pipe.recv()
        except (EOFError, OSError):
            yield ("died",)

    def _descendants(self) -> list[psutil.Process]:
        with contextlib.suppress(psutil.Error):
            return [child for head in self._head for child in head.children(recursive=True)]
        return []

    def memory(self, limit: float) -> int:
        """Bytes in use. Pages that several processes share are counted with care near `limit`."""
        family = self._descendants() + self._head * (not FORKS)
        sizes = {}
        for process in family:
            with contextlib.suppress(psutil.Error):
                sizes[process] = process.memory_info().rss
        if sum(sizes.values()) > limit:
            for process in sorted(sizes, key=sizes.__getitem__)[:-1]:
                with contextlib.suppress(psutil.Error):
                    sizes[process] = process.memory_full_info().uss
        return sum(sizes.values())

    def _alive(self) -> list[psutil.Process]:
        """Its descendants, and any that have left the family but still carry its mark."""
        marked = []
        for process in psutil.process_iter():
            with contextlib.suppress(psutil.Error, OSError):  # the system's own cannot be read
                marked += [process] * (process.environ().get(MARK) == self._folder.name)
        found = []
        for process in {*self._descendants(), *marked} - {*self._head}:
            with contextlib.suppress(psutil.Error):
                found += [process] * (process.status() != psutil.STATUS_ZOMBIE)
        return found

    def stop(self) -> None:
        for head in self._head:
            with contextlib.suppress(psutil.Error):
                head.suspend()
        for _ in range(_MOST_SWEEPS):
            if not (alive := self._alive()):
                break
            for process in alive:
                with contextlib.suppress(psutil.Error):
                    process.kill()
            time.sleep(0.01)
        self._process.kill()
        self._process.join()
        self.pipe.close()
        self._folder.cleanup()
