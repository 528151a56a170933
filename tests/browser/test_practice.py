"""Exercises, predictions and progress in the built book."""

import importlib
import json

import nbformat
import pytest
from playwright.sync_api import expect
from support.contents import ROOT

from hydrobook.book.reader import exercise_titles
from hydrobook.exercises import check, predict
from hydrobook.exercises._catalogue import catalogue
from hydrobook.exercises.machinery import Exercise, Prediction

EXERCISES, JETS, KEY = catalogue(Exercise), "chapters/johansen/jet-force", "hydrobook-progress"
TITLES = {
    path.relative_to(ROOT).with_suffix("").as_posix(): titles
    for path in sorted(ROOT.glob("chapters/*/*.ipynb"))
    if (titles := exercise_titles(nbformat.read(path, 4)))
}
# All at one go, since the page would otherwise be laid out and painted after every step
ANSWER = """exercises => {
    const forms = [...document.querySelectorAll(".hb-exercise form")];
    return Object.fromEntries(Object.entries(exercises).map(([title, sets]) => {
        const form = forms.find(form => form.getAttribute("name") === title);
        return [title, sets.map((texts, which) => {
            if (which) form.closest(".hb-exercise").querySelector(".hb-another button").click();
            return texts.map(text => {
                form.querySelector("input").value = text;
                form.requestSubmit();
                return form.querySelector("output").textContent;
            });
        })];
    }));
}"""
REACHED = """buttons => buttons.map(button => {
    button.scrollIntoView({block: "center", behavior: "instant"});
    const {x, y, width, height} = button.getBoundingClientRect();
    const hit = document.elementFromPoint(x + width / 2, y + height / 2);
    return hit === button && !button.disabled && button.textContent;
})"""


def box(page, title):
    return page.locator(f'.hb-exercise:has(form[name="{title}"])')


def solve(page, title="Holding a hose", answer="0.204 kN"):
    box(page, title).get_by_role("textbox").fill(answer)
    box(page, title).get_by_role("textbox").press("Enter")
    expect(box(page, title).locator("output")).to_have_text("Right.")


@pytest.mark.parametrize("name", TITLES)
def test_each_exercise_has_its_form_and_hides_its_solution(desk, name):
    assert desk.locator("div.exercise form.hb-answer").count() == len(TITLES[name])
    assert desk.locator(".hb-answer").count() == len(TITLES[name])
    expect(desk.locator(".hb-solution:visible")).to_have_count(0)


@pytest.mark.parametrize("name", TITLES)
def test_each_exercise_is_marked_as_in_a_notebook(worked, name):
    typed = {
        title: [
            [f"{rules.value} {rules.unit}", "1.05", "<b>", *(f"{x}" for x, _ in rules.slips)]
            for _, _, rules in EXERCISES[title].sets[:2]
        ]
        for title in TITLES[name]
    }
    buttons = worked.locator(".hb-another button").evaluate_all(REACHED)
    assert buttons == ["New numbers" for sets in typed.values() if len(sets) > 1]
    replies = worked.evaluate(ANSWER, typed)
    for title, sets in typed.items():
        for which, (texts, said) in enumerate(zip(sets, replies[title], strict=True)):
            assert said == [check(title, text, numbers=which).message for text in texts]
            assert said[0] == "Right."
    worked.evaluate("MathJax.typesetPromise()")
    assert worked.locator(".hb-exercise .math:not(:has(mjx-container)), mjx-merror").count() == 0
    assert "«" not in worked.locator("article").text_content()


