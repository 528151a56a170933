"""Each explorer's page, against the model that it interpolates."""

import itertools
import random
import re

import numpy as np
import pytest
from support.contents import ROOT

from hydrobook import explorers
from hydrobook.explorers import Explorer, Frame, Impossible, Phrase, Reading, Slider
from hydrobook.explorers.machinery._frame import pieces
from hydrobook.explorers.machinery._graph import Graph

SHOWN = {
    name: path.relative_to(ROOT).with_suffix("").as_posix()
    for path in sorted(ROOT.glob("chapters/*/*.ipynb"))
    for name in re.findall(r'"explorers\.(\w+)"', path.read_text("utf-8"))
}
each = pytest.mark.parametrize(
    ("name", "explorer"),
    [
        pytest.param(page, getattr(explorers, name), id=f"{page}:{name}")
        for name, page in SHOWN.items()
    ],
)

SWEEP = """(root, settings) => settings.map(([stops, his]) => {
    root.querySelectorAll("[data-start]").forEach((control, i) => control.value = stops[i]);
    root.querySelectorAll(".hb-units").forEach(box => box.checked = his);
    root.dispatchEvent(new Event("input"));
    const all = (selector, read) => [...root.querySelectorAll(selector)].map(read);
    const place = node =>
        node.getAttribute("d") ?? `M${node.getAttribute("x")} ${node.getAttribute("y")}`;
    const drawn = ["graph", "scene"].flatMap(panel => all(`.hb-${panel} .hb-moving > *`, place));
    const text = selector => all(selector, node => node.textContent);
    return [drawn, [".hb-message", "output", ".hb-moving text"].flatMap(text)];
})"""


def agrees(shown, text, units, his):
    """A reading may be off by half its last digit through rounding, and a quarter more."""
    pattern = "".join(
        rf"([+−]?[\d.]+) ?{re.escape(part.form(units, his).unit)}"
        if isinstance(part, Reading)
        else re.escape(part)
        for part in pieces(text)
    )
    if not (numbers := re.fullmatch(pattern, shown)):
        return False
    readings = [part for part in pieces(text) if isinstance(part, Reading)]
    for number, reading in zip(numbers.groups(), readings, strict=True):
        form = reading.form(units, his)
        read, true, places = (
            float(number.replace("−", "-")),
            reading.value * form.factor,
            form.places,
        )
        if places is None:
            places = form.digits - 1 - np.floor(np.log10(max(abs(true), abs(read), 1e-300)))
        if abs(read - true) > 0.75 * 10.0**-places:
            return False
    return True


def hold(root, explorer, count=150):
    sizes, dice = [len(slider.values) for slider in explorer.sliders], random.Random(2)
    stops = [*itertools.product(*((0, size - 1) for size in sizes))]
    stops += [[dice.randrange(size) for size in sizes] for _ in range(count)]
    settings = [(list(at), bool(i % 2 and explorer.units.pairs)) for i, at in enumerate(stops)]
    graph, misses = Graph(explorer), []
    for (at, his), (paths, texts) in zip(settings, root.evaluate(SWEEP, settings), strict=True):
        frame = explorer.at(at)
        scene = frame.scene.shapes if frame.scene else []
        expected = [frame.message, *(frame.readouts.get(n, "–") for n in explorer.frame().readouts)]
        expected += [shape.text for shape in scene if shape.look.kind == "text"]
        for shown, text in zip(texts, expected, strict=True):
            assert agrees(shown, text, explorer.units, his), (at, shown, text)
        for path, shape in zip(paths, [*graph.shapes(frame).values(), *scene], strict=True):
            drawn = np.array(re.findall(r"[ML](\S+) ([-\d.]+)", path), dtype=float).reshape(-1, 2)
            true = shape.points[~np.isnan(shape.points[:, 0])]
            misses.append(np.hypot(*(drawn - true).T).max(initial=0))
    # A panel is shown at 1.25 times its size at most.
    assert 1.25 * np.median(misses) <= 1
    assert 1.25 * max(misses) <= 3


def find(page, explorer):
    return page.locator(".text_html").get_by_role("group", name=explorer.title, exact=True)


def test_every_explorer_is_in_a_chapter():
    assert set(SHOWN) == {
        n for n, e in vars(explorers).items() if isinstance(e, explorers.Explorer)
    }


@each
def test_the_page_shows_what_the_package_computes(worked, explorer):
    root = find(worked, explorer)
    assert len(root.evaluate("root => root.outerHTML").encode()) <= 500_000
    hold(root, explorer)


SMALLEST_TEXT = """root => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT), sizes = [];
    while (walker.nextNode()) {
        const node = walker.currentNode.parentElement, zoom = node.getScreenCTM?.();
        if (!walker.currentNode.data.trim() || !node.getBoundingClientRect().height) continue;
        const size = parseFloat(getComputedStyle(node).fontSize);
        sizes.push(size * (zoom ? Math.hypot(zoom.a, zoom.b) : 1));
    }
    return Math.min(...sizes);
}"""


@each
def test_on_a_small_phone(small_phone, explorer):
    assert small_phone.evaluate("document.documentElement.clientWidth") == 360
    root = find(small_phone, explorer)
    assert root.evaluate(SMALLEST_TEXT) >= 11
    assert root.evaluate("root => root.scrollWidth <= root.clientWidth")
    scene, controls = (root.locator(part).bounding_box() for part in (".hb-scene", ".hb-controls"))
    header = small_phone.locator(".bd-header-article").bounding_box()["height"]
    assert 0 < controls["y"] + controls["height"] - scene["y"] <= 640 - header


def test_a_jump_and_an_impossible_state_are_kept_at_every_stop(browser, tmp_path):
    def draw(figure):
        axes = figure.subplots()
        axes.set(xlim=(0, 1), ylim=(-2, 2))
        return {"dot": axes.plot([], [], "o")[0]}

    def model(a, b):
        if a * b > 0.7:
            raise Impossible("Too much.")
        if a * b > 0.6:
            raise ZeroDivisionError("<b>")
        step = 0.004 * (a + b > 0.8)  # less than a pixel, and so found only by its regime
        return Frame(
            {"dot": (a, np.sin(3 * b) + step)},
            {"y": Phrase(Reading(step, places=3), " at ", Reading(1 + a, "m"))},
            regime=step,
        )

    explorer = Explorer("Jumps", [Slider.over(x, x, "", 0, 1, 0.2) for x in "ab"], draw, model)
    explorer.save(tmp_path / "jumps.html")
    with browser.new_page(offline=True) as page:
        page.goto((tmp_path / "jumps.html").as_uri())
        page.locator(".hb-explorer[aria-busy=false]").wait_for()
        hold(page.locator(".hb-explorer"), explorer, count=5000)
