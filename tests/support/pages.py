"""Pages of the built book in Chromium, from file:// and offline."""

from pathlib import Path

from axe_playwright_python.base import AXE_SCRIPT

from support.scheduling import VIEWS

PHONE, DESK = (375, 700, "dark"), (1280, 720, "light")
SCREENS = dict(phone=PHONE, unfolded=PHONE, small_phone=(360, 640, "dark"), desk=DESK, worked=DESK)
READY = "!document.querySelector('.hb-explorer:not([aria-busy=false])')"
# A formula is fitted in the frame after the one that changed its width.
SETTLE = """async () => {
    await window.MathJax?.startup?.promise;
    await document.fonts.ready;
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
}"""
UNFOLD = """() => {
    window.folds = [...document.querySelectorAll('article details:not([open])')];
    folds.forEach(fold => fold.open = true);
}"""
# Hidden, the page that is being left is not laid out again for the next one's screen.
LEAVE = """() => {
    localStorage.clear();
    sessionStorage.clear();
    document.documentElement.style.display = "none";
}"""


def watch(page, troubles):
    """Note each script error, and each request that would leave the machine."""
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda line: line.type == "error" and troubles.append(line.text))
    page.on("request", lambda r: r.url.startswith(("file:", "data:")) or troubles.append(r.url))


def load(page, site, name):
    page.goto((site / f"{name}.html").as_uri())
    page.wait_for_function(READY)


def violations(page, within, without=None):
    """What axe-core finds against a part of the page. Both are CSS selectors."""
    page.evaluate(AXE_SCRIPT)
    script = Path(__file__).with_name("violations.js").read_text("utf-8")
    return page.evaluate(script, [within, without])


class Tab:
    """One tab, in which a page is typeset once and then passes through `VIEWS`.

    It never goes back: for an earlier view the page is loaded afresh. So tests may come in any
    order, and in the usual one each page is loaded once.
    """

    def __init__(self, browser, site):
        self.site, self.troubles, self.at = site, [], (None, None)
        self.page = browser.new_page(offline=True, no_viewport=True)
        self.devtools = self.page.context.new_cdp_session(self.page)
        watch(self.page, self.troubles)

    def show(self, name, view):
        (loaded, last), self.at = self.at, (None, None)
        if loaded != name or VIEWS.index(view) < VIEWS.index(last):
            if self.page.url.startswith("file:"):
                self.page.evaluate(LEAVE)
            self.screen(view)
            load(self.page, self.site, name)
        elif view != last:
            self.page.evaluate("window.folds?.forEach(fold => fold.open = false)")
            self.screen(view)
        if (loaded, last) != (name, view):
            if view == "unfolded":
                self.page.evaluate(UNFOLD)
            self.page.evaluate(SETTLE)
        self.at = name, view
        return self.page

    def screen(self, view):
        width, height, scheme = SCREENS[view]
        # Playwright cannot turn an open page into a mobile one.
        metrics = {"width": width, "height": height, "mobile": view == "small_phone"}
        self.devtools.send("Emulation.setDeviceMetricsOverride", metrics | {"deviceScaleFactor": 1})
        self.page.emulate_media(color_scheme=scheme)
