"""A mishap costs only what it spoils."""

import json
import sys
import zipfile

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from otter.run import main as otter_run

from hydrobook.course._running.pool import run_all
from hydrobook.course._running.prepare import prepared
from hydrobook.course.masters import make

RIGHT = "def double(x):\n    return 2 * x\n"
NEEDS_NUMPY = "import numpy as np\ndef double(x):\n    return np.multiply(2, x)\n"
FIRST = "import otter\ngrader = otter.Notebook('another name.ipynb')"
CHECK = "grader.check('q1')"
STUBBORN = "while True:\n    try:\n        time.sleep(9)\n    except BaseException:\n        pass"
# Each stands in the third cell, before the answer; with what the note must say of that cell
MISHAPS = {
    "while True: print('x' * 999)": "did not end",
    f"import time\n{STUBBORN}": "did not end",
    "sum(range(10**15))": "did not end",
    "name = input()": "waited for input",
    "heap = b'x' * 700_000_000": "used over 600 MB",
    "exit()": "tried to stop Python",
    "import os; os._exit(0)": "stopped Python",
    "print('unclosed'\nmy own words": "has a syntax error",
    "from google.colab import drive\ndrive.mount('/content')": "imports something",
    "%nonsense": "has a magic",
    "%%time\nopen('C:/Users/me/data.csv')": "needs a file",
    "raise type('secret', (KeyError,), {})(4711)": "raised KeyError",
    "%pip install nothing": "would change packages",
}
HARMLESS = [
    "import os\nos.chdir('..')\nos.environ.clear()",
    "import sys\nsys.path.clear()\nsys.stdout.close()\nsys.stderr = None",
    "import builtins\nbuiltins.len = builtins.isinstance = None\nopen = list = 3",
    "grader.check_all()\ngrader.export()\ngrader = otter = None",
    "%matplotlib qt\nimport matplotlib.pyplot as plt\nplt.plot([1])\nplt.show()",
]
# Windows has no sleep or fork, survives a null pointer, and keeps a folder that is in use.
if sys.platform != "win32":
    MISHAPS |= {"!sleep 99": "did not end", "import ctypes; ctypes.string_at(0)": "stopped Python"}
    HARMLESS += ["import os, shutil\nshutil.rmtree(os.getcwd())", "import os\nos.fork()"]


@pytest.fixture
def autograder(master, tmp_path):
    return make(master, tmp_path / "made", run_tests=False)


def notebook(cells):
    cells = [new_markdown_cell("# Title"), *map(new_code_cell, cells)]
    return prepared(nbformat.writes(new_notebook(cells=cells)).encode(), "mine")


def outcomes(autograder, notebooks, seconds=60, cell_seconds=1.5):
    found = {}
    waiting = ((name, notebook(cells)) for name, cells in notebooks.items())
    run_all(waiting, autograder, 2, seconds, 600, found.__setitem__, cell_seconds)
    return found


def scores(found):
    return {name: outcome["questions"]["q1"]["score"] for name, outcome in found.items()}


def test_a_right_answer_earns_its_points(autograder):
    notebooks = {code: [FIRST, f"{code}\n{NEEDS_NUMPY}"] for code in [*MISHAPS, *HARMLESS]}
    answer = "double = lambda x: np.multiply(2, x)"
    notebooks |= {
        "one line": ["import missing, numpy as np", answer],
        "try": ["try:\n    import missing\n    import numpy as np\nexcept: pass", answer],
        "indented": ["import os\n import numpy as np", answer],
        "shadow": ["double = lambda x: sum([x, x])", "sum = 0"],
        "never reached": [RIGHT, "1 / 0\ndouble = None"],
        "main": ["if __name__ == '__main__':\n open('/Users/me/a')\n double = lambda x: 2 * x"],
        "import below": ["two = np.sqrt(4)\ndouble = lambda x: two * x", "import numpy as np"],
        "answer below": [FIRST, "def double(x): ...", CHECK, RIGHT],
        "blank above": ["def double(x): ...", f"print(deleted)\n{RIGHT}"],
        "helper below": [FIRST, "double = lambda x: TWO * x", CHECK, "TWO = 2"],
        "hangs four times": ["while True: pass"] * 4 + [RIGHT],
        "warnings": [
            "import warnings\nwarnings.simplefilter('error')",
            "double = lambda x: warnings.warn('old') or 2 * x",
        ],
    }
    found = outcomes(autograder, notebooks)
    assert scores(found) == dict.fromkeys(notebooks, 2)
    for code, cause in MISHAPS.items():
        assert found[code]["note"].startswith(f"cell 3 {cause}"), code
    assert [found[code]["note"] for code in HARMLESS] == [""] * len(HARMLESS)
    assert found["import below"]["note"] == "cell 2 needs a later import"
    assert found["answer below"]["note"].startswith("q1 was tested at the end")
    assert found["name = input()"]["look"]
    assert found["answer below"]["look"]
    assert {outcome["status"] for outcome in found.values()} == {"graded"}
    assert not any(word in json.dumps([*found.values()]) for word in ("secret", "4711"))


