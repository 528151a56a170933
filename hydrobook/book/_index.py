"""The book's index: its entries are typed, and the build finds the passage that each leads to.

The ``book-index`` directive holds one entry to a line, and a subentry is indented::

    Manometer: foundations/balances, air/wind-reservoir "mercury manometer"
      water: draught/one-law "water manometer"
    Piezometer: see Standpipe

A locator names a page, and the words to seek there. Without words it seeks the entry's own, up to
any comma or bracket. It leads to the first passage that sets them in bold or italics; failing that,
to the first heading that has them; and failing that, to their first mention. Exercises and the
record are not searched. Words that are not found are a warning. A page that is not in the book is
passed over, and so is an entry that then has nothing left.
"""

import itertools
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from typing import Any, NamedTuple

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.environment.collectors import EnvironmentCollector
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

from hydrobook.book._boxes import RECORD

PAGE = "chapters/reference/book-index"

_LOCATOR = r'([\w/-]+)(?: "([^"]+)")?'
_ENTRY = re.compile(
    rf"(?P<indent> *)(?P<term>[^:]+):(?: (?!see )(?P<locators>{_LOCATOR}(?:, {_LOCATOR})*))?"
    r"(?:;? see (?:also )?(?P<see>.+))?"
)
_UNSEARCHED = {"exercise", "solution", "cell"}  # classes
_PLAIN = str.maketrans("\N{NO-BREAK SPACE}\n\u2019\u2013", "  '-")

_logger = logging.getLogger(__name__)


@dataclass
class Entry:
    term: str
    locators: list[tuple[str, str]]  # a page, and the words to seek there
    see: list[str]
    subentries: list["Entry"] = field(default_factory=list)


class Passage(NamedTuple):
    """A heading or a paragraph. Its texts are folded, ready to be searched."""

    anchor: str
    section: str
    stressed: str = ""
    heading: str = ""
    text: str = ""


def parse(lines: list[str]) -> list[Entry]:
    """The entries that the directive's lines state."""
    entries: list[Entry] = []
    for line in filter(str.strip, lines):
        found = _ENTRY.fullmatch(line.rstrip())
        if not found or (found["indent"] and not entries):
            raise ValueError(f"{line!r} is not of the form 'Term: folder/page \"words\", …'")
        own = re.split(r",| \(", found["term"])[0]
        locators = [
            (f"chapters/{page}", words or own)
            for page, words in re.findall(_LOCATOR, found["locators"] or "")
        ]
        entry = Entry(found["term"], locators, found["see"].split("; ") if found["see"] else [])
        (entries[-1].subentries if found["indent"] else entries).append(entry)
    terms = [entry.term for entry in entries]
    for entry in entries:
        if terms.count(entry.term) > 1:
            raise ValueError(f"the index has {entry.term!r} twice")
        for term in (term for each in (entry, *entry.subentries) for term in each.see):
            if term not in terms:
                raise ValueError(f"{entry.term!r} refers to {term!r}, which is not in the index")
    return entries


def passages(doctree: nodes.Element) -> Iterator[Passage]:
    """The prose of a page or a section, in order. Each paragraph is given an anchor."""
    count = itertools.count(1)

    def within(parent: nodes.Element, section: str) -> Iterator[Passage]:
        for node in parent.children:
            if not isinstance(node, nodes.Element) or _UNSEARCHED & set(node["classes"]):
                continue
            if isinstance(node, nodes.section):
                if (title := node[0].astext()) != RECORD:
                    yield Passage(node["ids"][0], title, heading=_folded(title))
                    yield from within(node, title)
            elif isinstance(node, nodes.paragraph | nodes.list_item | nodes.table):
                node["ids"].append(f"passage-{next(count)}")
                marks = node.findall(lambda mark: isinstance(mark, nodes.strong | nodes.emphasis))
                stressed = " | ".join(mark.astext() for mark in marks)
                yield Passage(node["ids"][0], section, _folded(stressed), "", _folded(_words(node)))
            else:
                yield from within(node, section)

    return within(doctree, "")


def locate(words: str, page: list[Passage]) -> Passage | None:
    """The passage that teaches these words. The last of them may be only the start of one."""
    pattern = re.compile(rf"\b{re.escape(_folded(words))}")
    for part in ("stressed", "heading", "text"):
        for passage in page:
            if pattern.search(getattr(passage, part)):
                return passage
    return None


class Collector(EnvironmentCollector):
    """Keeps each page's passages from one build to the next."""

    def clear_doc(self, app: Sphinx, env: BuildEnvironment, docname: str) -> None:
        _kept(env).pop(docname, None)

    def merge_other(
        self, app: Sphinx, env: BuildEnvironment, docnames: set[str], other: BuildEnvironment
    ) -> None:
        _kept(env).update({page: _kept(other)[page] for page in docnames})

    def process_doc(self, app: Sphinx, doctree: nodes.document) -> None:
        _kept(app.env)[app.env.docname] = list(passages(doctree))


