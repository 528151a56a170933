"""Write all of a file or none of it, and never one that a spreadsheet has open."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from hydrobook.course._errors import CourseError


@contextlib.contextmanager
def replacing(path: Path, encoding: str = "utf-8") -> Iterator[IO[str]]:
    """Write all of a file or none of it."""
    part = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        with part.open("w", encoding=encoding, errors="backslashreplace", newline="") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        part.replace(path)
    except PermissionError:
        raise _locked(path) from None
    finally:
        part.unlink(missing_ok=True)


def check_closed(path: Path) -> None:
    """A spreadsheet that has the file open may hold unsaved marks, and would save over ours."""
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):
        if path.with_name(lock).exists():
            raise CourseError(
                f"{str(path)!r} is open in a spreadsheet: save and close it, and give the same "
                f"command again. If it is not open, delete {lock!r} beside it"
            )
    try:
        path.open("r+b").close()
    except PermissionError:
        raise _locked(path) from None


def _locked(path: Path) -> CourseError:
    return CourseError(
        f"{str(path)!r} cannot be written. If it is open in a spreadsheet, save and close it, and "
        "give the same command again"
    )
