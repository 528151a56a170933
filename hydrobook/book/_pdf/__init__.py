"""Print the book: build the site, have Chromium set it piece by piece, and bind the pieces.

``arrange.js`` turns the site's pages into the pieces of a book, and ``compose.js`` sets one of them
for paper. `_press` drives them, and `_binding` joins what they print.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from hydrobook.book._pdf._site import page_name, read_site

__all__ = ["find_chromium", "page_name", "pdf"]

_ON_THE_PATH = ("chromium", "chromium-browser", "google-chrome", "microsoft-edge")
_MACOS = ("Google Chrome", "Chromium", "Microsoft Edge")
_WINDOWS = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")


def find_chromium() -> str | None:
    """The browser that HYDROBOOK_CHROMIUM names, or else a Chromium, Chrome or Edge."""
    places = [os.environ.get("HYDROBOOK_CHROMIUM", ""), *_ON_THE_PATH]
    for folder in ("/Applications", os.path.expanduser("~/Applications")):
        places += [f"{folder}/{name}.app/Contents/MacOS/{name}" for name in _MACOS]
    folders = [
        os.environ.get(name) for name in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
    ]
    places += [str(Path(folder, name)) for name in _WINDOWS for folder in folders if folder]
    return next(filter(None, map(shutil.which, places)), None)


def pdf(book: Path, out: Path, overwrite: bool = False) -> None:
    """Build the book in the folder `book`, and print it to `out`."""
    from hydrobook.book._pdf._press import print_site  # it needs the pdf extra

    if not (book / "_toc.yml").is_file():
        raise FileNotFoundError(f"{str(book)!r} is not a book: it has no _toc.yml")
    if out.suffix.lower() != ".pdf" or out.is_dir():
        raise OSError(f"--out must be a file that ends in .pdf; got {str(out)!r}")
    if out.exists() and not overwrite:
        raise FileExistsError(f"{str(out)!r} exists: --overwrite replaces it")
    if not (chromium := find_chromium()):
        raise FileNotFoundError(
            "no Chromium, Chrome or Edge: put one on the PATH, or name it in HYDROBOOK_CHROMIUM"
        )
    build = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build"]
    if subprocess.run([*build, book.resolve()]).returncode:
        raise ChildProcessError("the book did not build; the cause is above")
    printed = print_site(read_site(book.resolve()), chromium)
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(printed)
