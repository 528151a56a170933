"""Have otter behave alike on every system."""

import contextlib
import os
from collections.abc import Iterator
from functools import partial
from unittest.mock import patch

_READERS = ("otter.test_files", "otter.test_files.exception_test", "otter.test_files.ok_test")


@contextlib.contextmanager
def utf8_tests() -> Iterator[None]:
    """otter opens test files in the locale's encoding, but an autograder goes to other machines."""
    with contextlib.ExitStack() as stack:
        for module in _READERS:
            stack.enter_context(patch(f"{module}.open", partial(open, encoding="utf-8")))
        yield


@contextlib.contextmanager
def assigning() -> Iterator[None]:
    """For ``otter assign``, which also writes tests, and runs them in a kernel.

    It would reach its output by a relative path. That goes astray behind a symbolic link, and the
    search for one never ends if the master is on another of Windows's drives.
    """
    with (
        utf8_tests(),
        patch("otter.assign.tests_manager.open", partial(open, encoding="utf-8", newline="\n")),
        patch.dict(os.environ, PYTHONUTF8="1"),
        patch("otter.assign.get_relpath", lambda _, whole_path: whole_path),
    ):
        yield
