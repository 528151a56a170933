import shutil

import pytest
from support.pages import Tab, load, watch


@pytest.fixture(scope="session")
def site(chromium, installed, once):
    """The book as someone without a clone gets it: from the wheel, by `hydrobook init`.

    This is a copy of the pages, since printing the book builds it again while others read.
    """

    def build(book):
        installed.run("python", "-m", "hydrobook", "init", book)
        installed.run("jupyter-book", "build", book, "-W")
        shutil.copytree(book / "_build/html", book / "_build/published")

    return once("book", build) / "_build/published"


@pytest.fixture
def visit(browser, site):
    """Open a page for one test alone. The test fails on any script error or outside request."""
    troubles, pages = [], []

    def open_page(name, script=None, **options):
        pages.append(page := browser.new_page(offline=True, **options))
        watch(page, troubles)
        if script:
            page.add_init_script(script)
        load(page, site, name)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert not troubles


@pytest.fixture(scope="session")
def tab(browser, site):
    return Tab(browser, site)


@pytest.fixture
def view(tab, name):
    """Show the page `name` in the shared tab. Script errors and requests fail as in `visit`."""
    yield lambda view: tab.show(name, view)
    troubles, tab.troubles[:] = tab.troubles.copy(), []
    assert not troubles


@pytest.fixture
def phone(view):
    """The page as it loads on a phone, in the dark. Only look at it."""
    return view("phone")


@pytest.fixture
def unfolded(view):
    """The page on a phone, with every fold open. Only look at it."""
    return view("unfolded")


@pytest.fixture
def small_phone(view):
    """The page on a mobile screen of 360 pixels. Only look at it."""
    return view("small_phone")


@pytest.fixture
def desk(view):
    """The page on a wide screen. Only look at it."""
    return view("desk")


@pytest.fixture
def worked(view):
    """The page on a wide screen, for a test that works controls which no other test touches."""
    return view("worked")
