"""The scoreboard, against the verdicts that the notebooks store."""

import json
from collections import Counter

from playwright.sync_api import expect
from support.contents import ROOT

from hydrobook.checks import QUESTIONS, VERDICT_MIME

PAGE = "chapters/reference/scoreboard"
STORED = [
    output["data"][VERDICT_MIME]
    for path in ROOT.glob("chapters/*/*.ipynb")
    for cell in json.loads(path.read_bytes())["cells"]
    for output in cell.get("outputs", [])
    if VERDICT_MIME in output.get("data", {})
]
CELLS = "rows => rows.map(row => [...row.cells].map(cell => cell.textContent.trim()))"


def test_it_has_every_stored_verdict_and_opens_with_the_key_ones(visit):
    page = visit(PAGE)
    rows = page.locator(".hb-results tbody tr").evaluate_all(CELLS)
    assert len(STORED) > 100
    assert sorted(row[1:] for row in rows) == sorted([r["verdict"], r["error"]] for r in STORED)
    assert 15 <= page.locator(".hb-key").count() == sum(r["key"] for r in STORED) <= 30
    page.locator(".hb-key a").first.click()
    expect(page.locator(".hb-verdict:target")).to_contain_text("The London rule")


def test_the_two_questions_share_no_total_and_no_colour(visit):
    page, colours = visit(PAGE), []
    for table, premises in zip(page.locator(".hb-totals").all(), (True, False), strict=True):
        header, *rows, _ = table.locator("tr").evaluate_all(CELLS)
        column = header.index("Johansen")
        his = [r for r in STORED if r["text"] == "Johansen" and not r["whose"]]
        expected = Counter(r["verdict"] for r in his if (r["against"] == "premises") == premises)
        assert Counter({row[0]: int(row[column]) for row in rows}) == expected
        colours += table.locator(".hb-word").evaluate_all(
            "words => words.map(word => getComputedStyle(word, '::before').backgroundColor)"
        )
    assert len(set(colours)) == len(colours) > 10


def test_the_filter(visit):
    page = visit(PAGE)
    shown, left = page.locator(".hb-results tbody tr:visible"), STORED
    for name, choice, read in [
        ("verdict", "rough", lambda r: r["verdict"]),
        ("text", "Johansen", lambda r: r["text"]),
        ("question", "Is it true?", lambda r: QUESTIONS[r["against"]]),
    ]:
        page.select_option(f".hb-filter [name={name}]", choice)
        before, left = left, [record for record in left if read(record) == choice]
        assert 0 < len(left) < len(before)
        expect(shown).to_have_count(len(left))
    page.select_option(".hb-filter [name=verdict]", "slip")
    expect(page.locator(".hb-filter output")).to_have_text("No result fits these choices.")
    expect(page.locator(".hb-results:visible")).to_have_count(0)
