"""Read a built site: its pages in order, and the parts that they belong to."""

import re
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

import yaml
from bs4 import BeautifulSoup
from sphinx_external_toc.parsing import parse_toc_yaml


class WebPage(NamedTuple):
    url: str
    html: str
    part: str  # its caption in _toc.yml, if it has one


class Site(NamedTuple):
    title: str
    author: str
    pages: list[WebPage]


def page_name(entry: str) -> str:
    """An entry of ``_toc.yml`` may have its file's suffix, or a dot that is none."""
    return re.sub(r"\.(ipynb|md|rst)$", "", entry)


def read_site(book: Path) -> Site:
    """The pages of a built book, as a reader meets them by going on to the next."""
    root, folder = parse_toc_yaml(book / "_toc.yml").root, (book / "_build/html").resolve()
    captions = {
        f"{page_name(entry)}.html": tree.caption or ""
        for tree in root.subtrees
        for entry in tree.items
        if isinstance(entry, str)  # a file or a glob, and no outside address
    }
    path, part, pages = folder / f"{page_name(root.docname)}.html", "", []
    while True:
        html = path.read_text("utf-8")
        pages.append(WebPage(path.as_uri(), html, part))
        head = BeautifulSoup(html.partition("</head>")[0], "html.parser")
        if not (link := head.select_one("link[rel=next]")):
            break
        path = (path.parent / unquote(str(link["href"]))).resolve()
        name = path.relative_to(folder).as_posix()
        # A chapter's own sections stay in its part.
        part = next((captions[entry] for entry in captions if fnmatchcase(name, entry)), part)
    file = book / "_config.yml"
    config = (file.is_file() and yaml.safe_load(file.read_text("utf-8"))) or {}
    return Site(str(config.get("title") or ""), str(config.get("author") or ""), pages)
