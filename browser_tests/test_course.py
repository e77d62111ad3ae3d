"""The whole workbook, followed by its links."""

import contextlib
import threading
from pathlib import Path

import psutil
from playwright.sync_api import expect

FOLDER = Path(__file__).resolve().parents[1] / "notebooks"
NOTEBOOKS = {
    path.relative_to(FOLDER).as_posix(): path.read_text(encoding="utf-8")
    for path in sorted(FOLDER.rglob("*.ipynb"))
    if ".ipynb_checkpoints" not in path.parts
}
OVERFLOWING = "elements => elements.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.innerText)"
LINK_AFTER = "xpath=.//a[contains(preceding-sibling::node()[1], '{}')]"
PANE_PX = 647


@contextlib.contextmanager
def memory_samples(pid):
    """Megabytes resident in the server and its kernels, five times a second. Shared pages count for each."""
    samples, done = [], threading.Event()

    def watch():
        server = psutil.Process(pid)
        while not done.wait(0.2):
            with contextlib.suppress(psutil.NoSuchProcess):
                processes = [server, *server.children(recursive=True)]
                samples.append(sum(process.memory_info().rss for process in processes) / 1e6)

    threading.Thread(target=watch).start()
    try:
        yield samples
    finally:
        done.set()


def move(control):
    """To the other end of a slider, or the next option."""
    if control.locator(".noUi-handle").count():
        handle = control.locator(".noUi-handle").last
        at_top = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemax")
        track = control.locator(".noUi-base")
        track.click(position={"x": track.bounding_box()["width"] * (0.2 if at_top else 0.93), "y": 2})
    elif control.locator("select").count():
        control.locator("select").select_option(index=1)
    else:
        control.locator("input").click()


def faults_of(notebook, source):
    explorers, faults = notebook.locator(".widget-vbox:has(> img)"), []
    expect(explorers).to_have_count(source.count(".interact()"))
    for explorer in explorers.all():
        picture, caption = explorer.locator("img"), explorer.get_by_role("status")
        before = picture.get_attribute("src")
        move(explorer.locator(".widget-inline-hbox").first)
        try:
            expect(picture).not_to_have_attribute("src", before, timeout=30_000)
        except AssertionError:
            faults.append(f"the first control changed nothing: {caption.inner_text()}")
        if (height := explorer.bounding_box()["height"]) > PANE_PX:
            faults.append(f"an explorer is {height} px high")
        faults += explorer.evaluate_all(OVERFLOWING)
    faults += notebook.locator(".jupyter-widgets .widget-label").evaluate_all(OVERFLOWING)
    return faults + notebook.locator("mjx-merror, .jupyter-widgets-error-widget").all_inner_texts()


def test_every_lesson_runs_within_a_gigabyte_though_no_tab_is_closed(reader, server):
    faults = {}
    with memory_samples(server.pid) as megabytes:
        student = reader(server).open().run_all()
        link = student.notebook.locator(LINK_AFTER.format("Next:"))
        while link.count():
            name = next(name for name in NOTEBOOKS if Path(name).name in link.get_attribute("href"))
            student.follow(link).run_all()
            faults[name] = faults_of(student.notebook, NOTEBOOKS[name])
    print(f"{len(faults)} notebooks; peak memory of the server and its kernels {max(megabytes):.0f} MB")
    assert sorted(["00_start_here.ipynb", *faults]) == sorted(NOTEBOOKS)
    assert {name: found for name, found in faults.items() if found} == {}
    assert max(megabytes) < 1000
