"""What Sphinx reads for a page: a notebook newly run, or a page gathered from the others."""

import json
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from hydrobook.book import _execute, _formula_sheet, _index, _pdf, _scoreboard, reader

_SCOREBOARD = "chapters/reference/scoreboard"
_runs = _execute.Runs()
_executed: dict[str, str] = {}  # notebooks that have run, until Sphinx reads them


def connect(app: Sphinx) -> None:
    app.connect("env-get-outdated", _execute.outdated)
    app.connect("env-before-read-docs", _outdate_gathered_pages, priority=400)
    app.connect("env-before-read-docs", _run_notebooks)
    app.connect("source-read", _fill_in)
    app.connect("env-updated", _runs.stop)
    app.connect("build-finished", _runs.stop)


def _outdate_gathered_pages(_app: Sphinx, env: Any, pages: list[str]) -> None:
    """A page that is made from the others is out of date once any of them, or the contents, is."""
    if pages:
        gathered = {_SCOREBOARD, _formula_sheet.PAGE, _index.PAGE} & env.found_docs
        pages += sorted(gathered - set(pages))


def _run_notebooks(app: Sphinx, env: Any, pages: list[str]) -> None:
    """Start them, and have Sphinx read first what need not wait for them."""
    vars(env).setdefault("hydrobook_verdicts", {})
    vars(env).setdefault("hydrobook_exercises", {})
    paths = {page: Path(env.doc2path(page)) for page in pages}
    notebooks = {page: path for page, path in paths.items() if path.suffix == ".ipynb"}
    _runs.start(notebooks, app.builder.format == "html")
    pages.sort(key=lambda page: (page == _SCOREBOARD, page in notebooks))
    if app.parallel > 1:  # a reader in another process could not wait for them
        for page in notebooks:
            _take_notebook(env, page)


def _take_notebook(env: Any, page: str) -> None:
    notebook = _runs.take(page)
    env.hydrobook_verdicts[page] = _scoreboard.gather(page, notebook)
    env.hydrobook_exercises[page] = reader.exercise_titles(notebook)
    _executed[page] = json.dumps(notebook)


def _fill_in(app: Sphinx, page: str, source: list[str]) -> None:
    env: Any = app.env
    if page in _runs:
        _take_notebook(env, page)
    if page in _executed:
        source[0] = _executed.pop(page)
    elif page == _SCOREBOARD:
        rows = [row for name in _in_order(env) for row in env.hydrobook_verdicts.get(name, [])]
        source[0] = source[0].replace(_scoreboard.PLACE, _scoreboard.markdown(rows))
    elif page == _formula_sheet.PAGE:
        sheet = _formula_sheet.markdown({name: Path(env.doc2path(name)) for name in _in_order(env)})
        source[0] = source[0].replace(_formula_sheet.PLACE, sheet)
    elif Path(app.env.doc2path(page)).suffix == ".md":
        source[0] = reader.linked(source[0])


def _in_order(env: Any) -> list[str]:
    """The book's pages. Those that a glob brings in are not in the map, and come last."""
    pages = dict.fromkeys([*map(_pdf.page_name, env.external_site_map), *sorted(env.found_docs)])
    return [page for page in pages if page in env.found_docs]
