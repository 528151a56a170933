"""Run a build's notebooks side by side, and again whenever what they run on has changed."""

import hashlib
import importlib.metadata
import os
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import nbformat
from jupyter_client import AsyncKernelManager, KernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.errors import SphinxError

from hydrobook._machine import PACKAGE, cores, package_files
from hydrobook.book._kernels import preloaded
from hydrobook.notebook import BUILD_FLAG


def execute(
    path: Path, manager: type[KernelManager] = AsyncKernelManager, **environment: str
) -> NotebookNode:
    """A notebook with new outputs, from a new kernel in the notebook's own folder."""
    return NotebookClient(
        nbformat.read(path, as_version=4),
        kernel_manager_class=manager,
        shutdown_kernel="immediate",
        timeout=300,
        record_timing=False,
        store_widget_state=False,
        resources={"metadata": {"path": path.parent}},
    ).execute(env=os.environ | environment)


def outdated(app: Sphinx, env: Any, *_: object) -> set[str]:
    """Every page, if the package's contents or any library's version has changed."""
    versions = {(found.name, found.version) for found in importlib.metadata.distributions()}
    digest = hashlib.sha256(repr((app.builder.format, sorted(map(str, versions)))).encode())
    for path in package_files():
        digest.update(bytes(path.relative_to(PACKAGE)) + path.read_bytes())
    before, env.hydrobook_digest = getattr(env, "hydrobook_digest", ""), digest.hexdigest()
    return set() if before == env.hydrobook_digest else set(env.found_docs)


class Runs:
    """Notebooks that run in the background, one on each core, while Sphinx reads other pages."""

    def __init__(self) -> None:
        self._stack = ExitStack()
        self._runs: dict[str, tuple[Path, Future[NotebookNode]]] = {}

    def __contains__(self, page: str) -> bool:
        return page in self._runs

    def start(self, paths: dict[str, Path], for_html: bool) -> None:
        """Queue these pages' notebooks, in order."""
        if not paths:
            return
        manager, pool = self._stack.enter_context(preloaded()), ThreadPoolExecutor(cores())
        self._stack.callback(pool.shutdown, cancel_futures=True)
        environment = {BUILD_FLAG: "1" * for_html, "OPENBLAS_NUM_THREADS": "1"}
        for page, path in paths.items():
            self._runs[page] = path, pool.submit(execute, path, manager, **environment)

    def take(self, page: str) -> NotebookNode:
        """Wait for a page's notebook."""
        path, run = self._runs.pop(page)
        try:
            return run.result()
        except (CellExecutionError, CellTimeoutError, DeadKernelError, ValueError) as error:
            raise SphinxError(f"{path} failed: {error}") from None
        except KeyboardInterrupt:
            self.stop()
            raise

    def stop(self, *_: object) -> None:
        """Start no more, and end the kernels."""
        self._runs.clear()
        self._stack.close()
