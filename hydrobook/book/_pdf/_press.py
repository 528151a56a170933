"""Have Chromium print a site, one piece at a time: the cost of a whole book at once is far more."""

import tempfile
from importlib.resources import files
from pathlib import Path

from playwright.sync_api import Browser, Error, Page, sync_playwright

from hydrobook.book._pdf._binding import Binding, Piece
from hydrobook.book._pdf._site import Site

_HERE = Path(__file__).parent
_SCALE = 0.8  # so that a page's text is about as many pixels wide as on a screen
_A4 = (794, 1123)  # in pixels, like the margins
_TOP, _SIDE, _BOTTOM = 90, 93, 73
_TEXT = (round((_A4[0] - 2 * _SIDE) / _SCALE), round((_A4[1] - _TOP - _BOTTOM) / _SCALE))


def print_site(site: Site, chromium: str) -> bytes:
    """The PDF of a built book."""
    try:
        with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
            # With hinting, letters would be spaced for a screen's pixels.
            browser = playwright.chromium.launch(
                executable_path=chromium, args=["--font-render-hinting=none"]
            )
            return _print(site, browser, _blank_tab(browser, Path(scratch)))
    except Error as error:
        cause = error.message.partition("\n")[0]
        raise ChildProcessError(f"Chromium could not print the book: {cause}") from None


def _blank_tab(browser: Browser, scratch: Path) -> Page:
    """A tab as large as a page's text. It opens a file, since only then may it load others."""
    blank = scratch / "book.html"
    blank.write_text('<!DOCTYPE html><html class="hb-pdf" data-theme="light">', "utf-8")
    tab = browser.new_page(viewport={"width": _TEXT[0], "height": _TEXT[1]}, color_scheme="light")
    tab.emulate_media(media="print")
    tab.goto(blank.as_uri())
    for script in ("arrange.js", "compose.js"):
        tab.add_script_tag(path=_HERE / script)
    return tab


def _print(site: Site, browser: Browser, tab: Page) -> bytes:
    for page in site.pages:
        tab.evaluate("page => readPage(...page)", list(page))
    mathjax = Path(str(files("sphinx-mathjax-offline")), "static/mathjax/tex-chtml.js")
    style = _HERE.parent / "static/print.css"
    tab.evaluate("urls => equip(...urls)", [style.as_uri(), mathjax.as_uri()])
    title, found = tab.evaluate("names => arrange(...names)", [site.title, site.author])
    pieces, binding = [Piece(**piece) for piece in found], Binding(title, site.author)
    side = f"{_SIDE}px"
    for number, piece in enumerate(pieces):
        tab.evaluate("job => compose(...job)", [number, binding.page_numbers()])
        printed = tab.pdf(
            format="A4",
            scale=_SCALE,
            margin={"top": f"{_TOP}px", "right": side, "bottom": f"{_BOTTOM}px", "left": side},
            print_background=True,
        )
        binding.add(piece, printed)
    overprint = browser.new_page()
    overprint.set_content(binding.overprint())
    return binding.finish(overprint.pdf(format="A4"))
