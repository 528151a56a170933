"""The book on paper. What it should say is read from the site, and what it says by PDFium."""

import functools
import re
import unicodedata
from pathlib import Path

import pypdfium2
import pytest
from bs4 import BeautifulSoup
from pypdf import PdfReader
from support.contents import PAGES

from hydrobook.book._pdf import find_chromium

INDEX = "chapters/reference/book-index"
HEAD, FOOT = 780, 50  # the text of a page lies between these heights, in points


def bare(text):
    """Without the spaces, hyphens and ligatures that depend on how lines were set."""
    return re.sub(r"[^\w,]", "", unicodedata.normalize("NFKC", text)).lower()


@functools.cache
def article(path):
    """A page's prose: no formula, drawing or code."""
    html = re.search("<article.*</article>", path.read_text("utf-8"), re.S)[0]
    html = re.sub(r'<(svg|script|pre)\b.*?</\1>| data-\w+="[^"]*"', "", html, flags=re.S)
    return BeautifulSoup(re.sub(r"\\\(.*?\\\)", "<br>", html, flags=re.S), "html.parser")


def title(node):
    return node.select_one("h1").text.removesuffix("#")


def phrases(node, least):
    return [words for words in map(bare, node.strings) if len(words) >= least]


class Paper:
    """A PDF, whose pages are known by the numbers that are printed on them."""

    def __init__(self, path):
        self.document = pypdfium2.PdfDocument(path)
        self.sheets = [page.get_textpage() for page in self.document]
        labels = [self.document.get_page_label(i) for i in range(len(self.sheets))]
        self.front = labels.index("1")
        self.last = len(self.sheets) - self.front
        self.texts = [sheet.get_text_bounded(bottom=FOOT, top=HEAD) for sheet in self.sheets]
        self.bare = list(map(bare, self.texts))
        self.reader = PdfReader(path)
        links = [link for number in range(2 - self.front, 1) for link in self.links(number)]
        self.contents = {}
        for (words, leads_to), (number, _) in zip(links[::2], links[1::2], strict=True):
            assert leads_to == int(number)
            self.contents[bare(words)] = int(number)

    def sheet(self, number):
        return self.sheets[self.front + number - 1]

    def text(self, first, last=None):
        return "".join(self.bare[self.front + first - 1 : self.front + (last or first)])

    def links(self, number):
        """The words of each link within the book, and the page that it leads to."""
        for annotation in self.reader.pages[self.front + number - 1].annotations or ():
            if "/A" in (link := annotation.get_object()):
                assert link["/A"]["/URI"].startswith("http")
                continue
            left, bottom, right, top = map(float, link["/Rect"])
            words = self.sheet(number).get_text_bounded(left, bottom + 3, right, top - 3)
            sheet = self.reader.get_page_number(link["/Dest"][0].get_object())
            yield words.strip(), sheet - self.front + 1

    def numbers_after(self, words, number):
        """The numbers that stand just to the right of these words, down a page."""
        sheet = self.sheet(number)
        for start, count in iter(sheet.search(words, match_case=True).get_next, None):
            _, bottom, right, top = sheet.get_charbox(start + count - 1)
            yield int(sheet.get_text_bounded(right + 1, bottom, right + 20, top))


def test_the_pdf(installed, site, tmp_path):
    """One test, since the book is printed once."""
    command = ["python", "-m", "hydrobook", "pdf", site.parents[1], "--out", tmp_path / "b.pdf"]
    installed.run(*command)
    check_the_book(tmp_path / "b.pdf", site)
    assert "--overwrite" in installed.run(*command, succeeds=False)


def check_the_book(path, site):
    paper, pages = Paper(path), [article(site / f"{name}.html") for name in PAGES]
    check_the_numbering(paper, pages)
    check_the_lessons(paper, pages)
    check_the_back(paper, pages)
    check_the_index(paper, site / f"{INDEX}.html")
    check_links_and_bookmarks(paper)


def check_the_numbering(paper, pages):
    assert paper.texts[0].splitlines()[:2] == ["hydrobook", "the hydrobook authors"]
    for number in range(1, paper.last + 1):
        sheet = paper.sheet(number)
        margins = f"{sheet.get_text_bounded(bottom=HEAD)} {sheet.get_text_bounded(top=FOOT)}"
        assert re.findall(r"\d+", margins)[-1] == str(number)
    for name in [*map(title, pages[1:]), "Foundations", "Solutions", "The texts, checked"]:
        assert bare(name) in paper.contents
    for name, number in paper.contents.items():
        assert name in paper.text(number)[:120]  # after its part's caption, at most
        assert not paper.sheet(number).get_text_bounded(bottom=HEAD)  # no running head: it opens
    assert list(paper.contents)[-3:] == ["solutions", "thetexts,checked", "index"]


