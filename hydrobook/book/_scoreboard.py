"""Gather the verdicts that the chapters record, and write the scoreboard from them."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from html import escape
from typing import Any

from docutils.nodes import make_id
from nbformat import NotebookNode

from hydrobook.checks import AGAINST, QUESTIONS, VERDICT_MIME
from hydrobook.notebook import table

PLACE = "<!-- scoreboard -->"
Row = dict[str, Any]

# From the best word to the worst, for either question
_ORDER = (
    "follows",
    "holds",
    "approximation",
    "rough",
    "misread in the transcription",
    "misprint or misreading",
    "not reproduced",
    "slip",
    "refuted",
    "undecided",
)


def gather(page: str, notebook: NotebookNode) -> list[Row]:
    """The verdicts of a notebook that has run. Each gets a box, and an anchor to link to."""
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    title = re.search(r"^# (.+)", prose, re.M)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    rows: list[Row] = []
    for data in (output.data for output in outputs if VERDICT_MIME in output.get("data", {})):
        anchor = make_id(f"verdict {page} {len(rows) + 1}")
        row = {**data[VERDICT_MIME], "anchor": anchor, "chapter": title[1] if title else page}
        data["text/markdown"] = _div(f"hb-verdict {_colour(row)}", data["text/markdown"], anchor)
        rows.append(row)
    return rows


def markdown(rows: list[Row]) -> str:
    """The key results; the totals of each question; then every row, under a filter."""
    if not rows:
        return "No chapter has recorded a verdict."
    return "\n\n".join([*_key_results(rows), *_totals(rows), *_every_result(rows)])


def _key_results(rows: list[Row]) -> Iterable[str]:
    key = _grouped([row for row in rows if row["key"]], lambda row: row["text"])
    if key:
        yield "## The results that matter"
    for text, found in key.items():
        yield f"### {_plain(text)}"
        for row in found:
            verdict = f"***{row['verdict'].capitalize()}.*** {_plain(row['says'])}"
            yield _div(f"hb-key {_colour(row)}", f"**{_link(row)}**\\\n{verdict}\\\n{_origin(row)}")


def _totals(rows: list[Row]) -> Iterable[str]:
    for question, asked in _by_question(rows).items():
        authors = _grouped(sorted(asked, key=lambda row: bool(row["whose"])), _author)
        words = sorted({row["verdict"]: row for row in asked}.values(), key=_rank)
        counts = [Counter(row["verdict"] for row in found) for found in authors.values()]
        cells = [[_word(row), *(count[row["verdict"]] for count in counts)] for row in words]
        cells.append(["all", *(count.total() for count in counts)])
        yield f"## {question}"
        # The table says the same as the bars, for those who cannot see them.
        bars = "".join(_bar(author, found) for author, found in authors.items())
        yield f'<div class="hb-bars" aria-hidden="true">{bars}</div>'
        yield _div("hb-totals", table(cells, ["Verdict", *map(_plain, authors)]).markdown)


def _every_result(rows: list[Row]) -> Iterable[str]:
    texts = _grouped(rows, lambda row: row["text"])
    choices = {
        "text": list(texts),
        "question": list(_by_question(rows)),
        "verdict": list(dict.fromkeys(row["verdict"] for row in sorted(rows, key=_rank))),
    }
    yield "## Every result"
    selects = "".join(_select(name, options) for name, options in choices.items())
    yield f'<form class="hb-filter" hidden>{selects}<output></output></form>'
    for text, of_text in texts.items():
        for question, found in _by_question(of_text).items():
            cells = [[f"{_link(r)}<br>{_origin(r)}", _word(r), r["error"]] for r in found]
            yield (
                f'<div class="hb-results" data-text="{escape(text)}" '
                f'data-question="{escape(question)}">'
            )
            yield f"```{{rubric}} {_plain(text)}: {question[0].lower()}{question[1:]}\n```"
            yield table(cells, ["Result", "Verdict", "Worst error"]).markdown
            yield "</div>"


def _select(name: str, options: list[str]) -> str:
    listed = "".join(f"<option>{escape(option)}</option>" for option in options)
    return (
        f'<label>{name.title()} <select name="{name}"><option value="">all</option>{listed}'
        "</select></label>"
    )


def _bar(author: str, rows: list[Row]) -> str:
    parts = "".join(
        f'<i class="{_colour(found[0])}" style="flex-grow: {len(found)}" '
        f'title="{verdict}: {len(found)}"></i>'
        for verdict, found in _grouped(sorted(rows, key=_rank), lambda row: row["verdict"]).items()
    )
    return f"<span>{escape(author)}</span><div>{parts}</div>"


def _author(row: Row) -> str:
    return "Others, as reported" if row["whose"] else row["text"]


def _origin(row: Row) -> str:
    whose = [f"claimed by {row['whose']}"] * bool(row["whose"])
    against = [AGAINST[row["against"]]] if row["against"] in AGAINST else []
    return f"<small>{_plain(' · '.join([row['chapter'], *whose, *against]))}</small>"


def _colour(row: Row) -> str:
    """The classes by which ``verdicts.css`` colours a verdict."""
    question = "nature" if row["against"] in ("theory", "measurement") else row["against"]
    return f"hb-{question} hb-{row['verdict'].split()[0]}"


def _word(row: Row) -> str:
    return f'<span class="hb-word {_colour(row)}">{row["verdict"]}</span>'


def _link(row: Row) -> str:
    return f"[{_plain(row['result'])}](#{row['anchor']})"


def _plain(text: str) -> str:
    """Text that Markdown leaves as it is, but for any formula between dollars."""
    return re.sub(r"\$[^$|]+\$|([|\[\]<*_`\\])", lambda m: f"\\{m[1]}" if m[1] else m[0], text)


def _div(classes: str, body: str, anchor: str = "") -> str:
    return f"({anchor})=\n" * bool(anchor) + f"````{{div}} {classes}\n{body}\n````"


def _rank(row: Row) -> int:
    return _ORDER.index(row["verdict"])


def _by_question(rows: list[Row]) -> dict[str, list[Row]]:
    groups = _grouped(rows, lambda row: QUESTIONS[row["against"]])
    return {question: groups[question] for question in QUESTIONS.values() if question in groups}


def _grouped(rows: list[Row], key: Callable[[Row], str]) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    return groups
