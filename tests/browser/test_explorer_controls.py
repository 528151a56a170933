"""An explorer's controls, in the book and in a file of its own."""

import pytest
from playwright.sync_api import expect

from hydrobook import explorers, modern
from hydrobook.explorers import Choice, Explorer, Frame, Reading, Slider, Units
from hydrobook.figures import Scene

CHIMNEYS = "chapters/draught/chimneys"


@pytest.fixture
def alone(browser, tmp_path):
    """A saved explorer, offline, on a clock that the test winds."""

    def draw(figure):
        axes = figure.subplots()
        axes.set(xlim=(0, 10), ylim=(0, 20), ylabel="distance (m)")
        return {"now": axes.plot([], [], "o")[0]}

    def model(time, speed):
        scene = Scene((0, 20), (0, 15))
        scene.label("<b>&lt;", (speed * time, 5))
        far = Reading(speed * time, "m", places=1)
        return Frame({"now": (time, speed * time)}, {"Distance": far}, scene=scene)

    sliders = [
        Slider.clock("time", "Time", "s", 10, start=2, plays=10),
        Choice("speed", "Speed", "m/s", [1, 2], 1),
    ]
    feet = Units("Feet", {"m": ("ft", 0.3048), "m/s": ("ft/s", 0.3048)})
    Explorer("A float", sliders, draw, model, "A float drifts.", feet).save(tmp_path / "a.html")
    troubles = []
    with browser.new_page(offline=True) as page:
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("request", lambda r: r.url.endswith("a.html") or troubles.append(r.url))
        page.clock.install(time=0)
        page.goto((tmp_path / "a.html").as_uri())
        page.locator(".hb-explorer[aria-busy=false]").wait_for()
        page.clock.pause_at(3600)
        yield page
    assert not troubles


def test_time_runs_only_when_it_is_played(alone):
    def seconds_after(milliseconds):
        alone.clock.run_for(milliseconds)
        return float(alone.locator("output").inner_text().split()[0])

    assert seconds_after(3000) == 2
    alone.get_by_role("button", name="Play").press("Enter")
    assert seconds_after(2050) == 4
    expect(alone.locator(".hb-readouts")).to_have_attribute("aria-live", "off")
    alone.get_by_label("Slow motion").press("Space")
    assert seconds_after(4000) == 5
    alone.get_by_role("button", name="Pause").press("Enter")
    assert seconds_after(3000) == 5
    expect(alone.locator(".hb-readouts")).to_have_attribute("aria-live", "polite")
    alone.get_by_role("button", name="Play").press("Enter")
    assert seconds_after(30_000) == 10
    alone.get_by_role("button", name="Play").press("Enter")
    assert seconds_after(4050) == 1


def test_keyboard_units_and_reset(alone):
    alone.get_by_role("slider", name="Time").press("ArrowRight")
    alone.get_by_role("combobox", name="Speed").press("ArrowDown")
    expect(alone.locator("output")).to_have_text("4.2 m")
    expect(alone.get_by_text("distance (ft)")).to_be_hidden()
    alone.get_by_label("Feet").press("Space")
    expect(alone.locator("output")).to_have_text("14 ft")
    expect(alone.locator("option:checked")).to_have_text("6.56 ft/s")
    expect(alone.get_by_text("distance (ft)")).to_be_visible()
    alone.get_by_role("button", name="Reset").press("Enter")
    expect(alone.locator("output")).to_have_text("7 ft")
    expect(alone.locator(".hb-scene text")).to_have_text("<b>&lt;")


def chimney(page):
    return page.locator(".hb-explorer", has_text=explorers.chimney.title)


def brightness(locator, css):
    colour = locator.first.evaluate(f"node => getComputedStyle(node).{css}")
    return sum(map(float, colour[colour.index("(") + 1 : -1].split(",")[:3])) / 765


def test_dark_is_drawn_and_paper_gets_a_light_still(visit):
    page = visit(CHIMNEYS, color_scheme="dark")
    root, text = chimney(page), chimney(page).locator(".hb-graph text")
    assert brightness(root, "backgroundColor") < 0.2 < 0.8 < brightness(text, "fill")
    page.emulate_media(media="print")
    assert brightness(text, "fill") < 0.2 < 0.8 < brightness(root, "backgroundColor")
    expect(root.locator("input:visible, button:visible")).to_have_count(0)
    expect(root.locator(".hb-scene")).to_be_visible()


def test_without_scripts_the_start_is_shown(browser, site):
    with browser.new_page(java_script_enabled=False) as page:
        page.goto((site / f"{CHIMNEYS}.html").as_uri())
        shown = chimney(page).locator(".hb-readouts output").all_text_contents()
        assert shown == list(explorers.chimney.frame().readouts.values())
        assert chimney(page).locator(".hb-scene path").count() > 10


def test_touch_on_a_phone(visit):
    phone = dict(viewport={"width": 375, "height": 700}, has_touch=True, is_mobile=True)
    page = visit(CHIMNEYS, **phone)
    slider = chimney(page).get_by_role("slider", name="Stack temperature")
    slider.tap(position={"x": slider.bounding_box()["width"] - 2, "y": 12})
    expect(slider).to_have_attribute("aria-valuetext", "400 °C")
    draught = modern.stack_draught(1, 673.15, 273.15)
    expect(chimney(page).locator(".hb-readouts")).to_contain_text(f"{draught:.2f} Pa")
