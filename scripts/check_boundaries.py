"""Fail where one package imports another's private module or name, or reads its private attribute.

The private modules at the top of `thesis_tools`, such as `_checks`, belong to every package.
"""

import ast
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "thesis_tools"


def is_private(name: str) -> bool:
    return name.startswith("_") and not name.startswith("__")


def imported(node: ast.AST) -> list[str]:
    if isinstance(node, ast.ImportFrom):
        return [f"{node.module}.{alias.name}" for alias in node.names]
    return [alias.name for alias in node.names] if isinstance(node, ast.Import) else []


def defined(node: ast.AST) -> str | None:
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
        return node.name
    if isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Store):
        return node.id if isinstance(node, ast.Name) else node.attr
    return None


def trespasses(root: Path) -> Iterator[str]:
    trees = {path: ast.parse(path.read_text(encoding="utf-8")) for path in sorted(root.glob("*/**/*.py"))}
    owners = defaultdict(set)
    for path, tree in trees.items():
        for name in filter(None, map(defined, ast.walk(tree))):
            owners[name].add(path.relative_to(root).parts[0])
    for path, tree in trees.items():
        package = path.relative_to(root).parts[0]
        for node in ast.walk(tree):
            place = f"{path.relative_to(root.parent)}:{getattr(node, 'lineno', 0)}"
            for name in imported(node):
                top, other, *rest = [*name.split("."), ""]
                if top == root.name and other != package and any(map(is_private, rest)):
                    yield f"{place}: imports {name}"
            if isinstance(node, ast.Attribute) and is_private(node.attr):
                theirs = owners[node.attr]
                if theirs and package not in theirs:
                    yield f"{place}: reads {node.attr}, which is private to {', '.join(sorted(theirs))}"


if __name__ == "__main__":
    sys.exit("\n".join(trespasses(PACKAGE)) or 0)
