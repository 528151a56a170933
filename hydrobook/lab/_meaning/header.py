"""Which columns hold the flow, the loss and the sizes of the rig, and in what units."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from hydrobook._lab_options import FLOWS, LOSSES, ROLES, SIZES
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.kinds import PASSED_OVER, kind_of
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.twins import other_pipes
from hydrobook.tables import tidy

_WAYS = (("flow",), ("velocity",), ("volume", "time"), ("mass", "time"))
_LOSS_WAYS = (("head",), ("pressure",), ("upstream", "downstream"))
Kinds = defaultdict[str, list[Column]]


class NoHeader(LabFileError):
    """This row is not a usable header. `likeness` says how nearly it is one."""

    def __init__(self, message: str, likeness: int) -> None:
        super().__init__(message)
        self.likeness = likeness


@dataclass(frozen=True)
class Plan:
    """The columns of each kind, and how wide the header is."""

    kinds: Kinds
    width: int

    def of(self, *kinds: str) -> list[Column]:
        return [column for kind in kinds for column in self.kinds.get(kind, ())]

    @property
    def readings(self) -> list[Column]:
        """The columns of flow and of loss."""
        return self.of(*FLOWS, *LOSSES)


def choose_columns(columns: list[Column], request: Request) -> Plan:
    """What each column is, if these are the headings of a table."""
    named = {role: _named(columns, name) for role, name in request.names.items()}
    taken = [column.index for chosen in named.values() for column in chosen]
    ignored = [_named(columns, name) for name in request.ignore]
    kinds: Kinds = defaultdict(list)
    others = other_pipes(columns, named)
    for column in columns:
        if column.index not in taken:
            kind = "ignored" if any(column in each for each in ignored) else kind_of(column)
            kinds["ignored" if kind in named or column in others else kind].append(column)
    kinds.update(named)
    _follow_units(kinds, request)
    for ways in (_WAYS, _LOSS_WAYS):
        _narrow(kinds, ways, request)

    likeness = sum(any(kinds[role] for role in group) for group in (FLOWS, LOSSES))
    for role, chosen in named.items():
        if not chosen:
            asked = f"{shown(request.names[role])} of --{role}-column"
            raise NoHeader(f"found no column {asked} among {_listed(columns)}", likeness)
        if len(chosen) > 1 and role != "time":
            raise NoHeader(choice([(role, column) for column in chosen]), likeness + 1)
    if not any(kinds[role] for role in ("flow", "velocity", "time")):
        raise NoHeader(_none("flow or velocity or volume with time", FLOWS, columns), likeness)
    _require_loss(kinds, columns, likeness)
    if len(set(taken)) < len(taken):
        raise NoHeader("one column cannot serve twice: check the --...-column options", likeness)
    for name, chosen in zip(request.ignore, ignored, strict=True):
        if not chosen and not str(name).strip().isdecimal():
            raise NoHeader(f"--ignore-column {shown(name)} is not among {_listed(columns)}", 3)
    kinds["ignored"] += [
        Column(int(name) - 1)
        for name, chosen in zip(request.ignore, ignored, strict=True)
        if not chosen
    ]
    for role in ROLES:
        kinds[role] = [_with_unit(role, column, kinds[role], request) for column in kinds[role]]
    _require_units(kinds, likeness + 1)
    return Plan(kinds, len(columns))


def choice(pairs: Sequence[tuple[str, Column]], why: str = "") -> str:
    """The question which of these columns to use."""
    listed = " and ".join(str(column) for _, column in pairs)
    options = " or ".join(f"--{role}-column {column.index + 1}" for role, column in pairs)
    return f"more than one column could serve, {listed}{why}: choose {options}"


def _named(columns: list[Column], name: str | int) -> list[Column]:
    text = tidy(name).lower()
    if text.isdecimal() and (numbered := [c for c in columns if text == str(c.index + 1)]):
        return numbered
    if found := [c for c in columns if text in (c.heading.lower(), c.words)]:
        return found
    return [c for part in text.split(",") for c in _named(columns, part)] if "," in text else []


def _follow_units(kinds: Kinds, request: Request) -> None:
    """A unit given as an option says which role a doubtful heading has."""
    for role, other in (("head", "pressure"), ("pressure", "head")):
        if role in request.units and not kinds[role]:
            if other not in request.names and other not in request.units:
                kinds[role] = [c for c in kinds[other] if c.unit is None]
                kinds[other] = [c for c in kinds[other] if c.unit is not None]
            if not any(kinds[loss] for loss in LOSSES):
                kinds[role], kinds["gradient"] = kinds["gradient"], []


def _narrow(kinds: Kinds, ways: Sequence[tuple[str, ...]], request: Request) -> None:
    """Keep the columns of the ways that are complete, or of those that the options choose."""
    asked = [way for way in ways if any(role in request.names for role in way)]
    asked = [way for way in asked if way[0] in request.names] or asked
    whole = [way for way in asked or ways if all(kinds[role] for role in way)]
    if not asked:
        whole = [way for way in whole if way[0] in request.units] or whole
    keep = {role for way in whole or asked or ways for role in way}
    for role in {role for way in ways for role in way} - keep:
        kinds["spare"] += kinds.pop(role, [])
    if ways is _LOSS_WAYS and (asked or any(kinds[role] for role in ("head", "pressure"))):
        if kinds["tapping"] and not asked:
            kinds["spare"] += kinds.pop("upstream", []) + kinds.pop("downstream", [])
        kinds["spare"] += kinds.pop("tapping", [])


def _require_loss(kinds: Kinds, columns: list[Column], likeness: int) -> None:
    up, down = kinds["upstream"], kinds["downstream"]
    if kinds["head"] or kinds["pressure"]:
        if len(up) > 1 or len(down) > 1:
            kinds["spare"] += kinds.pop("upstream") + kinds.pop("downstream")
    elif ends := sorted(up + down + kinds["tapping"], key=lambda column: column.index):
        if not len(up) == len(down) == 1 or kinds["tapping"]:
            raise NoHeader(
                f"the loss is the difference of two tappings, and there is {_listed(ends, True)}: "
                "name the pipe's two with --upstream-column and --downstream-column, or a column "
                "that is itself the loss with --head-column or --pressure-column",
                likeness + (len(ends) > 1),
            )
    elif gradients := kinds["gradient"]:
        raise NoHeader(
            f"{gradients[0]} seems to be a loss per length: give the unit of the loss alone with "
            "--head-unit or --pressure-unit, and the length that it is for, such as 1m, as "
            "--length (for a plain ratio, --head-unit m --length 1m)",
            likeness + 2,
        )
    else:
        passed = [
            f"; {column} seems to be {PASSED_OVER[kind]}"
            for kind in ("elsewhere", "derived")
            for column in kinds[kind]
            if column.is_in("head", "pressure")
        ]
        raise NoHeader(_none("head or pressure", LOSSES, columns) + "".join(passed[:3]), likeness)


def _with_unit(role: str, column: Column, fellows: list[Column], request: Request) -> Column:
    """An option's unit is for the columns that lack one, or else for all of its role."""
    keys = [role, *LOSSES] if role in LOSSES[2:] and not column.is_in(role) else [role]
    given = next((request.units[key] for key in keys if key in request.units), None)
    if given is None or (_is_clear(role, column) and not all(_is_clear(role, c) for c in fellows)):
        return column
    unit, factor = given
    return replace(column, unit=unit, factor=column.factor if factor is None else factor)


