import os
import re
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request

import pytest


def test_it_names_outdated_notebooks_and_refreshes_them_on_request(command, root, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "execv", lambda *_: None)
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], 0))
    monkeypatch.setenv("JUPYTER_CONFIG_PATH", "")
    (tmp_path / "00_start_here.ipynb").write_bytes(
        (root / "tests/lab/format_1/00_start_here.json").read_bytes()
    )
    (tmp_path / "glossary.md").write_text("my notes")
    told = command("lab", tmp_path)[1]
    assert "--refresh to replace them:\n  00_start_here.ipynb" in told
    assert "--refresh puts it beside yours:\n  glossary.md" in told
    assert "now up to date:\n  00_start_here.ipynb" in command("lab", tmp_path, "--refresh")[1]
    assert (tmp_path / "glossary.md").read_text() == "my notes"


def test_a_file_in_place_of_the_folder_exits_2(command, tmp_path):
    (tmp_path / "taken").touch()
    code, _, err = command("lab", tmp_path / "taken")
    assert code == 2
    assert "cannot copy the notebooks" in err


def wait_until_listening(port):
    # Jupyter prints its address a moment before it accepts connections.
    for _ in range(600):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)


@pytest.fixture
def server(tmp_path):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    private = {f"JUPYTER_{name}_DIR": str(tmp_path / name) for name in ("CONFIG", "DATA", "RUNTIME")}
    arguments = [sys.executable, "-m", "thesis_tools", "lab", "--no-browser", "--port", str(port)]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True, env=os.environ | private) as process:
        try:
            addresses = (
                re.search(r"(http://127\.0\.0\.1:\d+)/\S*token=(\w+)", line) for line in process.stderr
            )
            address, token = next(filter(None, addresses)).groups()
            wait_until_listening(port)
            yield address, token
        finally:
            process.kill()


def test_the_server_leads_to_the_start_page_and_wants_its_token(server):
    address, token = server
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"{address}/?token={token}", timeout=60) as page:
        assert "/lab/tree/notebooks/00_start_here.ipynb" in page.url
    contents = f"{address}/api/contents/notebooks/00_start_here.ipynb"
    with direct.open(f"{contents}?token={token}", timeout=60) as notebook:
        assert b"Start here" in notebook.read()
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(contents, timeout=60)
