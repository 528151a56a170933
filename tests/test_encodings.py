"""Text that names no encoding is in a code page on Windows. ruff sees few such calls."""

import ast
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "hydrobook"
PLACE = {"read_text": 0, "write_text": 1, "TextIOWrapper": 1}  # of the encoding, as an argument
NOT_TEXT = ("os", "Image", "opened", "webbrowser")  # whose `open` is another thing


def names_no_encoding(call):
    name = ast.unparse(call.func)
    owner, _, method = name.rpartition(".")
    keywords = {keyword.arg: keyword.value for keyword in call.keywords}
    if "encoding" in keywords:
        return False
    if method == "open" and owner not in NOT_TEXT:
        modes = [*call.args[0 if owner else 1 :][:1], keywords.get("mode", ast.Constant("r"))]
        texts = [node.value for node in ast.walk(modes[0]) if isinstance(node, ast.Constant)]
        return not texts or not all("b" in text for text in texts)
    return "text" in keywords if owner == "subprocess" else len(call.args) <= PLACE.get(method, -1)


def faults(source):
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    return [ast.unparse(call) for call in calls if names_no_encoding(call)]


def test_the_package_names_every_encoding():
    found = {path: faults(path.read_bytes()) for path in PACKAGE.rglob("*.py")}
    assert len(found) > 100
    assert not {path: calls for path, calls in found.items() if calls}


def test_what_counts_as_a_fault():
    bad = ["open(p)", "p.open('a')", "p.read_text()", "p.write_text(t)", "subprocess.run(text=1)"]
    good = ["open(p, 'rb')", "p.open(encoding=e)", "p.read_text(e)", "p.write_text(t, e)"]
    assert faults("\n".join(bad + good)) == bad
