"""The book's Sphinx extension, named in ``_config.yml``."""

import gc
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
from hydrobook.book import _boxes, _breaks, _docstrings, _index, _numbering, _sources
from hydrobook.book._pdf import pdf
from hydrobook.course.masters import make
from hydrobook.exercises import machinery as practice
from hydrobook.explorers import bench
from hydrobook.explorers import machinery as exploring

__all__ = ["pdf", "setup"]

_TABLES = "practice-tables.js"


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the extension to a build."""
    # Sphinx unpickles every page on each build, and the collector's default slows that greatly.
    gc.set_threshold(200_000)
    app.setup_extension("sphinx.ext.autodoc")
    app.connect("config-inited", _configure)
    _sources.connect(app)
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


def _write_on_all_cores(app: Sphinx, _env: Any) -> None:
    """Jupyter Book has no option for it. Sphinx does it by forking, which only Linux does well."""
    safe = all(extension.parallel_write_safe for extension in app.extensions.values())
    if safe and sys.platform == "linux":
        app.parallel = cores()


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
