import pytest


@pytest.fixture
def punching(command, tmp_path):
    def run(text, *options):
        (tmp_path / "in.csv").write_text(text)
        return command("punching", tmp_path / "in.csv", *options)

    return run
