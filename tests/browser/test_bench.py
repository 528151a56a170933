"""The pipe-friction bench in real Chromium, from the valve to the fitted roughness."""

import json
import math
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from fluids.friction import Colebrook
from playwright.sync_api import expect
from support.bench import BOXES, download, mark, write
from support.pages import violations, watch

from hydrobook import lab
from hydrobook.explorers.bench import Bench, _rig

HIDDEN = Bench().roughness
NU = 1.041e-6  # of water at 18.5 °C, m²/s
OPENINGS = (65, 70, 75, 80, 85, 90, 95, 100)

# The page's clock stands still until a test moves it.
CLOCK = "window.now = 0; performance.now = () => now"

# What the eye does: it places the bottom of each meniscus between two numbered marks.
LOOK = """() => [...document.querySelectorAll('.hb-lens svg')].map((lens) => {
  const [a, b] = [...lens.querySelectorAll('text')].map((text) => {
    const box = text.getBoundingClientRect();
    return [+text.textContent, box.top + box.height / 2];
  });
  const water = lens.querySelector('.hb-meniscus');
  let low = 0;
  while (!water.isPointInFill(new DOMPoint(70, low - 9))) low += 0.25;
  const y = new DOMPoint(70, low - 9).matrixTransform(water.getScreenCTM()).y;
  return a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]);
})"""

# Many runs, read from the text that stands for the scales
REPEAT = """(openings) => openings.map((opening) => {
  const find = (selector) => document.querySelector(selector);
  find('[name=valve]').value = opening;
  find('[name=valve]').dispatchEvent(new Event('input'));
  find('.hb-watch').click();
  now += opening < 80 ? 60000 : 40000;
  find('.hb-watch').click();
  const shown = document.querySelectorAll('.hb-lens output, [role=timer]');
  return [...shown].map((text) => +text.textContent.match(/[\\d.]+/)[0]);
})"""


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("bench") / "bench.html"
    Bench(seed=1).save(path)
    return path


@pytest.fixture
def page(browser, saved):
    """The bench from file://, on a phone in the dark. A script error or a request fails."""
    troubles = []
    page = browser.new_page(
        offline=True, viewport={"width": 360, "height": 800}, color_scheme="dark"
    )
    watch(page, troubles)
    page.add_init_script(CLOCK)
    page.goto(saved.as_uri())
    yield page
    page.close()
    assert not troubles


def set_up(page, pipe, vessel):
    page.get_by_label("Pipe", exact=True).select_option(index="ABCX".index(pipe))
    page.get_by_label("Collect in").select_option(index=("jug", "bucket").index(vessel))


def collect(page, opening, seconds):
    page.get_by_label("Valve", exact=True).fill(str(opening))
    page.locator(".hb-watch").press("Enter")
    page.evaluate(f"now += {1000 * seconds}")
    page.keyboard.press("Enter")
    return float(page.get_by_role("timer").inner_text().removesuffix(" s"))


@pytest.mark.parametrize("pipe", _rig.pipes(HIDDEN), ids=lambda pipe: pipe.name)
def test_each_pipe_passes_from_the_laminar_law_to_colebrooks(pipe):
    flow, upstream, downstream, sway = np.array(_rig.states(pipe)[1:]).T
    velocity = flow / (math.pi / 4 * pipe.bore**2)
    reynolds = velocity * pipe.bore / NU
    friction = (upstream - downstream) * 2 * 9.81 * pipe.bore / (pipe.length * velocity**2)
    slow, fast = reynolds < 2300, reynolds > 4000
    between = ~slow & ~fast
    assert min(slow.sum(), fast.sum()) >= 20
    assert between.sum() >= 10
    assert friction[slow] == pytest.approx(64 / reynolds[slow], rel=3e-3)
    turbulent = np.array([Colebrook(re, pipe.roughness / pipe.bore) for re in reynolds.tolist()])
    assert friction[fast] == pytest.approx(turbulent[fast], rel=3e-3)
    assert (friction[between] < turbulent[between]).all()
    share = sway / (upstream - downstream)
    assert share[between].max() > share[fast].max() > share[slow].max() == 0
    assert (np.diff(flow) > 0).all()
    assert 0 < downstream.min() < upstream.max() < _rig.SCALE


def test_a_student_finds_the_unknown_roughness(page, tmp_path):
    assert f"{1000 * HIDDEN:g}" not in page.locator("main").inner_text()
    set_up(page, "X", "bucket")
    for opening in OPENINGS:
        seconds = collect(page, opening, 60 if opening < 80 else 40)
        h1, h2, volume = page.evaluate(LOOK)
        write(page, round(2 * h1) / 2, round(2 * h2) / 2, round(volume, 2), seconds)
    page.reload()
    expect(page.locator("tbody tr")).to_have_count(len(OPENINGS))
    command = [sys.executable, "-m", "hydrobook", "fit", download(page, page, tmp_path), "--json"]
    run = subprocess.run(command, capture_output=True)
    assert run.returncode == 0, run.stderr
    found = json.loads(run.stdout)["roughness"]
    assert 0.85 * HIDDEN < found["low"] < HIDDEN < found["high"] < 1.15 * HIDDEN
    assert mark(page, f"{1000 * found['value']:.3f}").startswith("Right")


