import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pandas as pd
import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright
from support.contents import ROOT

from hydrobook.book._pdf import find_chromium


class Installed:
    """A copy of the package in a folder of its own, which commands import before the clone's."""

    def __init__(self, folder):
        self.folder = folder

    def run(self, program, *arguments, succeeds=True):
        script = shutil.which(program, path=sysconfig.get_path("scripts"))
        command = [sys.executable if program == "python" else script, *arguments]
        environment = os.environ | {"PYTHONPATH": str(self.folder), "PYTHONIOENCODING": "utf-8"}
        run = subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, encoding="utf-8"
        )
        assert (run.returncode == 0) == succeeds, run.stdout + run.stderr
        return run.stdout + run.stderr

    def copy(self, folder):
        return Installed(shutil.copytree(self.folder, folder))


@pytest.fixture(scope="session")
def once(request, tmp_path_factory):
    """`once(name, fill)` is a folder that the first worker to ask fills for all of them."""
    shared = tmp_path_factory.getbasetemp()
    if hasattr(request.config, "workerinput"):
        shared = shared.parent

    def folder(name, fill):
        path, done = shared / name, shared / f"{name}.done"
        with FileLock(shared / f"{name}.lock"):
            if not path.exists():
                path.mkdir()
                fill(path)
                done.touch()
        assert done.exists(), f"another worker could not make {name!r}: its error gives the cause"
        return path

    return folder


@pytest.fixture(scope="session")
def installed(once):
    """The wheel, built and unpacked."""

    def unpack(folder):
        command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
        subprocess.run(command, cwd=ROOT, check=True)
        with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
            wheel.extractall(folder)

    return Installed(once("installed", unpack))


@pytest.fixture
def measurements():
    """Read a file of published measurements by name."""
    folder = os.environ.get("HYDROBOOK_MEASUREMENTS")
    if not folder:
        pytest.skip(
            "the measurements are not distributed: name their folder in HYDROBOOK_MEASUREMENTS"
        )
    return lambda name: pd.read_csv(Path(folder) / f"{name}.csv")


@pytest.fixture(scope="session")
def chromium():
    path = find_chromium()
    if not path:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("no Chromium: install it (apt-get install chromium) or set HYDROBOOK_CHROMIUM")
    return path


@pytest.fixture(scope="session")
def browser(chromium):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)
