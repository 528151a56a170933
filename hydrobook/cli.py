"""The ``hydrobook`` command. Each subcommand imports what it needs, so that help comes at once."""

import argparse
import io
import os
import shlex
import signal
import sys
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path
from typing import Any

from hydrobook._init import init
from hydrobook._lab_options import OPTIONS, ROLES, SIZES, TOLERANCES
from hydrobook._messages import Refusal, printable

__all__ = ["main"]

# Abbreviations that later options would have made ambiguous: the shortest form of each
_ABBREVIATIONS = {
    "fit": {
        "--den": "--density",
        "--di": "--diameter",
        "--l": "--length",
        "--te": "--temperature",
        "--vi": "--viscosity",
    },
    "grade": {"--m": "--memory-limit"},
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    parser = argparse.ArgumentParser(prog="hydrobook", description="Tools that go with the book.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    _add_book(commands)
    _add_fit(commands)
    _add_course(commands)
    options = vars(parser.parse_args(_spelt_out(sys.argv[1:] if arguments is None else arguments)))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        options.pop("run")(**options)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except ModuleNotFoundError as error:
        extra = "pdf" if str(error.name).startswith(("playwright", "pypdf")) else "book"
        return _fail(f"this needs {error.name}: install hydrobook with its [{extra}] extra")
    except (Refusal, OSError) as error:
        return _fail(str(error))
    except KeyboardInterrupt:
        return _fail("interrupted", 130)
    return 0


def _spelt_out(arguments: Sequence[str]) -> list[str]:
    """The arguments, with each of the `_ABBREVIATIONS` in full."""
    words = list(arguments)
    known = _ABBREVIATIONS.get(words[0], {}) if words else {}
    for place, word in enumerate(takewhile(lambda word: word != "--", words)):
        name, equals, value = word.partition("=")
        for shortest, option in known.items():
            if name.startswith(shortest) and option.startswith(name):
                words[place] = option + equals + value
    return words


def _fail(message: str, status: int = 1) -> int:
    print(f"hydrobook: {message}", file=sys.stderr)
    return status


def _add_book(commands: Any) -> None:
    about = "Copy the book's notebooks and configuration into a folder. Nothing is overwritten."
    parser = commands.add_parser("init", help=about, description=about)
    parser.set_defaults(run=_init)
    parser.add_argument("folder", type=Path, metavar="DIR")

    about = "Build a book and print it as a PDF, with Chromium."
    parser = commands.add_parser("pdf", help=about, description=about)
    parser.set_defaults(run=_pdf)
    parser.add_argument("book", type=Path, metavar="DIR", help="the folder that holds _toc.yml")
    parser.add_argument("--out", required=True, type=Path, metavar="FILE")
    parser.add_argument("--overwrite", action="store_true", help="replace the file if it exists")


def _init(folder: Path) -> None:
    quoted = f'"{folder}"' if os.name == "nt" else shlex.quote(str(folder))
    print(f"{len(init(folder))} files written. To read: jupyter lab {quoted}")
    print(f"To build: jupyter-book build {quoted}")


def _pdf(**options: Any) -> None:
    from hydrobook.book import pdf

    pdf(**options)
    print(options["out"])


def _add_fit(commands: Any) -> None:
    about = "Find Re and f in a pipe-friction lab file, and fit the laws of friction."
    parser = commands.add_parser("fit", help=about, description=about)
    parser.set_defaults(run=_fit)
    add = parser.add_argument
    add("file", type=Path, help="CSV, TSV or xlsx: flow against head loss or pressure drop")
    for name in SIZES:
        _add_option(parser, name)
    add("--json", dest="as_json", action="store_true", help="print one JSON object, in SI")
    add("--plot", type=Path, metavar="FILE", help="save a Moody chart as .png, .svg or .pdf")
    add("--overwrite", action="store_true", help="let --plot replace a file")
    about = "Each is one standard uncertainty of a single reading, with its unit or in per cent."
    add = parser.add_argument_group("error bars", about).add_argument
    for name, (_, example) in TOLERANCES.items():
        add(f"--{name}-tolerance", metavar="SIZE", help=f"such as {example} or 2%%")
    doubts = parser.add_argument_group("when the file leaves a doubt")
    for name in OPTIONS:
        if name not in SIZES:
            _add_option(doubts, name)
    add = doubts.add_argument
    for role in ROLES:
        add(f"--{role}-column", metavar="NAME", help="its heading, or its number from 1")
        add(f"--{role}-unit", metavar="UNIT")


def _add_option(parser: Any, name: str) -> None:
    action = "append" if name == "ignore_column" else "store"
    about = OPTIONS[name].replace("%", "%%")
    parser.add_argument(f"--{name.replace('_', '-')}", action=action, help=about)


def _fit(file: Path, as_json: bool, plot: Path | None, overwrite: bool, **options: Any) -> None:
    from hydrobook import lab

    tolerances = {name: options.pop(f"{name}_tolerance") for name in TOLERANCES}
    result = lab.fit(file, tolerances=tolerances, **options)
    if plot:
        if plot.exists() and plot.samefile(file):
            raise lab.LabFileError("--plot names the lab file itself")
        result.plot(plot, overwrite)
    (result.write_json if as_json else result.write_report)(sys.stdout)
    sys.stdout.flush()
    for remark in (result.reading() if as_json else []) + result.remarks():
        print(remark, file=sys.stderr)


def _add_course(commands: Any) -> None:
    name = "one of the book's assignments, or the path of your own master notebook"
    about = "Write an assignment's student notebook and its autograder."
    parser = commands.add_parser("assign", help=about, description=about)
    parser.set_defaults(run=_assign)
    parser.add_argument("name", help=name)
    parser.add_argument("--out", required=True, type=Path, metavar="DIR")
    parser.add_argument("--overwrite", action="store_true", help="replace files that exist")
    _add_briefs(parser)

    about = "Grade a folder of submissions. This runs the students' code with your rights."
    parser = commands.add_parser("grade", help=about, description=about)
    parser.set_defaults(run=_grade)
    add = parser.add_argument
    add("name", help=f"{name} or autograder zip")
    add("submissions", type=Path, help="a folder or zip, such as a course system's download")
    add("--out", required=True, type=Path, metavar="FILE", help="such as grades.csv")
    add("--update", action="store_true", help="take in marks, and grade what is new or changed")
    add("--overwrite", action="store_true", help="grade all again; marks and a copy are kept")
    add("--marks", action="append", type=Path, metavar="FILE", help="saved by the marking page")
    add("--jobs", type=int, help="how many at once (default: all cores)")
    add("--time-limit", type=float, default=120, metavar="S", help="for each (default: 120)")
    add("--cell-limit", type=float, metavar="S", help="for a cell or test (default: a quarter)")
    add("--memory-limit", type=float, default=2000, metavar="MB", help="for each (default: 2000)")
    _add_briefs(parser)

    about = "Put the totals into a file that Canvas or Moodle imports."
    parser = commands.add_parser("export", help=about, description=about)
    parser.set_defaults(run=_export)
    add = parser.add_argument
    add("grades", type=Path, help="such as grades.csv")
    add("gradebook", type=Path, help="Canvas's gradebook or Moodle's grading worksheet, as CSV")
    add("--out", required=True, type=Path, metavar="FILE")
    add("--column", metavar="NAME", help="the gradebook's column for this assignment")
    add("--overwrite", action="store_true", help="replace the file if it exists")


def _add_briefs(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("to give each student design data of their own").add_argument
    add("--class-list", type=Path, metavar="FILE", help="the students, as CSV")
    add("--seed", metavar="SECRET", help="the same for assign and grade")


def _assign(**options: Any) -> None:
    from hydrobook import course

    print(*course.assign(**options), sep="\n")


def _grade(**options: Any) -> None:
    from hydrobook import course

    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        rows = course.grade(**options)
    except KeyboardInterrupt:
        print("The finished grades are kept. The same command goes on from them.", file=sys.stderr)
        raise
    finally:
        signal.signal(signal.SIGTERM, before)
    statuses = rows.status[rows.status != ""].value_counts()
    print(f"{options['out']}:", ", ".join(f"{n} {status}" for status, n in statuses.items()))
    if rows.attrs["copy"]:
        print(f"The old grades are kept as {rows.attrs['copy']}")
    waiting = [f"{n} in {question!r}" for question, n in rows.attrs["unmarked"].items() if n]
    print(f"{rows.attrs['page']}: answers still to mark: {', '.join(waiting) or 'none'}")
    look = [f"{who}: {' | '.join(remarks)}" for who, remarks in rows.attrs["look"]]
    print(f"Need a look ({len(look)}):" if look else "Nobody needs a look.")
    for line in look:
        print(" ", printable(line))


def _export(**options: Any) -> None:
    from hydrobook import course

    print(course.export(**options))
