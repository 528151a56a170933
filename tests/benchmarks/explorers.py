"""Time the explorers. Build the book first: ``jupyter-book build . -W``."""

import os
import shutil
import statistics
import timeit
from pathlib import Path

from playwright.sync_api import sync_playwright

from hydrobook import explorers
from hydrobook.explorers._widget import LiveExplorer

SWEEP = """root => {
    const slider = root.querySelector("input"), times = [];
    for (let i = 0; i < 200; i++) {
        slider.value = i % (+slider.max + 1);
        const start = performance.now();
        slider.dispatchEvent(new Event("input", {bubbles: true}));
        root.getBoundingClientRect();  // forces the layout
        times.push(performance.now() - start);
    }
    times.sort((a, b) => a - b);
    return [root.ariaLabel, root.outerHTML.length / 1000, times[100], times[199]];
}"""


def milliseconds(action):
    return 1000 * statistics.median(timeit.repeat(action, number=1, repeat=7))


def in_browser():
    print("HTML: size in kB; median and worst of 200 updates, with layout, in ms")
    with sync_playwright() as playwright:
        chromium = os.environ.get("HYDROBOOK_CHROMIUM") or shutil.which("chromium")
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        for path in sorted(
            Path(__file__).resolve().parents[2].glob("_build/html/chapters/*/*.html")
        ):
            page.goto(path.as_uri())
            for root in page.locator(".hb-explorer").all():
                print("  {:50} {:5.0f} {:5.1f} {:5.1f}".format(*root.evaluate(SWEEP)))


def in_kernel():
    print("Kernel: a redraw, and drawing anew, in ms")
    for explorer in vars(explorers).values():
        if isinstance(explorer, explorers.Explorer):
            redraw = milliseconds(LiveExplorer(explorer)._update)
            anew = milliseconds(lambda explorer=explorer: LiveExplorer(explorer))
            print(f"  {explorer.title:50} {redraw:5.0f} {anew:5.0f}")


if __name__ == "__main__":
    in_browser()
    in_kernel()
