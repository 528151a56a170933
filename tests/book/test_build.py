"""`hydrobook init`, and builds of a book of one chapter."""

import os
import re
import shutil

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from support.contents import PAGES, ROOT

from hydrobook.cli import main

CODE = """
from hydrobook import checks, modern
error = checks.within(modern.friction_factor(1000, 0), 0.05, 1, "f")
checks.Ledger("A text").record("Its law", "approximation", error)
"""


def test_the_wheel_holds_the_whole_book(installed, tmp_path):
    assert str(installed.folder) in installed.run("python", "-c", "import hydrobook as h; print(h)")
    installed.run("python", "-m", "hydrobook", "init", tmp_path / "my book")
    for page in PAGES:
        (copy,) = (tmp_path / "my book").glob(f"{page}.*")
        assert copy.read_bytes() == (ROOT / page).with_suffix(copy.suffix).read_bytes()


@pytest.mark.parametrize("name", ["_toc.yml", "chapters", "chapters/sewers/sizing.ipynb"])
def test_init_overwrites_nothing(tmp_path, capsys, name):
    (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / name).write_text("mine", "utf-8")
    assert main(["init", str(tmp_path)]) == 1
    assert repr(str(tmp_path / name)) in capsys.readouterr().err
    assert [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()] == [b"mine"]


def test_no_output_goes_stale(installed, tmp_path):
    package, book = installed.copy(tmp_path / "package"), tmp_path / "book"
    package.run("python", "-m", "hydrobook", "init", book)
    shutil.rmtree(book / "chapters/assignments")
    (book / "_toc.yml").write_text(
        "format: jb-book\nroot: chapters/index\nchapters:\n- file: chapters/reference/scoreboard",
        "utf-8",
    )

    def write(code):
        cells = [new_markdown_cell("# One"), new_code_cell(code)]
        nbformat.write(new_notebook(cells=cells), book / "chapters/index.ipynb")

    def errors():
        package.run("jupyter-book", "build", book)
        pages = [book / f"_build/html/chapters/{n}.html" for n in ("index", "reference/scoreboard")]
        return [re.search(r"\+(\d+)\s%", page.read_text("utf-8"))[1] for page in pages]

    write(CODE)
    assert errors() == ["28", "28"]  # 64/1000 against 0.05
    write(CODE.replace("0.05", "0.04"))
    assert errors() == ["60", "60"]

    # An older copy of a module, put back with its date
    module = package.folder / "hydrobook/modern/_friction.py"
    module.write_text(
        module.read_text("utf-8").replace("POISEUILLE = 64", "POISEUILLE = 72"), "utf-8"
    )
    os.utime(module, (1e9, 1e9))
    assert errors() == ["80", "80"]

    write(CODE.replace("0.05", "0.01"))
    assert "CheckFailed" in package.run("jupyter-book", "build", book, succeeds=False)
