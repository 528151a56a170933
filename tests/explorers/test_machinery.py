"""Sliders, readings, failures, and what a page is given to hold."""

import copy
import math

import numpy as np
import pytest

from hydrobook.explorers import Choice, Explorer, Frame, Reading, Slider, Units
from hydrobook.explorers.machinery._html import to_html
from hydrobook.explorers.machinery._widget import LiveExplorer
from hydrobook.figures import Scene

FEET = Units("Feet", {"m": ("ft", 0.3048)})
DEPTH = Slider.over("depth", "Depth", "m", -1, 2, start=1)


def draw(figure):
    axes = figure.subplots()
    axes.set(xlim=(0, 2), ylim=(0, 7), xlabel="depth (m)")
    return {"jet": axes.plot([], [], label="<i>")[0]}


def tank(model, sliders=(DEPTH,), **options):
    return Explorer("A <i> tank", sliders, draw, model, **options)


@pytest.mark.parametrize("log", [False, True])
def test_a_slider_has_over_a_hundred_stops_with_its_ends_and_its_start(log):
    dice = np.random.default_rng(0)
    for _ in range(200):
        low = 10 ** dice.uniform(-4, 4)
        high = low * (1 + 10 ** dice.uniform(-2, 3))
        start = dice.uniform(low, high)
        values = Slider.over("x", "", "", low, high, start, log=log).values
        assert 100 < len(values) < 260
        assert (values[0], values[-1], start in values) == (low, high, True)
        assert np.diff(values).min() > 0


def test_bad_controls_are_refused_by_name():
    for make in (
        lambda: Slider.over("x", "", "", 0, 1, 0.5, log=True),
        lambda: Slider.over("x", "", "", 2, 1, 1.5),
        lambda: Slider.over("x", "", "", 0, 1, 3),
        lambda: Choice("x", "", "", [1, 2], 1, ["one"]),
    ):
        with pytest.raises(ValueError, match="'x'"):
            make()


def test_readings():
    shown = [Reading(x) for x in (0, 9.996, -0.012345, 123456)]
    assert shown == ["0.00", "10.0", "−0.0123", "123000"]
    assert Reading(-0.04, "°", places=1) == "0.0°"
    length = copy.deepcopy(Reading(3.048, "m", places=2))
    assert length.form(FEET, his=True).write(length.value) == "10.0 ft"
    assert Reading(10, "ft").form(FEET).write(10) == "3.05 m"


@pytest.mark.parametrize(
    ("model", "says"),
    [
        (lambda depth: Frame({}, {"Speed": Reading(math.sqrt(depth))}), "math domain error"),
        (lambda depth: Frame({}, {"Speed": Reading(np.sqrt(depth))}), "no number for Speed"),
        (lambda depth: Frame({}, {"Speed": f"{np.sqrt(depth)} m/s"}), "no number for Speed"),
        (lambda depth: Frame({"jet": (1, np.sqrt(depth))}), "no number for jet"),
        (lambda depth: Frame() if depth > 0 else None, "must return a Frame"),
    ],
)
@pytest.mark.filterwarnings("ignore:invalid value")
def test_a_failing_model_gives_a_message_and_the_slider_lives(model, says):
    live = LiveExplorer(tank(model))
    start = live.figure.value, live.readouts.value
    live.sliders["depth"].value = -1
    assert says in live.figure.value
    assert "nan" not in live.readouts.value
    live.sliders["depth"].value = 1
    assert (live.figure.value, live.readouts.value) == start


def test_a_wrong_name_is_the_callers_fault():
    with pytest.raises(TypeError, match="width"):
        tank(lambda depth: Frame()).frame(width=1)


def test_the_units_switch_moves_no_slider():
    live = LiveExplorer(tank(lambda depth: Frame({}, {"Head": Reading(depth, "m")}), units=FEET))
    live.sliders["depth"].value = 2
    live.units.value = True
    assert live.sliders["depth"].label == "6.56 ft"
    assert "6.56 ft" in live.readouts.value
    assert "depth (ft)" in live.figure.value


def test_a_clock_plays_in_a_kernel():
    clock = Slider.clock("depth", "Time", "s", 10, start=5, plays=10.1)
    live = LiveExplorer(tank(lambda depth: Frame({}, {"t": Reading(depth, places=1)}), [clock]))
    assert (live.play.playing, live.play.value, live.play.interval) == (False, 50, 100)
    live.play.value, live.slow.value = 75, True
    assert "7.5" in live.readouts.value
    assert live.play.interval == 400


def test_text_stays_text():
    def model(depth):
        scene = Scene((0, 1), (0, 1))
        scene.label("<i>", (0.5, 0.5))
        return Frame({"jet": (1, 1)}, {"<i>": "</script><i>"}, "<i>", scene)

    explorer = tank(model, [Choice("depth", "<i>", "", [1], 1, ["<i>"])], scene='"><i>')
    live = LiveExplorer(explorer)
    assert "<i>" not in to_html(explorer) + live.figure.value + live.readouts.value


def test_an_oversized_explorer_is_refused():
    def noise(depth):
        return Frame({"jet": np.random.default_rng(depth).random((2, 1000))})

    with pytest.raises(ValueError, match="fewer slider stops"):
        to_html(tank(noise, [Slider("depth", "", "", range(300), 0)]))


def test_numbers_as_text_cannot_be_interpolated():
    sliders = [Slider.over(name, "", "", 1, 2, 1) for name in "abc"]
    with pytest.raises(ValueError, match="Give numbers as Reading"):
        to_html(tank(lambda a, b, c: Frame({}, {"x": f"{a * b * c:.4f}"}), sliders))


def test_saving_overwrites_nothing(tmp_path):
    path, explorer = tmp_path / "tank.html", tank(lambda depth: Frame({"jet": (depth, 1)}))
    path.write_text("mine")
    with pytest.raises(FileExistsError, match="overwrite=True"):
        explorer.save(path)
    with pytest.raises(ValueError, match=r"cannot start: .*ZeroDivisionError"):
        tank(lambda depth: 1 / 0).save(path, overwrite=True)
    assert path.read_text("utf-8") == "mine"
    explorer.save(path, overwrite=True)
    assert "hb-explorer" in path.read_text("utf-8")
