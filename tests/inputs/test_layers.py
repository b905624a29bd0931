import ast

from support.cases import ROOT

LAYERS = ["text", "workbooks", "tables", "vessel", "fleet"]


def test_each_subfolder_imports_only_from_those_before_it():
    backwards = [
        (path.name, node.module)
        for path in (ROOT / "engine" / "inputs").glob("*/*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom)
        and node.level == 2
        and (node.module or "").partition(".")[0] in LAYERS[LAYERS.index(path.parent.name) + 1 :]
    ]
    assert backwards == []
