"""The marking page, from opening it to the marks in the grades. No kernel is started."""

import base64
import copy
import io

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output
from PIL import Image

from hydrobook.course import assignments, grade
from hydrobook.course._marking import grading_run
from hydrobook.course.masters import make

ACTIVE = (
    "</script><script>window.ran = 1</script><img src=x onerror='window.ran = 1'>"
    "<style>body {display: none}</style> ![](remote.png) $students <!--"
)
DRAWING = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="window.ran = 1">'
    '<script>window.ran = 1</script><image href="remote.png"/></svg>'
)


def run_all(notebooks, autograder, jobs, seconds, megabytes, done, cell):
    for name, _ in notebooks:
        done(name, {"status": "graded", "note": "", "questions": {"design": {"score": 6}}})


def shown(data):
    return new_code_cell("show()", outputs=[new_output("display_data", data)])


@pytest.fixture
def update(tmp_path, monkeypatch):
    """Grade a class who have each put the answer somewhere else."""
    monkeypatch.setattr(grading_run, "run_all", run_all)
    autograder = make(assignments()["sewer"], tmp_path / "made", run_tests=False)
    blank = nbformat.read(tmp_path / "made/student/sewer.ipynb", 4)
    at = next(i for i, cell in enumerate(blank.cells) if "Type your answer" in cell.source)
    Image.new("RGB", (1500, 300), "teal").save(saved := io.BytesIO(), "PNG")
    plot = {"image/png": base64.b64encode(saved.getvalue()).decode()}
    books = {name: copy.deepcopy(blank) for name in "abcdefg"}
    books["a"].cells[at].source = "Answer a\n\n| D | S |\n|--|--:|\n| 675 | <b>1/420 |\nSo."
    books["a"].cells.insert(2, shown(plot))
    books["b"].cells.append(new_markdown_cell("Answer b", attachments={"plot.png": plot}))
    books["c"].cells.insert(at, new_code_cell("# Answer c"))
    books["d"].cells.insert(at - 1, shown({"text/markdown": "Answer d"}))
    books["e"].cells[at - 1].source += "\nAnswer e"
    books["f"].cells = [new_code_cell("1"), new_markdown_cell("Answer f")]
    books["g"].cells[at].source = f"Answer g {ACTIVE}"
    books["g"].cells += [shown({"text/html": ACTIVE}), shown({"image/svg+xml": DRAWING})]
    (tmp_path / "in").mkdir()
    for name, notebook in books.items():
        nbformat.write(notebook, tmp_path / "in" / f"{name}.ipynb")
    return lambda: grade(autograder, tmp_path / "in", tmp_path / "grades.csv", update=True)


def test_marking_a_class(browser, update, tmp_path):
    troubles = []
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("console", lambda line: line.type == "error" and troubles.append(line.text))
        page.on("request", lambda r: r.url.startswith((url, "data:")) or troubles.append(r.url))
        page.goto(url := update().attrs["page"].as_uri())

        cards = page.locator("article")
        for name, text in zip("abcdefg", cards.all_text_contents(), strict=True):
            assert f"Answer {name}" in text
            assert "Type your answer" not in text
        assert [card.locator("img").count() for card in cards.all()] == [1, 1, 0, 0, 0, 0, 1]
        assert cards.first.locator("td").all_text_contents() == ["675", "<b>1/420"]
        assert ACTIVE in cards.last.text_content()
        drawing = base64.b64decode(cards.last.locator("img").get_attribute("src").split(",")[1])
        assert b"window.ran" not in drawing
        assert b"remote" not in drawing
        assert page.locator("aside table").count()
        assert "Model answer" in page.inner_text("aside")

        points = page.locator("input[name=written]")
        points.first.fill("2,5")
        page.locator("textarea").first.fill("=Good")
        points.first.press("Enter")
        page.keyboard.type("9")
        assert "over the maximum" in cards.nth(1).text_content()
        page.select_option("#question", "design")
        page.locator("input[name=design]").first.fill("5")

        update()  # a new page, before the marks were saved
        page.reload()
        assert points.first.input_value() == "2,5"
        for mark in ("3", "4"):  # the second time, on a page that is out of date
            points.nth(1).fill(mark)
            with page.expect_download() as download:
                page.click("#save")
            download.value.save_as(tmp_path / download.value.suggested_filename)
            rows = update()
            assert rows.total.tolist()[:3] == [7.5, 6 + int(mark), 6]
            assert not rows.attrs["look"]

        text = (tmp_path / "grades.csv").read_text("utf-8")
        assert "'=Good" in text
        (tmp_path / "grades.csv").write_text(text.replace(",2.5,", ",1,"), "utf-8")
        update()
        page.reload()
        assert points.first.input_value() == "1"
        assert page.evaluate("window.ran") is None
        assert not troubles
        assert not Axe().run(page).response["violations"]
