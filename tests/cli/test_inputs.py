import runpy


def test_the_help_the_manual_and_the_templates_are_in_step_with_the_declared_inputs(root):
    files = runpy.run_path(str(root / "scripts/write_inputs.py"))["files"]()
    stale = [path.name for path, text in files.items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run make docs"
    assert root / "docs/commands.md" in files
