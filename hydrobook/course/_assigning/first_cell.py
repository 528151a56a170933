"""A first cell that does not depend on the notebook's name, or on where it is run.

otter's own reads the tests from the notebook's file. Ours carries them, packed so that a student's
find and replace cannot alter them, and needs nothing but otter.
"""

import base64
import json
import re
import zlib
from pathlib import Path

_OTTERS = re.compile(r'# Initialize Otter\nimport otter\ngrader = otter\.Notebook\(("[^"]*")?\)')
_NEEDS_ITS_FILE = re.compile(r"grader\.(export|to_pdf|run_plugin|add_plugin_files)\(")
_CELL = '''\
# Initialize Otter. Run this cell first, and leave it as it is.
import otter


def _grader(packed):
    """Unpack the tests for grader.check, so that this notebook may have any name."""
    import atexit, base64, json, os, shutil, tempfile, zlib

    folder = tempfile.mkdtemp(prefix="tests-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name, test in json.loads(zlib.decompress(base64.b64decode(packed))).items():
        with open(os.path.join(folder, name + ".py"), "w", errors="backslashreplace") as file:
            file.write(test)
{start}


grader = _grader("{packed}")'''
_START = '    return otter.Notebook("", tests_dir=folder)'
# To export a notebook, otter must have its file. VS Code and Jupyter each say which it is.
_START_WITH_FILE = """\
    known = [globals().get(key) or "" for key in ("__vsc_ipynb_file__", "__session__")]
    names = filter(os.path.isfile, [*map(os.path.basename, known), {name!r}])
    return otter.Notebook(next(names, None), tests_dir=folder)"""


def free_from_name(path: Path) -> None:
    """Replace otter's first cell in a notebook that it has just made."""
    import nbformat

    notebook = nbformat.read(path, nbformat.NO_CONVERT)
    settings = notebook.metadata.get("otter", {})
    tests = {file.stem: file.read_text("utf-8") for file in sorted(path.parent.glob("tests/*.py"))}
    for name, test in settings.get("tests", {}).items():
        as_doctest = f"OK_FORMAT = True\n\ntest = {json.loads(json.dumps(test))!r}\n"
        tests[name] = test if isinstance(test, str) else as_doctest
    for name, test in tests.items():
        compile(test, name, "exec")
    exports = any(_NEEDS_ITS_FILE.search(cell.source) for cell in notebook.cells)
    for cell in notebook.cells:
        if cell.cell_type == "code" and _OTTERS.fullmatch(cell.source):
            cell.source = _CELL.format(
                start=_START_WITH_FILE.format(name=path.name) if exports else _START,
                packed=base64.b64encode(zlib.compress(json.dumps(tests).encode())).decode(),
            )
            cell.metadata["jupyter"] = {"source_hidden": True}
    nbformat.write(notebook, path)