def test_two_pipes_and_three_regimes_in_one_table(page, tmp_path):
    for pipe, vessel, runs in (
        ("A", "jug", ((30, 150), (40, 120), (60, 60), (90, 25), (100, 20))),
        ("C", "bucket", ((80, 30), (90, 25), (100, 20))),
    ):
        set_up(page, pipe, vessel)
        for opening, wait in runs:
            seconds = collect(page, opening, wait)
            write(page, *(round(x, 3) for x in page.evaluate(LOOK)), seconds)
    rows = lab.fit(download(page, page, tmp_path)).rows
    assert list(rows.regime) == ["laminar"] * 2 + ["transitional"] + ["turbulent"] * 5
    reynolds = rows.reynolds.tolist()
    expected = [64 / re for re in reynolds[:2]] + [Colebrook(re, 0) for re in reynolds[3:5]]
    expected += [Colebrook(re, 0.15 / 16) for re in reynolds[5:]]
    assert list(rows.friction_factor[rows.regime != "transitional"]) == pytest.approx(
        expected, 0.05
    )


def test_the_interval_holds_the_roughness_nineteen_times_in_twenty(page):
    students = 200
    set_up(page, "X", "bucket")
    runs = np.reshape(page.evaluate(REPEAT, OPENINGS * students), (students, -1, len(BOXES)))
    sheets = (pd.DataFrame(readings, columns=BOXES) for readings in runs)
    walls = [lab.fit(sheet, "12 mm", "2.5 m", "18.5 degC").roughness for sheet in sheets]
    assert 0.91 < np.mean([wall.low < HIDDEN < wall.high for wall in walls]) < 0.99
    assert np.median([wall.high - wall.low for wall in walls]) < 0.15 * HIDDEN
    assert np.mean([abs(wall.value / HIDDEN - 1) < 0.1 for wall in walls]) >= 0.99


def test_the_words_say_what_the_scales_show(page):
    page.emulate_media(reduced_motion="reduce")
    page.get_by_label("Read the scales for me").press("Space")
    collect(page, 60, 40)
    words = page.locator(".hb-lens output").all_inner_texts()
    assert words[0].startswith("swaying about")
    errors = np.subtract([float(text.split()[-2]) for text in words], page.evaluate(LOOK))
    assert (abs(errors) < [0.4, 0.4, 0.002]).all()


def test_fast_time_and_a_jug_that_runs_over(page):
    page.get_by_label("Fast time").check()
    assert collect(page, 20, 5) == pytest.approx(50, abs=0.4)
    page.get_by_label("Valve", exact=True).press("End")
    page.locator(".hb-watch").click()
    expect(page.get_by_label("Valve", exact=True)).to_be_disabled()
    page.evaluate("now += 5000")
    expect(page.locator(".hb-collecting")).to_contain_text("ran over")
    expect(page.locator(".hb-watch")).to_have_text("Start")


def test_the_table_takes_only_numbers_and_gives_up_a_row(page):
    said = page.locator(".hb-entry [role=status]")
    for readings, cause in (
        (("", 1, 1, 1), "h1"),
        ((900, "<b>", 1, 1), "h2"),
        ((900, 800, 850, 1), "litres"),
        ((900, 800, 1, "1:05"), "seconds"),
    ):
        write(page, *readings)
        expect(said).to_contain_text(cause)
    write(page, 900, 800, 1, 30)
    write(page, "900,5", 800, "0,85", 30)
    page.get_by_label("Remove row 1").press("Enter")
    page.reload()
    expect(page.locator("tbody td")).to_have_text(["A", "900.5", "800", "0.85", "30", "×"])


def test_the_self_check_names_a_slip_and_gives_nothing_away(page):
    wall = 1000 * HIDDEN
    for answer, word in (
        (1.2 * wall, "misread"),
        (wall / 12, "ε/D"),
        (HIDDEN, "metres"),
        ("", "Type"),
    ):
        said = mark(page, answer)
        assert word in said
        assert "Right" not in said
        assert f"{wall:g}" not in said


def test_it_fits_a_phone_and_passes_axe(page):
    write(page, 1234.5, 1034.5, 8.125, 120.25)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme)
        expect(page.locator("html")).to_have_attribute("data-theme", scheme)
        assert not violations(page, ".hb-bench")


@pytest.mark.parametrize("wrong", [{"roughness": 0.1}, {"roughness": "0.1 mm"}, {"seed": "one"}])
def test_a_wrong_argument_is_named(wrong):
    with pytest.raises(ValueError, match=next(iter(wrong))):
        Bench(**wrong)


def test_it_works_among_the_books_own_scripts(visit):
    bench = visit("chapters/guide/bench").locator(".hb-bench")
    expect(bench).not_to_contain_text("exercises")
    bench.locator("[name=valve]").press("End")
    bench.locator(".hb-watch").click()
    expect(bench.locator(".hb-watch")).to_have_text("Stop")
