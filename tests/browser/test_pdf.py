"""The book on paper."""

import re

from pypdf import PdfReader


def test_the_pdf(installed, site, tmp_path):
    command = ["python", "-m", "hydrobook", "pdf", site.parents[1], "--out", tmp_path / "b.pdf"]
    installed.run(*command)
    text = "\n".join(page.extract_text() for page in PdfReader(tmp_path / "b.pdf").pages[:40])
    assert "The London dispute" in text
    assert "Stack temperature" in text  # the first explorer
    assert not re.search(r"\\(frac|sqrt|\()", text)
    assert "--overwrite" in installed.run(*command, succeeds=False)


def test_the_pdf_of_a_book_of_your_own(chromium, installed, tmp_path):
    toc = "format: jb-book\nroot: part1.0\nchapters:\n- glob: week*"
    (tmp_path / "_toc.yml").write_text(toc)
    (tmp_path / "part1.0.md").write_text("# Opening")
    (tmp_path / "week 1.md").write_text("# Monday")
    command = ["python", "-m", "hydrobook", "pdf", tmp_path, "--out", tmp_path / "b.pdf"]
    installed.run(*command)
    assert "Monday" in PdfReader(tmp_path / "b.pdf").pages[-1].extract_text()
    (tmp_path / "week 1.md").write_text("# Monday\n\n![A plan](lost.png)")
    assert re.search(
        "cannot load .*lost.png", installed.run(*command, "--overwrite", succeeds=False)
    )
