"""A brief of one's own: each student's design data, and the right figures for them."""

import ast
import json
import tempfile
import zipfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hydrobook._machine import PathLike
from hydrobook.course._assigning.archive import BESIDE
from hydrobook.course._assigning.brief_cell import data_of, is_brief
from hydrobook.course._assigning.class_list import Student, find, read_students
from hydrobook.course._errors import CourseError

if TYPE_CHECKING:
    from hydrobook.course._collecting.hand_ins import HandIn

MADE_FOR = "hydrobook_student"  # in the metadata of a student's own notebook
_TIME_LIMIT = 1800  # seconds, for a cell of the solution or for the whole draw
_DRAW = """\
_drawing = {{}}
exec({module!r}, _drawing)
with open({result!r}, "w", encoding="ascii") as _file:
    __import__("json").dump(_drawing["draw"](globals(), {own!r}, {keys!r}, {seed!r}), _file)
"""


@dataclass(frozen=True)
class Brief:
    """Whose it is, its data, the right figures for them, and any reason to look at a hand-in."""

    student: str
    data: dict[str, Any]
    figures: dict[str, str]
    flag: str = ""


@dataclass(frozen=True)
class Briefs:
    """The master's `own` brief, and the one `dealt` to each student."""

    own: Brief
    dealt: dict[Student, Brief]

    def of(self, hand_in: "HandIn", notebook: bytes) -> Brief:
        """The brief of the student who handed this in, flagged if the notebook holds another."""
        held, made_for = self._held(notebook)
        student = find(list(self.dealt), hand_in.name, hand_in.identifier, hand_in.submission)
        owners = [s for data in held for s, brief in self.dealt.items() if brief.data == data]
        if student is None:
            unknown = "It matches no one student of the class list"
            if owners:
                flag = f"{unknown}, and holds the data of {owners[0].label}."
                return replace(self.dealt[owners[0]], student="", flag=flag)
            if self.own.data in held:
                return replace(self.own, flag=f"{unknown}, and holds the master's own data.")
            return Brief("", {}, {}, f"{unknown}, and holds nobody's data.")

        brief = self.dealt[student]
        wrong = [data for data in held if data != brief.data]
        if not held:
            return replace(brief, flag="It holds no design data: its # BRIEF cell is gone.")
        if not wrong:
            return brief
        others = [owner for owner in owners if owner != student]
        if self.own.data in wrong and made_for is None:
            flag = "It holds the master's own data, not this student's."
        elif others:
            flag = f"It holds the data of another student, {others[0].label}."
        else:
            changed = [n for n, v in brief.data.items() if n not in wrong[0] or wrong[0][n] != v]
            flag = f"Its data differ from this student's brief in {', '.join(changed)}."
        if made_for == student.key and brief.data not in held:
            flag += (
                " The file was made for this student: either its data were changed, or the seed"
                " or the class list is not the one that it was made with."
            )
        return replace(brief, flag=flag)

    def _held(self, notebook: bytes) -> tuple[list[dict[str, Any]], object]:
        """Each set of data in the notebook, and the key of the student whom it was made for."""
        try:
            read = json.loads(notebook)
            code = ["".join(c["source"]) for c in read["cells"] if c["cell_type"] == "code"]
            made_for = read.get("metadata", {}).get(MADE_FOR)
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            return [], None
        own = self.own.data
        varied = {name for b in self.dealt.values() for name in own if b.data[name] != own[name]}
        marked, pasted = [], []
        for source in code:
            found = {name: value for name, value in data_of(source).items() if name in own}
            if is_brief(source) and found:
                marked.append(found)
            elif found and varied <= found.keys():
                pasted.append(own | found)
        if marked:
            # To try other values further down is fair, unless they are just somebody else's.
            pasted = [d for d in pasted if any(d == brief.data for brief in self.dealt.values())]
        return marked + pasted, made_for


def read_class(class_list: PathLike | None, seed: str | None) -> list[Student]:
    """The students, or none if no briefs are asked for."""
    if class_list is None and seed is None:
        return []
    if class_list is None or seed is None or not str(seed).strip():
        raise CourseError("--class-list and --seed go together, and the seed may not be empty")
    return read_students(Path(class_list))


def deal(
    rules: dict[str, Any] | None,
    autograder: Path,
    students: list[Student],
    seed: str,
) -> Briefs:
    """Give each student data that have a solution, and that nobody else has."""
    if not rules:
        raise CourseError(
            "this assignment has no brief to vary: --class-list needs a master with a # BRIEF "
            "cell and a # BRIEF RULES cell, or an autograder made from one"
        )
    own, *drawn = _draw(rules, autograder, [student.key for student in students], seed)
    if len(drawn) < len(students):
        raise CourseError(
            f"the class has {len(students)} students, and CHOICES gives only {len(drawn)} briefs "
            "that have a solution: add values to CHOICES"
        )
    return Briefs(
        own, {s: replace(brief, student=s.label) for s, brief in zip(students, drawn, strict=True)}
    )


def own_figures(rules: dict[str, Any], autograder: Path) -> dict[str, str]:
    return _draw(rules, autograder, [], "")[0].figures


def _draw(rules: dict[str, Any], autograder: Path, keys: list[str], seed: str) -> list[Brief]:
    """Run the solution, beside the autograder's files, and then the draw."""
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError
    from nbformat.v4 import new_code_cell, new_notebook

    with tempfile.TemporaryDirectory(prefix="hydrobook-", ignore_cleanup_errors=True) as scratch:
        folder, result = Path(scratch, BESIDE), Path(scratch, "drawn.json")
        folder.mkdir()
        with zipfile.ZipFile(autograder) as archive:
            archive.extractall(scratch, [n for n in archive.namelist() if n.startswith(BESIDE)])
        last = _DRAW.format(
            module=Path(__file__).with_name("drawing.py").read_text("utf-8"),
            result=str(result),
            own=data_of(rules["brief"]),
            keys=keys,
            seed=seed,
        )
        cells = [new_code_cell(source) for source in [*rules["code"], last]]
        for cell in cells[:-2]:  # as in grading, an error in the solution stops only its own cell
            cell.metadata.tags = ["raises-exception"]
        client = NotebookClient(
            new_notebook(cells=cells),
            kernel_name="python3",
            timeout=_TIME_LIMIT,
            extra_arguments=["--HistoryManager.enabled=False"],  # which would record the seed
        )
        try:
            client.execute(cwd=str(folder))
        except CellExecutionError as error:
            raise CourseError(f"the # BRIEF RULES fail: {error.ename}: {error.evalue}") from None
        except (RuntimeError, TimeoutError) as error:
            kind = type(error).__name__
            raise CourseError(f"the solution did not run to its end ({kind})") from None
        drawn = json.loads(result.read_bytes())
    return [Brief("", ast.literal_eval(data), figures) for data, figures in drawn]
