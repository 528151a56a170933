"""One hand-in for each student, from a folder or a course system's download. It is only read."""

import contextlib
import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from hydrobook._encodings import decoded
from hydrobook.course._collecting.belongings import DEEPEST_ZIP, Belongings
from hydrobook.course._collecting.choice import Candidate, choose
from hydrobook.course._collecting.download import MOST_FILES, Entry, Refused, composed, on_disk
from hydrobook.course._collecting.layouts import CANVAS, Label, labels, like_canvas
from hydrobook.course._errors import CourseError, Unusable

_MOST_WRAPPERS = 4  # folders or zips around a download, one inside another
_MOST_NAMED = 6  # files that a note names
_RECEIPT = 2000  # bytes of a receipt that are read
_PAPERWORK = re.compile(r"(?i)(?<!\.ipynb)\.(csv|xlsx?|ods|txt|md|html?|log|xml)$")


@dataclass(frozen=True)
class HandIn:
    """One student's row: who it is, which `file` is graded, and a `note` of what is not.

    `former_keys` name the student's entries, each of which was once a row; the chosen one's is
    first. `look` says that the choice is in doubt, or that something could not be opened.
    """

    submission: str
    name: str = ""
    identifier: str = ""
    late: str = ""
    file: str = ""
    note: str = ""
    former_keys: tuple[str, ...] = ()
    look: bool = False
    _source: Candidate | str = field(default="it holds no notebook", repr=False, compare=False)

    def read(self) -> bytes:
        """The chosen file. Raises `Unusable` if there is none, or it cannot be read."""
        if isinstance(self._source, str):
            raise Unusable("not a notebook", self._source)
        return self._source.read()


def hand_ins(path: Path, assignment: str | None, stem: str) -> list[HandIn]:
    """`assignment` is the name in a notebook's metadata, and `stem` that of its file."""
    top = on_disk(path)
    if top.kind != "folder" and not top.is_zip:
        raise CourseError(f"the submissions must be a folder or a zip; got {str(path)!r}")
    try:
        entries = _inside(top)
        if top.is_zip:
            entries = _unwrapped(entries)
        if len(entries) > MOST_FILES:
            raise Refused(f"it holds over {MOST_FILES} files")
    except Refused as why:
        raise CourseError(f"{str(path)!r} is refused, and nothing was graded: {why}") from None
    entries = _with_downloads_opened(entries, _MOST_WRAPPERS, int(top.is_zip))
    if not entries:
        raise CourseError(f"there are no submissions in {str(path)!r}")

    known = _labels(entries)
    students: dict[str, list[tuple[Entry, Label | None]]] = {}
    for entry in sorted(entries, key=lambda entry: entry.name not in known):
        label = known.get(entry.name)
        if label or not known or not _is_paperwork(entry):
            students.setdefault(label.key if label else entry.name, []).append((entry, label))
    found = [_hand_in(key, own, assignment, stem) for key, own in students.items()]
    if len(found) == 1 and found[0].look and not known:
        hint = "If these are several students' files, grade the folder or zip that holds them."
        found = [replace(found[0], note=f"{found[0].note} {hint}")]
    return found


def _inside(entry: Entry) -> list[Entry]:
    return [inner for inner in entry.entries() if not inner.is_litter]


def _is_paperwork(entry: Entry) -> bool:
    return entry.kind == "file" and bool(_PAPERWORK.search(entry.name))


def _unwrapped(entries: list[Entry]) -> list[Entry]:
    """Zipping a folder puts that folder around its contents."""
    for _ in range(_MOST_WRAPPERS):
        work = [entry for entry in entries if not _is_paperwork(entry)]
        if len(work) != 1 or work[0].kind != "folder" or _labels(entries):
            break
        entries = _inside(work[0])
    return entries


def _with_downloads_opened(entries: list[Entry], levels: int, zips: int) -> list[Entry]:
    """In place of each folder or zip that is a course system's download, what it holds."""
    known = _labels(entries)
    alone = sum(not _is_paperwork(entry) for entry in entries) == 1
    opened = []
    for entry in entries:
        inside: list[Entry] = []
        opens = entry.kind == "folder" or (entry.is_zip and zips < DEEPEST_ZIP)
        if levels and opens and entry.name not in known:
            with contextlib.suppress(Refused):  # its own row will say why
                inside = _inside(entry)
        if inside and (alone or len(inside) == 1):
            inside = _with_downloads_opened(inside, levels - 1, zips + entry.is_zip)
        students = {
            label.key
            for label in _labels(inside).values()
            # One student's files of data, such as run_100_200_a.csv, are not a class.
            if label.system != CANVAS or re.search(r"(?i)\.(ipynb|zip)", label.original)
        }
        opened += inside if len(students) > 1 or (students and alone) else [entry]
    return opened


def _labels(entries: list[Entry]) -> dict[str, Label]:
    def text(name: str) -> str:
        try:
            line = by_name[name].read(_RECEIPT).split(b"\n")[0]
            return decoded(line)[0].removeprefix("\ufeff")
        except Refused:
            return ""

    by_name = {entry.name: entry for entry in entries}
    others = sum(not like_canvas(entry.name) and not _is_paperwork(entry) for entry in entries)
    return labels(list(by_name), others, text)


def _hand_in(
    key: str, own: list[tuple[Entry, Label | None]], assignment: str | None, stem: str
) -> HandIn:
    things = Belongings()
    for entry, label in own:
        path = composed(entry.name)
        if label is None and entry.kind != "folder" and not entry.is_zip:
            things.notebooks.append(Candidate(entry, path, path))  # whatever it is called
        elif label is None:
            things.add(Candidate(entry, path, ""))
        elif not label.receipt:
            things.add(Candidate(entry, path, label.original, label.attempt, label.upload))

    said = [label for _, label in own if label]
    last = max(said, key=lambda label: (label.attempt, label.upload), default=None)
    keys = tuple(dict.fromkeys(entry.name for entry, _ in own))
    row = HandIn(key, former_keys=keys)
    if last:
        name = last.name or max(label.name for label in said)
        row = replace(row, name=name, identifier=last.identifier, late=last.late)
    if not things.notebooks:
        held = _listed([*things.refused, *things.extras])
        return replace(row, _source=f"no notebook was found{': ' if held else ''}{held}")

    chosen, passed, doubt = choose(things.notebooks, assignment, stem)
    holder = chosen.path.partition("/")[0]
    notes = []
    if others := _listed([*things.refused, *passed, *things.extras]):
        notes.append(f"Chose {chosen.path}. Passed over {others}.")
    if stale := bool(last and chosen.attempt < last.attempt):
        notes.append(f"This is the attempt of {chosen.attempt}, which is not the last.")
    return replace(
        row,
        late=next((a.late for e, a in own if a and composed(e.name) == holder), ""),
        file=chosen.path,
        note=" ".join(notes),
        former_keys=tuple(sorted(keys, key=lambda name: composed(name) != holder)),
        look=doubt or stale or bool(things.refused),
        _source=chosen,
    )


def _listed(reasons: list[tuple[str, str]]) -> str:
    named = [f"{path} ({why})" for path, why in reasons[:_MOST_NAMED]]
    more = len(reasons) - len(named)
    return "; ".join([*named, f"and {more} more"] if more else named)
