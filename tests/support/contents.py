"""The book's pages, in the order of ``_toc.yml``."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = re.findall(r"chapters/\S+", (ROOT / "_toc.yml").read_text("utf-8"))
#: The numbered chapters
LESSONS = [
    page
    for page in PAGES
    if page.split("/")[1] in ("foundations", "sewers", "draught", "air", "johansen")
    and (ROOT / f"{page}.ipynb").exists()
]
