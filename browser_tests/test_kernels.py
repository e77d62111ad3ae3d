"""Which kernels are freed, and which are left alone."""

import time

FIRST, SECOND = "02_interaction_diagram.ipynb", "03_standard_column.ipynb"


def test_a_closed_lesson_is_freed_but_not_an_idle_open_one_nor_the_readers_own(reader, server):
    student = reader(server).open(f"leite-2019/{FIRST}")
    own = {"path": "mine.ipynb", "name": "mine.ipynb", "type": "notebook", "kernel": {"name": "python3"}}
    headers = {"Authorization": f"token {server.token}"}
    assert student.page.request.post(f"{server.address}/api/sessions", data=own, headers=headers).ok
    student.follow(student.notebook.locator(f"a[href*='{SECOND}']").last)
    student.choose("File", "Close Tab")
    if (discard := student.page.get_by_role("button", name="Discard")).count():
        discard.click()
    assert SECOND in student.kernels()
    for _ in range(90):
        if SECOND not in student.kernels():
            break
        time.sleep(2)
    assert student.kernels() == {FIRST, "mine.ipynb"}
