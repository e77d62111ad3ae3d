import runpy


def test_the_lint_rule_finds_each_way_into_another_package(root, tmp_path):
    files = {
        "a/_own.py": "class A:\n    _hidden = 1\nA._hidden\nimport pkg.a._own\nimport pkg._checks",
        "b/user.py": "from pkg.a._own import A\nfrom pkg.a import _own\nimport pkg.a._own\nA._hidden",
    }
    for name, source in files.items():
        (tmp_path / "pkg" / name).parent.mkdir(parents=True)
        (tmp_path / "pkg" / name).write_text(source)
    found = runpy.run_path(str(root / "scripts/check_boundaries.py"))["trespasses"](tmp_path / "pkg")
    assert [line.partition(": ")[0] for line in found] == [f"pkg/b/user.py:{n}" for n in (1, 2, 3, 4)]
