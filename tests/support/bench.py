"""What a student does at the bench, on a page of its own or in JupyterLab."""

BOXES = ("h1 (mm)", "h2 (mm)", "Volume (L)", "Time (s)")


def write(page, *readings):
    for name, reading in zip(BOXES, readings, strict=True):
        page.get_by_role("textbox", name=name).fill(str(reading))
    page.get_by_role("textbox", name=BOXES[-1]).press("Enter")


def mark(page, answer):
    box = page.get_by_label("Roughness of pipe X (mm)")
    box.fill(str(answer))
    box.press("Enter")
    return page.locator(".hb-unknown output").inner_text()


def download(page, within, folder):
    with page.expect_download() as started:
        within.get_by_role("button", name="Download the table").press("Enter")
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path
