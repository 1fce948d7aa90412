import ast
import subprocess
import sys

LAYERS = [
    "declare",
    "files",
    "tables",
    "bearings",
    "core",
    "reading",
    "catalog",
    "verdict",
    "cells",
    "workbook",
    "portable",
    "lists",
    "templates",
    "verification",
    "actions",
    "hosts",
    "cli",
]


def imported_layers(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert node.level <= 1, "an import from another package is absolute"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            continue
        yield from (name.split(".")[1] for name in names if name.startswith("bearing_xl."))


def wrong_imports(layer, source):
    allowed = [*LAYERS[: LAYERS.index(layer) + 1], "__version__", "_exports"]
    return [name for name in imported_layers(source) if name not in allowed]


def test_imports_point_one_way(project):
    package = project / "bearing_xl"
    wrong = {
        str(path.relative_to(package)): wrong_imports(
            path.relative_to(package).parts[0], path.read_text("utf-8")
        )
        for path in package.glob("*/**/*.py")
    }
    assert wrong
    assert {path: names for path, names in wrong.items() if names} == {}


def test_an_import_against_the_order_is_caught():
    assert wrong_imports("core", "def f():\n    from bearing_xl.cells import call") == ["cells"]
    assert wrong_imports("core", "from bearing_xl import hosts") == ["hosts"]
    assert wrong_imports("core", "import bearing_xl.tables.published") == []


def test_cell_functions_load_no_heavy_library():
    script = (
        "import sys; from bearing_xl.cells import call, functions\n"
        "for function in functions(): call(function.name, function.example)\n"
        "print(sorted({'pandas', 'openpyxl', 'xlwings', 'scipy'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def test_no_folder_is_a_heap_and_each_says_what_belongs_in_it(project):
    for folder in {path.parent for path in (project / "bearing_xl").rglob("*.py")}:
        assert len(list(folder.glob("*.py"))) <= 20, folder
        assert ast.get_docstring(ast.parse((folder / "__init__.py").read_text("utf-8"))), folder