def test_the_reading_comes_before_the_mark_and_hints_come_one_at_a_time(visit):
    exercise = box(visit(JETS), "Holding a hose")
    exercise.get_by_role("textbox").press_sequentially("45.8 lbf")
    expect(exercise.locator(".hb-reading")).to_contain_text(
        "We read this as 45.8 lbf, which is 203.7"
    )
    expect(exercise.locator("output")).to_be_empty()
    exercise.get_by_role("textbox").fill("1 <b>x</b>")
    exercise.get_by_role("button", name="Check").click()
    expect(exercise.locator("output")).to_contain_text("<b>x</b>")

    for count, title in enumerate(["A hint", "Another hint", "Solution"], 1):
        expect(exercise.locator("summary:visible")).to_have_count(count)
        expect(exercise.get_by_text("204 N")).to_be_hidden()
        exercise.get_by_text(title, exact=True).press("Enter")
    expect(exercise.get_by_text("204 N")).to_be_visible()

    exercise.get_by_role("button", name="New numbers").click()
    expect(exercise.locator("summary:visible")).to_have_count(1)
    data, _, rules = EXERCISES["Holding a hose"].sets[1]
    expect(exercise).to_contain_text(f"{data['bore']} mm throws {data['flow']} L/s")
    expect(exercise.locator(".hb-solution strong")).to_have_text(f"{rules.value:.0f} N")


@pytest.mark.parametrize("name", TITLES)
def test_a_prediction_takes_one_guess_and_then_explains(worked, name):
    module = importlib.import_module(
        name.replace("chapters", "hydrobook.exercises").replace("/", ".").replace("-", "_")
    )
    predictions = [item for item in vars(module).values() if isinstance(item, Prediction)]
    forms = worked.locator("form.hb-predict")
    assert forms.count() == len(predictions) > 0
    for prediction in predictions:
        guess_once(worked.locator(f'form.hb-predict[name="{prediction.title}"]'), prediction)


def guess_once(form, prediction):
    form.get_by_role("button", name="Commit").click()
    expect(form).not_to_contain_text(prediction.why)
    if prediction.choices:
        guess, field = "a", form.get_by_role("radio").first
        field.check()
    else:
        guess, field = f"{3 * prediction.value()}", form.get_by_role("textbox")
        field.fill(guess)
    form.get_by_role("button", name="Commit").click()
    expect(form.locator("output")).to_have_text(predict(prediction.title, guess).message)
    expect(field).to_be_disabled()


def test_progress_is_remembered_shown_and_cleared(visit, site):
    page = visit(JETS)
    solve(page)
    assert json.loads(page.evaluate(f"localStorage['{KEY}']")) == {
        "version": 1,
        "solved": ["Holding a hose"],
    }
    expect(page.locator(".bd-sidenav a.current .hb-count")).to_have_text(f"1/{len(TITLES[JETS])}")
    page.goto((site / "chapters/index.html").as_uri())
    expect(page.locator(".hb-progress")).to_contain_text(f"1 of the {len(EXERCISES)} exercises")
    expect(page.locator(".hb-count")).to_have_text([f"1/{len(TITLES[JETS])}"] * 2)
    page.get_by_role("button", name="Clear my progress").click()
    page.reload()
    expect(page.locator(".hb-progress")).to_contain_text("solved 0 of")
    expect(page.locator(".hb-count")).to_have_count(0)


@pytest.mark.parametrize(
    "stored",
    ["{", "null", "7", '{"version": 1, "solved": 3}', '{"version": 2, "solved": {}}', None],
)
def test_with_damaged_or_blocked_storage_everything_else_works(visit, stored):
    damage = f"localStorage['{KEY}'] = {json.dumps(stored)}"
    block = f"""for (const name of ["getItem", "setItem"]) {{
        const real = Storage.prototype[name];
        Storage.prototype[name] = function (key, value) {{
            if (key === "{KEY}") throw new DOMException("blocked", "SecurityError");
            return real.call(this, key, value);
        }};
    }}"""
    page = visit(JETS, script=damage if stored else block)
    solve(page)
    expect(box(page, "Holding a hose").locator(".hb-count")).to_have_text("✓ solved")
    if stored and '"version": 2' in stored:
        assert page.evaluate(f"localStorage['{KEY}']") == stored
