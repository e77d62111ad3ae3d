from dataclasses import replace

from thesis_tools.lab.kernels import Kernel, to_end


def lessons(count, **changes):
    """Open and idle, of 150 MB each, from the oldest to the latest; `k0={...}` changes the first."""
    plain = [Kernel(f"k{n}", 150, n, busy=False, open=True, holds_an_upload=False) for n in range(count)]
    return [replace(kernel, **changes.get(kernel.id, {})) for kernel in plain]


def ended(kernels):
    return [kernel.id for kernel in to_end(kernels, allowed_megabytes=500)]


def test_open_lessons_stay_while_they_fit():
    assert ended(lessons(3)) == []


def test_a_closed_tab_goes_first_and_that_may_be_enough():
    assert ended(lessons(4, k2={"open": False})) == ["k2"]


def test_the_oldest_open_lessons_make_way():
    assert ended(lessons(5)) == ["k0", "k1"]


def test_an_open_upload_is_ended_after_the_lessons():
    assert ended(lessons(5, k0={"holds_an_upload": True})) == ["k1", "k2"]
    assert ended([replace(kernel, holds_an_upload=True) for kernel in lessons(5)]) == ["k0", "k1"]


def test_a_running_kernel_is_never_ended():
    assert ended(lessons(5, k0={"busy": True, "open": False})) == ["k1", "k2"]


def test_the_latest_stays_however_large():
    assert ended(lessons(2, k0={"megabytes": 900}, k1={"megabytes": 900})) == ["k0"]
