"""The book's Sphinx extension, named in ``_config.yml``."""

import gc
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config

from hydrobook._machine import cores
from hydrobook.book import (
    _boxes,
    _breaks,
    _docstrings,
    _execute,
    _formula_sheet,
    _index,
    _numbering,
    _pdf,
    _scoreboard,
    reader,
)
from hydrobook.book._pdf import pdf
from hydrobook.course.masters import make
from hydrobook.exercises import machinery as practice
from hydrobook.explorers import bench
from hydrobook.explorers import machinery as exploring

__all__ = ["pdf", "setup"]

_SCOREBOARD = "chapters/reference/scoreboard"
_TABLES = "practice-tables.js"
_runs = _execute.Runs()
_executed: dict[str, str] = {}  # notebooks that have run, until Sphinx reads them


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the extension to a build."""
    # Sphinx unpickles every page on each build, and the collector's default slows that greatly.
    gc.set_threshold(200_000)
    app.setup_extension("sphinx.ext.autodoc")
    app.connect("config-inited", _configure)
    app.connect("env-get-outdated", _execute.outdated)
    app.connect("env-before-read-docs", _outdate_gathered_pages, priority=400)
    app.connect("env-before-read-docs", _run_notebooks)
    app.connect("source-read", _fill_in)
    app.connect("env-updated", _runs.stop)
    app.connect("build-finished", _runs.stop)
    app.connect("env-updated", _write_on_all_cores)
    app.connect("autodoc-process-docstring", _docstrings.list_parameters)
    app.connect("build-finished", _offer_assignments)
    app.connect("build-finished", _write_tables)
    app.connect("doctree-read", _keep_data_out_of_search)
    app.connect("doctree-read", _breaks.tie_units)
    app.connect("doctree-resolved", _breaks.tie_stops)
    app.connect("doctree-read", _boxes.fold_record)
    app.connect("doctree-resolved", _breaks.let_formulas_break)
    app.connect("doctree-resolved", _numbering.number_exercises)
    app.add_directive("book-index", _index.Directive)
    app.add_env_collector(_index.Collector)
    app.connect("doctree-resolved", _index.resolve)
    app.connect("html-page-context", _drop_thebe, priority=900)
    app.add_css_file("print.css", priority=600, media="print")
    app.add_css_file("hydrobook.css")
    app.add_css_file("page.css")
    app.add_js_file("page.js")
    app.add_css_file("explorer.css")
    app.add_js_file("explorer.js")
    app.add_js_file("autoplay.js")
    app.add_css_file("bench.css")
    app.add_js_file("bench.js")
    app.add_css_file("practice.css")
    for script in (_TABLES, "reading.js", "practice.js", "progress.js"):
        app.add_js_file(script)
    app.add_css_file("verdicts.css")
    app.add_js_file("scoreboard.js")
    app.add_css_file("reference.css")
    return {"parallel_read_safe": True, "parallel_write_safe": True}


def _configure(_app: Sphinx, config: Config) -> None:
    config.html_static_path += [
        str(Path(__file__).parent / "static"),
        str(exploring.STATIC),
        str(bench.STATIC),
        str(practice.STATIC),
    ]
    config.nb_execution_mode = "off"  # a second run would put widgets in place of the explorers
    config.html_use_index = False  # the book has an index of its own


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


def _write_on_all_cores(app: Sphinx, _env: Any) -> None:
    """Jupyter Book has no option for it. Sphinx does it by forking, which only Linux does well."""
    safe = all(extension.parallel_write_safe for extension in app.extensions.values())
    if safe and sys.platform == "linux":
        app.parallel = cores()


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


def _keep_data_out_of_search(_app: Sphinx, doctree: nodes.document) -> None:
    for node in doctree.findall(nodes.raw):
        if node.astext().startswith(('<div class="hb-explorer', '<div class="hb-bench')):
            node["classes"].append("no-search")


def _offer_assignments(app: Sphinx, error: Exception | None) -> None:
    """Put each master's student version, and nothing else of it, beside the page of links."""
    if error or app.builder.name != "html":
        return
    for master in Path(app.srcdir).glob("chapters/assignments/*.ipynb"):
        target = Path(app.outdir, master.relative_to(app.srcdir))
        if not target.exists() or target.stat().st_mtime != master.stat().st_mtime:
            with tempfile.TemporaryDirectory() as scratch:
                make(master, Path(scratch, "made"), run_tests=False)
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(Path(scratch, "made", "student", master.name), target)
            os.utime(target, ns=(master.stat().st_atime_ns, master.stat().st_mtime_ns))


def _write_tables(app: Sphinx, error: Exception | None) -> None:
    """The one script that changes with the book's contents, so that no page need be rebuilt."""
    if not error and app.builder.format == "html":
        titles = vars(app.env).get("hydrobook_exercises", {})
        contents = {page: titles[page] for page in sorted(app.env.found_docs) if titles.get(page)}
        Path(app.outdir, "_static", _TABLES).write_text(practice.tables_script(contents), "utf-8")


def _drop_thebe(
    _app: Sphinx, _page: str, _template: str, context: dict[str, Any], _doctree: object
) -> None:
    """Jupyter Book always loads Thebe, which needs a server and declares its names twice."""
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            asset
            for asset in context[kind]
            if "thebe" not in f"{asset.filename} {asset.attributes}".lower()
        ]
