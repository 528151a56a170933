"""A plugin that shares the tests among the cores, so that all are busy to the end.

Work is dealt out a file at a time, or in the browser a page of the book at a time.
"""

import gc
import os
import re
import sys
from pathlib import Path

import pytest
from xdist.scheduler import LoadScopeScheduling

# Before NumPy is loaded. Each core has a worker already.
for library in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
    os.environ.setdefault(library, "1")
# jsonschema would spend seconds on this grammar of addresses, which no notebook's schema uses.
sys.modules.setdefault("rfc3987_syntax", None)
gc.set_threshold(50_000)  # by default the collector walks all the libraries too often

MOST_WORKERS = 8  # each has a browser of its own
# One worker builds the site while the others do what needs none. Short tests come last.
FIRST = (
    "tests/browser/test_site.py",
    "chapters/",
    "tests/book/",
    "tests/course/",
    "tests/browser/test_pdf.py",
    "tests/browser/test_jupyterlab.py",
    "tests/browser/",
    "tests/explorers/",
    "tests/exercises/",
)
#: The fixtures that share one load of a page, in the order in which it passes through them
VIEWS = ("phone", "unfolded", "small_phone", "desk", "worked")


def batch(nodeid):
    """The name of the tests that one worker runs together."""
    page = re.match(r"tests/browser/.*?\[(chapters/[^]:]+)", nodeid)
    return f"tests/browser/{page[1]}" if page else nodeid.split("::")[0]


def place(item):
    name, fixtures = batch(item.nodeid), getattr(item, "fixturenames", ())
    rank = next((i for i, start in enumerate(FIRST) if name.startswith(start)), len(FIRST))
    return rank, name, [i for i, view in enumerate(VIEWS) if view in fixtures]


class ByBatch(LoadScopeScheduling):
    def _split_scope(self, nodeid):
        return batch(nodeid)


@pytest.hookimpl(tryfirst=True)
def pytest_xdist_auto_num_workers(config):
    """A single file needs no workers, and its prints and breakpoints work without them."""
    from hydrobook._machine import cores

    files = {argument.split("::")[0] for argument in config.args}
    if cores() == 1 or (len(files) == 1 and Path(*files).is_file()):
        return 0
    return min(cores(), MOST_WORKERS)


def pytest_xdist_make_scheduler(config, log):
    return ByBatch(config, log)


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    items.sort(key=place)
