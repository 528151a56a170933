"""The front page's scene, the formula sheet and the index, in the built book."""

import json
import re

import pytest
from playwright.sync_api import expect
from support.contents import PAGES, ROOT

PHONE = {"width": 375, "height": 700}
TWO_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


@pytest.mark.parametrize("screen", [PHONE, {"width": 1280, "height": 720}], ids=["phone", "laptop"])
def test_the_first_screen_has_a_scene_that_moves_untouched(visit, screen):
    page = visit("chapters/index", viewport=screen)
    scene = page.locator(".hb-scene")
    expect(scene).to_be_in_viewport(ratio=0.9)
    page.wait_for_function(
        "before => document.querySelector('.hb-scene').innerHTML !== before", arg=scene.inner_html()
    )
    expect(page.locator("figure:has(.hb-scene) figcaption")).to_contain_text("cloudburst")


def test_the_scene_plays_again_until_the_reader_pauses_it(visit):
    page = visit("chapters/index")
    button = page.locator(".hb-play")
    expect(button).to_have_text("Pause")
    page.evaluate("""() => new Promise(done => {
        const clock = document.querySelector("[data-plays]");
        clock.dataset.plays = 0.001;
        new MutationObserver(() => done(clock.dataset.plays = 8))
            .observe(document.querySelector(".hb-play"), { childList: true });
    })""")
    expect(button).to_have_text("Pause")
    button.click()
    page.evaluate(TWO_FRAMES)
    assert button.text_content() == "Play"


def test_the_scene_waits_for_a_reader_who_asks_for_less_motion(visit):
    page = visit("chapters/index", reduced_motion="reduce")
    page.evaluate(TWO_FRAMES)
    clock, button = page.locator("[data-plays]"), page.locator(".hb-play")
    assert button.text_content() == "Play"
    assert clock.input_value() == clock.get_attribute("data-start")
    button.click()
    expect(button).to_have_text("Pause")


def test_the_sheet_has_every_box_in_order_and_fits_a_phone(visit):
    boxes = [
        "".join(cell["source"])
        for name in PAGES
        if (ROOT / f"{name}.ipynb").exists()
        for cell in json.loads((ROOT / f"{name}.ipynb").read_bytes())["cells"]
        if "result" in cell["metadata"].get("tags", [])
    ]
    page = visit("chapters/reference/formulas", viewport=PHONE)
    assert page.locator(".hb-result .hb-derived").count() == len(boxes) > 0
    numbers = re.findall(r"\\tag\{(.+?)\}", "".join(boxes))
    assert page.locator(".hb-number").all_text_contents() == [f"({n})" for n in numbers]
    page.evaluate("MathJax.startup.promise")
    fits = (
        "[...document.querySelectorAll('.hb-lines')].every(l => l.scrollWidth <= l.clientWidth + 1)"
    )
    page.wait_for_function(fits)


def test_an_entry_of_the_index_lands_on_its_passage(visit):
    page = visit("chapters/reference/book-index", viewport=PHONE)
    page.locator(".hb-letters").get_by_role("link", name="P", exact=True).click()
    page.locator("#entry-piezometer").get_by_role("link", name="Standpipe").click()
    page.locator("#entry-standpipe .hb-locator").first.click()
    passage = page.locator(":target")
    expect(passage).to_contain_text("piezometer")
    expect(passage).to_be_in_viewport()