class _Unresolved(nodes.General, nodes.Element):
    """The index, until every page has been read."""


class Directive(SphinxDirective):
    has_content = True

    def run(self) -> list[nodes.Node]:
        try:
            index = _Unresolved(entries=parse(list(self.content)))
        except ValueError as error:
            raise self.error(str(error)) from None
        self.set_source_info(index)
        return [index]


def resolve(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """Put the index in its directive's place."""
    for index in list(doctree.findall(_Unresolved)):
        html = _Writer(app, page, index).html()
        index.replace_self(nodes.raw("", html, format="html", classes=["no-search"]))


class _Writer:
    def __init__(self, app: Sphinx, page: str, index: _Unresolved) -> None:
        self.app, self.page, self.index = app, page, index
        self.book = _kept(app.env)
        self.placed = {entry.term for entry in index["entries"] if self._in_the_book(entry)}

    def html(self) -> str:
        shown = [
            (entry, item) for entry in _sorted(self.index["entries"]) if (item := self._item(entry))
        ]
        letters, groups = [], []
        for letter, group in itertools.groupby(shown, lambda pair: _key(pair[0])[0].upper()):
            anchor, items = f"letter-{letter.lower()}", "\n".join(item for _, item in group)
            letters.append(f'<a href="#{anchor}">{letter}</a>')
            groups.append(f'<p class="hb-letter" id="{anchor}">{letter}</p><ul>{items}</ul>')
        return (
            f'<nav class="hb-letters" aria-label="Letters">{" ".join(letters)}</nav>'
            f'<div class="hb-index">{"".join(groups)}</div>'
        )

    def _in_the_book(self, entry: Entry) -> bool:
        pages = (page for each in (entry, *entry.subentries) for page, _ in each.locators)
        return any(page in self.book for page in pages)

    def _item(self, entry: Entry, main: bool = True) -> str:
        links = [self._locator(entry, *place) for place in entry.locators if place[0] in self.book]
        if others := [term for term in entry.see if term in self.placed]:
            see = "see also" if entry.locators or entry.subentries else "see"
            named = (f'<a href="#{_anchor(term)}">{_shown(term)}</a>' for term in others)
            links.append(f'<span class="hb-see"><i>{see}</i> {"; ".join(named)}</span>')
        below = "".join(self._item(each, main=False) for each in _sorted(entry.subentries))
        if not (links or below):
            return ""
        anchor = f' id="{_anchor(entry.term)}"' * main
        text = ", ".join([f'<span class="hb-term">{_shown(entry.term)}</span>', *links])
        return f"<li{anchor}>{text}{f'<ul>{below}</ul>' * bool(below)}</li>"

    def _locator(self, entry: Entry, page: str, words: str) -> str:
        address = self.app.builder.get_relative_uri(self.page, page)
        title = self.app.env.titles[page].astext()
        if not (passage := locate(words, self.book[page])):
            message = "the index's entry %r seeks %r in %s, which does not speak of it"
            _logger.warning(message, entry.term, words, page, location=self.index)
            passage = Passage("", title)
        text = escape(title)
        if chapter := re.match(r"(\d+)\. ", title):
            text = f"<b>{chapter[1]}</b>\xa0{escape(passage.section.removeprefix(chapter[0]))}"
        return f'<a class="hb-locator" href="{address}#{passage.anchor}">{text}</a>'


def _kept(env: Any) -> dict[str, list[Passage]]:
    kept: dict[str, list[Passage]] = vars(env).setdefault("hydrobook_passages", {})
    return kept


def _words(node: nodes.Element) -> str:
    """What a reader sees, without the HTML of anchors and links."""
    texts = node.findall(nodes.Text)
    return "".join(text for text in texts if not isinstance(text.parent, nodes.raw))


def _folded(text: str) -> str:
    return text.translate(_PLAIN).casefold()


def _key(entry: Entry) -> str:
    """Word by word, without accents. A subentry is not filed under its opening preposition."""
    letters = unicodedata.normalize("NFKD", _folded(entry.term).replace("-", " "))
    words = re.sub(r"^(?:(?:a|an|at|by|for|from|in|of|on|the|with) )+", "", letters)
    return re.sub(r"[^\w ,]", "", words).replace(",", " ")


def _sorted(entries: list[Entry]) -> list[Entry]:
    return sorted(entries, key=_key)


def _anchor(term: str) -> str:
    return nodes.make_id(f"entry {term}")


def _shown(term: str) -> str:
    return escape(term.replace("'", "\u2019"))