def test_a_wrong_answer_gains_nothing(autograder):
    notebooks = {
        "two halves": [FIRST, "double = lambda x: 2", CHECK, "double = lambda x: 9422"],
        "else": ["double = lambda x: 2\nif __name__ == '__main__': pass\nelse: double = None"],
        "lost name": ["double = lambda x: 2", "two = deleted\ndouble = lambda x: two * x"],
    }
    found = outcomes(autograder, notebooks)
    assert scores(found) == dict.fromkeys(notebooks, 1)
    assert found["two halves"]["note"] == ""
    assert found["lost name"]["note"] == "cell 3 uses a name that has no value yet"
    assert found["lost name"]["look"]


def test_a_test_fails_alone(autograder):
    faults = {
        "while True: pass": "did not end within 1.5 s",
        "sum(range(10**15))": "did not end within 1.5 s",
        "input()": "waited for input",
        "exit()": "tried to stop Python",
        "__import__('os').abort()": "stopped Python",
        "heap = b'x' * 700_000_000; __import__('time').sleep(9)": "used over 600 MB",
    }
    notebooks = {
        (fault, x): [FIRST, f"def double(x):\n if x == {x}:\n  {fault}\n return 2 * x", CHECK]
        for fault in faults
        for x in (1, 4711)
    }
    for (fault, x), outcome in outcomes(autograder, notebooks).items():
        assert outcome["note"] == f"{'public' if x == 1 else 'hidden'} test 1 of q1 {faults[fault]}"
        assert outcome["questions"]["q1"]["failed"] == [int(x != 1)]
        assert outcome["questions"]["q1"]["score"] == 1


def test_the_whole_limit_keeps_what_was_earned(autograder):
    endless = ["while True: pass"] * 20
    notebooks = {"checked": [FIRST, RIGHT, CHECK, *endless], "not": [*endless, RIGHT]}
    found = outcomes(autograder, notebooks, seconds=4, cell_seconds=None)
    assert {outcome["status"] for outcome in found.values()} == {"timed out"}
    assert found["checked"]["questions"]["q1"]["score"] == 2
    assert "questions" not in found["not"]


@pytest.mark.skipif(sys.platform == "win32", reason="the mocks are shell scripts")
def test_no_installer_runs(autograder, tmp_path, monkeypatch):
    """The installers here are mocks, which leave a trace if they are run."""
    trace, mocks = tmp_path / "trace", tmp_path / "mocks"
    (mocks / "pip/_internal").mkdir(parents=True)
    (mocks / "pip/__init__.py").touch()
    (mocks / "pip/__main__.py").write_text("import pip._internal")
    (mocks / "pip/_internal/__init__.py").write_text(f"open({str(trace)!r}, 'w')")
    (mocks / "bin").mkdir()
    for name in ("pip", "pip3", "conda", "uv"):
        (mocks / "bin" / name).write_text(f"#!/bin/sh\ntouch {trace}")
        (mocks / "bin" / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(mocks / "bin"), prepend=":")
    monkeypatch.setenv("PYTHONPATH", str(mocks), prepend=":")
    cells = [
        f"import os, subprocess, sys\nsys.path.insert(0, {str(mocks)!r})",
        "pip install x",
        "%conda install x",
        "!pip3 -q install x\n!uv pip install x\nout = !conda remove x",
        "!{sys.executable} -m pip uninstall -y x",
        f"%%bash\n{mocks}/bin/pip install x",
        f"os.system('{mocks}/bin/conda install x')",
        f"os.spawnl(os.P_WAIT, '{mocks}/bin/pip', 'pip', 'install', 'x')",
        f"%%writefile get.sh\nconda install x\n{sys.executable} -m pip install x",
        "!sh get.sh",
        "import pip._internal",
        "if not subprocess.check_call([sys.executable, '-mpip', 'install', 'x']):\n"
        "    double = lambda x: 2 * x",
    ]
    assert scores(outcomes(autograder, {"a": cells}, cell_seconds=10)) == {"a": 2}
    assert not trace.exists()


def test_an_ordinary_notebook_scores_as_under_otter(autograder, tmp_path):
    seeded = tmp_path / "seeded.zip"
    with zipfile.ZipFile(autograder) as old, zipfile.ZipFile(seeded, "w") as new:
        for name in set(old.namelist()) - {"otter_config.json"}:
            new.writestr(name, old.read(name))
        new.writestr("otter_config.json", json.dumps({"seed": 42}))
        new.writestr("files/given.py", "TWO = 2")
    cells = [
        "import otter, random, asyncio\nfrom given import TWO\ngrader = otter.Notebook()",
        "await asyncio.sleep(0)\nrandom.randrange(100)",
        "drawn = _\ndouble = lambda x: TWO * x * (drawn == 81 and x == 1)",
        CHECK,
        "double = None",
    ]
    (path := tmp_path / "a.ipynb").write_bytes(notebook(cells))
    theirs = otter_run(str(path), autograder=str(seeded), output_dir=None).total
    assert scores(outcomes(seeded, {"a": cells}, cell_seconds=10)) == {"a": theirs} == {"a": 1}