def check_the_lessons(paper, pages):
    whole = "".join(paper.texts)
    assert not re.findall(r"\\\(.{0,40}", whole)  # TeX that was not set
    controls = "Show the code that draws and checks|New numbers|Commit|Check|(.* units )?Reset"
    assert not re.findall(rf"^({controls})\s*$", whole, re.M)
    headings = {heading.text.removesuffix("#") for page in pages for heading in page(["h2", "h3"])}
    for number, text in enumerate(paper.texts[paper.front :], 1):
        assert not bare(paper.sheet(number).get_text_bounded(left=535)), f"page {number} runs off"
        assert text.splitlines()[-1] not in headings, f"page {number} ends with a heading"
    lessons = paper.text(1, paper.contents["solutions"] - 1)
    for page in pages:
        for node in page.select(".hb-exercise > div, .hb-predict p, .hb-controls > label > span"):
            assert all(words[:25] in lessons for words in phrases(node, 10)), node.text


def check_the_back(paper, pages):
    solutions, records, index = list(paper.contents.values())[-3:]
    lessons = paper.text(1, solutions - 1)
    folded = {id(words) for page in pages for fold in page("details") for words in fold.strings}
    staying = bare(
        "".join(words for page in pages for words in page.strings if id(words) not in folded)
    )
    kinds = [
        (".hb-hint > div, .hb-solution > div", "Hints and solutions, page", solutions, records),
        (".hb-record p", "The text, checked, page", records, index),
    ]
    for selector, pointer, first, end in kinds:
        back, chapters = paper.text(first, end - 1), [p for p in pages if p.select_one(selector)]
        assert len(chapters) > 20
        for page in chapters:
            for words in (words for node in page.select(selector) for words in phrases(node, 60)):
                assert words[:30] in back
                assert words in staying or words not in lessons
            [number] = paper.numbers_after(pointer, paper.contents[bare(title(page))])
            assert first <= number < end
            assert bare(title(page)) in paper.text(number)

    # Each exercise gives the page of its solution.
    pointed = [n for at in range(1, solutions) for n in paper.numbers_after("Solution, page", at)]
    exercises = [n.text for page in pages for n in page.select(".exercise .admonition-title")]
    for exercise, number in zip(exercises, pointed, strict=True):
        assert number >= solutions
        assert bare(exercise) in paper.text(number)


def check_the_index(paper, path):
    text, at, checked = paper.text(paper.contents["index"], paper.last), 0, 0
    for entry in article(path).select(".hb-index li:has(> .hb-locator)"):
        term = bare(entry.select_one(".hb-term").text)
        found = re.compile(rf"{term}((?:,\d+)+)").search(text, at)
        at, numbers = found.end(), [int(number) for number in found[1].split(",")[1:]]
        openings = []
        for link in entry.select(":scope > .hb-locator"):
            file, _, anchor = link["href"].partition("#")
            target = article((path.parent / file).resolve()).find(id=anchor)
            openings.append(phrases(target, 4)[0][:25])
        assert len(set(numbers)) == len(numbers), term
        assert all(any(o in paper.text(n) for n in numbers) for o in openings), term
        assert all(any(o in paper.text(n) for o in openings) for n in numbers), term
        checked += 1
    assert checked > 200


def check_links_and_bookmarks(paper):
    marks = {
        bare(mark.get_title()): mark.get_dest().get_index()
        for mark in paper.document.get_toc()
        if not mark.level
    }
    for name in ("Foundations", "The texts, checked", "Index"):
        assert marks[bare(name)] == paper.front + paper.contents[bare(name)] - 1

    # Follow every citation of a figure in the first chapters.
    links = [link for number in range(1, 80) for link in paper.links(number)]
    cited = [(words, to) for words, to in links if re.fullmatch(r"Figure \d+\.\d+", words)]
    assert len(cited) > 10
    for words, number in cited:
        assert f"{words}. " in paper.texts[paper.front + number - 1]


def test_the_pdf_of_a_book_of_your_own(chromium, installed, tmp_path):
    toc = "format: jb-book\nroot: part1.0\nchapters:\n- glob: week*"
    (tmp_path / "_toc.yml").write_text(toc)
    (tmp_path / "part1.0.md").write_text("# Opening\n\nWe begin on [the first day](<week 1.md>).")
    (tmp_path / "week 1.md").write_text("# Monday\n\n$$x = \\frac{17}{43}$$")
    command = ["python", "-m", "hydrobook", "pdf", tmp_path, "--out", tmp_path / "b.pdf"]
    installed.run(*command)
    paper = Paper(tmp_path / "b.pdf")
    assert paper.contents == {"introduction": 1, "monday": 2}
    assert (bare(paper.texts[0]), paper.text(2), paper.last) == ("opening", "mondayx1743", 2)
    paper.document.close()
    (tmp_path / "week 1.md").write_text("# Monday\n\n![A plan](lost.png)")
    assert re.search(
        "cannot load .*lost.png", installed.run(*command, "--overwrite", succeeds=False)
    )


@pytest.mark.parametrize(
    ("variable", "place"),
    [
        ("PROGRAMFILES", "Google/Chrome/Application/chrome.exe"),
        ("PROGRAMFILES(X86)", "Microsoft/Edge/Application/msedge.exe"),
        ("HOME", "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"),
    ],
)
def test_a_browser_is_found_where_it_installs_itself(variable, place, monkeypatch, tmp_path):
    for name in ("HOME", "USERPROFILE", variable):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setattr(
        "shutil.which", lambda name: name if Path(name) == tmp_path / place else None
    )
    assert Path(find_chromium()) == tmp_path / place