def _is_clear(role: str, column: Column) -> bool:
    return column.is_in(role) and column.factor is not None


def _require_units(kinds: Kinds, likeness: int) -> None:
    for role in ROLES:
        for column in kinds[role]:
            skip = f"; if it does not matter, give --ignore-column {column.index + 1}"
            if not column.is_in(role) and role not in SIZES:
                what = "head or pressure" if role in LOSSES[2:] else role
                mercury = role in LOSSES and words.MERCURY.search(column.heading.lower())
                raise NoHeader(
                    f"{column} has no single, known unit of {what}: give one with --{role}-unit"
                    + (", and --manometer mercury" if mercury else "")
                    + (skip if len(Plan(kinds, 0).readings) > 2 else ""),
                    likeness,
                )
            if column.factor is None:
                raise NoHeader(
                    f"the factor in {column} may multiply or divide: say what a reading of 1 "
                    f"stands for, as in --{role}-unit '1e-3 {ROLES[role][0].replace('**', '')}'",
                    likeness,
                )


def _listed(columns: list[Column], numbered: bool = False) -> str:
    headings = [str(c) if numbered else shown(c.heading) for c in columns if c.heading]
    return ", ".join(headings[:12]) or "nothing"


def _none(what: str, roles: Sequence[str], columns: list[Column]) -> str:
    options = " or ".join(f"--{role}-column" for role in roles[:2])
    pair = "--volume-column" if roles is FLOWS else "--upstream-column"
    return (
        f"found no column of {what} among {_listed(columns)}: name it with {options}, or two "
        f"with {pair} and --{roles[-1]}-column"
    )
