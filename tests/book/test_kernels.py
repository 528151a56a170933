"""The build's kernels start with the libraries loaded, and must be like any others all the same."""

import nbformat
import psutil
import pytest
from nbclient.exceptions import DeadKernelError
from nbformat.v4 import new_code_cell, new_notebook

from hydrobook.book._execute import execute
from hydrobook.book._kernels import preloaded


@pytest.fixture(scope="module")
def manager():
    with preloaded() as found:
        yield found


@pytest.fixture
def run(manager, tmp_path):
    def outputs(code, **environment):
        nbformat.write(new_notebook(cells=[new_code_cell(code)]), tmp_path / "one.ipynb")
        return execute(tmp_path / "one.ipynb", manager, **environment).cells[0].outputs

    return outputs


def test_a_notebook_inherits_nothing_from_the_one_before(run):
    look = "import os; from hydrobook import units; print(units.FOD, os.environ.get('MINE'))"
    assert run(f"{look}; units.FOD = 1", MINE="yes")[0].text == "0.3138535 yes\n"
    assert run(look)[0].text == "0.3138535 None\n"


def test_it_finds_the_files_and_modules_beside_it(run, tmp_path):
    (tmp_path / "mine.py").write_text("NAME = 'data.txt'", "utf-8")
    (tmp_path / "data.txt").write_text("42", "utf-8")
    assert run("import mine; print(open(mine.NAME).read())")[0].text == "42\n"


def test_pyplot_shows_its_picture(run):
    assert "image/png" in run("import matplotlib.pyplot as plt; plt.plot([1, 2]);")[0].data


def test_a_child_process_gives_its_exit_status(run):
    code = "import subprocess, sys; print(subprocess.call([sys.executable, '-c', 'exit(3)']))"
    assert run(code)[0].text == "3\n"


def test_a_kernel_that_dies_is_an_error_and_one_that_finishes_is_gone(run):
    with pytest.raises(DeadKernelError):
        run("import os; os._exit(1)")
    assert not psutil.pid_exists(int(run("import os; print(os.getpid())")[0].text))
