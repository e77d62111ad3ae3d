"""The website that `make site` built, on a laptop and on a phone."""

import functools
import runpy
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[1]
SITE = ROOT / "build/site"
LESSON = "notebooks/leite-2019/03_standard_column"
PHONE = {"width": 375, "height": 740}


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def address():
    assert (SITE / "index.html").is_file(), "run make site"
    with ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=SITE)) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture
def page(browser, address):
    """A page that fails its test if it asks another host for anything, or for anything that is missing."""
    context, wrong = browser.new_context(), []
    context.route(
        lambda url: not url.startswith(address),
        lambda route: (wrong.append(route.request.url), route.abort()),
    )
    context.on(
        "response", lambda got: got.status == 404 and "favicon" not in got.url and wrong.append(got.url)
    )
    yield context.new_page()
    context.close()
    assert wrong == []


def typeset(page, url):
    page.goto(url)
    page.evaluate("async () => { await window.MathJax?.startup?.promise }")


def test_a_lesson_has_formulas_folded_solutions_and_its_notebook(page, address):
    typeset(page, f"{address}/{LESSON}.html")
    expect(page.locator("mjx-container[display]").first).to_be_visible()
    solution = page.locator("details", has=page.get_by_text("Solution", exact=True)).first
    expect(solution.locator("mjx-container").first).to_be_hidden()
    solution.locator("summary").click()
    expect(solution.locator("mjx-container").first).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the notebook").click()
    assert download.value.path().read_bytes() == (ROOT / f"{LESSON}.ipynb").read_bytes()


def test_search_finds_a_lesson_and_a_function(page, address):
    for word, found in (("punção", "punching"), ("gamma_z", "thesis_tools.stability")):
        page.goto(f"{address}/search.html?q={word}")
        expect(page.locator(f"#search-results a[href*='{found}']").first).to_be_visible()


def test_every_lesson_is_typeset_and_fits_a_phone(page, address):
    page.set_viewport_size(PHONE)
    for path in [SITE / "index.html", *sorted(SITE.glob("notebooks/**/*.html"))]:
        typeset(page, f"{address}/{path.relative_to(SITE).as_posix()}")
        assert page.locator("mjx-merror").all_inner_texts() == [], path.name
        assert "$$" not in page.locator("article").first.text_content(), path.name
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], path.name
        assert page.locator("article img[alt$='.png']").count() == 0, path.name


def test_there_is_a_binder_button_only_with_an_address():
    links_to_run = runpy.run_path(str(ROOT / "website/build.py"))["links_to_run"]
    assert "binder" not in links_to_run(Path(f"{LESSON}.ipynb"), "").lower()
    assert (
        "/v2/git/https%3A%2F%2Fexample.org%2Fbook.git/HEAD?labpath=notebooks%2Fleite-2019%2F03_standard_column.ipynb"
        in links_to_run(Path(f"{LESSON}.ipynb"), "https://example.org/book.git")
    )
