"""A notebook's name matters to nobody, and an autograder adds up as otter does."""

import itertools
import json
import subprocess
import sys
import zipfile
from dataclasses import replace

import nbformat
import pytest
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_markdown_cell, new_raw_cell
from otter.nbmeta_config import NBMetadataConfig
from otter.run import AutograderConfig
from otter.run import main as otter_run
from otter.test_files import GradingResults, create_test_file

from hydrobook.course import CourseError, assign
from hydrobook.course._assigning.autograder import load
from hydrobook.course.masters import make

RELEASED = '# Initialize Otter\nimport otter\ngrader = otter.Notebook("mine.ipynb")'


def change(master, old, new):
    notebook = nbformat.read(master, 4)
    (cell,) = (cell for cell in notebook.cells if old in cell.source)
    cell.source = cell.source.replace(old, new)
    nbformat.write(notebook, master)


def answered(made):
    notebook = nbformat.read(made / "student/mine.ipynb", 4)
    notebook.cells[1].source = "def double(x):\n    return 2 * x"
    return notebook


def test_a_student_checks_from_any_folder(master, tmp_path):
    make(master, tmp_path / "made", run_tests=False)
    elsewhere = tmp_path / "elsewhere"
    (elsewhere / "tests").mkdir(parents=True)
    (elsewhere / "mine.ipynb").write_text("not this notebook")
    notebook = answered(tmp_path / "made")
    last = (
        "test = grader.check('q1')\n"
        "print(test.passed_all, len(test.test_cases), '4711' in test.source)"
    )
    notebook.cells.append(new_code_cell(last))
    NotebookClient(notebook).execute(cwd=str(elsewhere))
    assert notebook.cells[-1].outputs[0].text == "True 1 False\n"


@pytest.mark.parametrize("first", [None, RELEASED], ids=["new", "released"])
def test_otter_grades_a_renamed_notebook_alike(master, tmp_path, first):
    autograder = make(master, tmp_path / "made", run_tests=False)
    notebook = answered(tmp_path / "made")
    notebook.cells[0].source = first or notebook.cells[0].source
    notebook.cells.append(new_code_cell("double = 2.0"))  # harmless, if the check above has run
    path = tmp_path / "astudent_LATE_101_9001_mine (1).ipynb"
    nbformat.write(notebook, path)
    assert otter_run(str(path), autograder=str(autograder), output_dir=None).total == 2


def test_a_mishap_on_gradescope_costs_only_what_it_spoils(master, tmp_path):
    change(master, "generate: true", "generate:\n  points_possible: 10")
    assign(master, tmp_path / "out")
    with zipfile.ZipFile(tmp_path / "out/autograder/mine-autograder.zip") as archive:
        archive.extractall(tmp_path / "source")
    for folder in ("submission", "results"):
        (tmp_path / folder).mkdir()
    notebook = answered(tmp_path / "out")
    notebook.cells.insert(1, new_code_cell("import os\nos._exit(1)"))
    nbformat.write(notebook, tmp_path / "submission/mine (1).ipynb")
    subprocess.run([sys.executable, tmp_path / "source/run_otter.py"], check=True, cwd=tmp_path)
    assert json.loads((tmp_path / "results/results.json").read_text("utf-8"))["score"] == 10


def test_totals_are_otters(master, tmp_path):
    change(master, "generate: true", "generate:\n  points_possible: 10\n  pdf: true")
    autograder = load(master, tmp_path)
    assert autograder.total({"q1": 1}) == (5, 10)
    assert "pdf" not in json.loads(zipfile.ZipFile(autograder.path).read("otter_config.json"))
    test = create_test_file(str(tmp_path / "tests/q1.py"), NBMetadataConfig({}))
    for scale, threshold, score in itertools.product([None, 0, 7], [None, 0, 0.5, 1], [0, 1, 2]):
        config = {"points_possible": scale, "score_threshold": threshold}
        test.update_score(score)
        otters = GradingResults([test]).to_gradescope_dict(AutograderConfig(config))
        ours = replace(autograder, config=config).total({"q1": score})
        assert ours == (otters.get("score", score), scale or 2)


def test_questions_of_a_master_and_of_a_released_zip(master, tmp_path):
    config = '""" # BEGIN TEST CONFIG\nhidden: true\nfailure_message: {}\n""" # END TEST CONFIG'
    change(master, "# HIDDEN", config.format("Large numbers"))
    change(master, "manual: true", "manual: true\npoints: 3")
    notebook = nbformat.read(master, 4)
    model = [new_raw_cell("# BEGIN SOLUTION"), new_markdown_cell("Because.")]
    notebook.cells[-1:-1] = [*model, new_raw_cell("# END SOLUTION")]
    nbformat.write(notebook, master)
    new = load(master, tmp_path)
    q1, essay = new.questions.values()
    assert (q1.points, q1.manual, q1.model) == (2, False, "")
    assert (q1.ideas, q1.hidden) == (["", "Large numbers"], [False, True])
    assert (essay.points, essay.manual, essay.prompt, essay.model) == (3, True, "Why?", "Because.")

    released = tmp_path / "mine-autograder.zip"
    with zipfile.ZipFile(new.path) as source, zipfile.ZipFile(released, "w") as archive:
        for name in ("tests/q1.py", "otter_config.json", "hydrobook-questions.json"):
            archive.writestr(name, source.read(name))
    old = load(released, tmp_path)
    assert (old.stem, old.assignment, old.tests, old.figures) == ("mine", "mine", new.tests, {})
    assert [question.points for question in old.questions.values()] == [2, None]

    change(master, "Large numbers", 'A "large" number')
    with pytest.raises(CourseError, match="no double quote"):
        load(master, tmp_path)
    with pytest.raises(CourseError, match="cannot read"):
        load(tmp_path / "absent.zip", tmp_path)
