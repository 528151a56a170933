"""Every page, and a chapter's: its record, its switch, its boxes and its formulas."""

import pytest
from playwright.sync_api import expect
from support.contents import LESSONS, PAGES
from support.pages import SETTLE, UNFOLD, violations

CHAPTER = "chapters/johansen/jet-force"
FITS = "[...document.querySelectorAll('.hb-lines')].every(l => l.scrollWidth <= l.clientWidth + 1)"
each_page = pytest.mark.parametrize("name", PAGES)
each_lesson = pytest.mark.parametrize("name", LESSONS)


@each_page
def test_page(desk):
    assert desk.evaluate("[innerWidth, document.documentElement.dataset.theme]") == [1280, "light"]
    assert desk.locator("article .math:not(:has(mjx-container)), mjx-merror").count() == 0
    assert "$" not in "".join(desk.locator("article :is(p, li, th)").all_inner_texts())
    assert desk.locator(".search-button-field:visible").count() == 1
    for alt in desk.locator("article img").evaluate_all("all => all.map(image => image.alt)"):
        assert " " in alt


@each_page
def test_on_a_phone_in_the_dark(phone):
    assert phone.evaluate("[innerWidth, document.documentElement.dataset.theme]") == [375, "dark"]
    assert phone.evaluate("document.documentElement.scrollWidth") <= 375
    # Highlighted code and typeset maths are the theme's and MathJax's markup.
    found = violations(phone, "article", without=".highlight, mjx-container")
    assert not [v for v in found if v["impact"] in ("serious", "critical")]


def test_the_record_is_folded_until_the_scoreboard_links_into_it(visit):
    verdict = visit(CHAPTER).locator(".hb-record .hb-verdict").last
    expect(verdict).to_be_hidden()
    anchor = verdict.get_attribute("id")
    page = visit("chapters/reference/scoreboard")
    page.locator(f".hb-results a[href$='#{anchor}']").click()
    page.locator("mjx-container").first.wait_for()
    page.evaluate("MathJax.startup.promise")
    expect(page.locator(f"#{anchor}")).to_be_in_viewport()


def test_one_switch_shows_the_plotting_code_and_sympy_is_always_there(visit):
    page = visit(CHAPTER)
    code = page.locator(".cell_input:visible")
    expect(code.filter(has_text="sp.symbols").first).to_be_visible()
    expect(code.filter(has_text="ledger.record")).to_have_count(0)
    page.get_by_role("switch").check()
    expect(code.filter(has_text="ledger.record").first).to_be_visible()


@each_lesson
def test_a_lesson_opens_with_its_scene(desk, name):
    article, scene = (desk.locator(s).first.bounding_box() for s in ("article", ".hb-scene"))
    assert scene["y"] - article["y"] < article["height"] / 3
    assert desk.locator("details.hide, .hb-result[style], .hb-author[style]").count() == 0
    assert desk.locator(".hb-result .hb-number").count()
    assert desk.locator(".hb-example .cell_input").count()
    first = desk.locator("div.exercise .caption-number").first
    expect(first).to_have_text(f"Exercise {LESSONS.index(name) + 1}.1")
    pictures = desk.locator("article :is(img, .hb-explorer)").count()
    assert desk.locator("figure.hb-plate > figcaption").count() == pictures


@each_lesson
def test_every_formula_fits_a_phone(unfolded):
    assert unfolded.evaluate("innerWidth") == 375
    unfolded.wait_for_function(FITS)


def test_formulas_shrink_when_the_window_does(visit):
    page = visit(CHAPTER)
    page.evaluate(UNFOLD)
    page.evaluate(SETTLE)
    page.set_viewport_size({"width": 375, "height": 700})
    page.wait_for_function(FITS)
