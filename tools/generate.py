"""Rewrite the files that follow from the declarations: manifest, reference, exports and recorded results.

It refuses a change that would break a release, by the manifests in tests/project/released/.
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import yaml
from manifest import breaks, manifest
from reference import pages

from bearing_xl.cells import functions
from bearing_xl.verification import recorded

PROJECT = Path(__file__).resolve().parents[1]
RELEASES = PROJECT / "tests" / "project" / "released"
# Public names that are not cell functions.
OTHER_EXPORTS: dict[str, str] = {
    "check_list": "bearing_xl.lists.frames",
    "portable_copy": "bearing_xl.portable",
    "load_catalog": "bearing_xl.catalog.loading",
}


def released_breaks() -> list[str]:
    current = manifest()
    return [
        f"{path.parent.name}: {change}"
        for path in sorted(RELEASES.glob("*/udf_manifest.yaml"))
        for change in breaks(yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader), current)
    ]


def generated() -> dict[Path, str]:
    whole = manifest()
    return {
        PROJECT / "udf_manifest.yaml": _yaml("The public contract of the functions.", whole),
        PROJECT / "bearing_xl" / "_exports.py": _exports(),
        **{PROJECT / "docs" / path: text for path, text in pages().items()},
    }


def _yaml(purpose: str, data: dict[str, Any]) -> str:
    text = yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=1000)
    return f"# {purpose} Written by tools/generate.py.\n{text}"


def _exports() -> str:
    modules = {function.python_name: function.body.__module__ for function in functions()} | OTHER_EXPORTS
    names_in = {
        module: [n for n in sorted(modules) if modules[n] == module] for module in sorted(modules.values())
    }
    rows = "".join(f"    {json.dumps(module)}: {json.dumps(names)},\n" for module, names in names_in.items())
    source = (
        '"""Where each public function lives. Written by tools/generate.py."""\n\n'
        f"_NAMES_IN = {{\n{rows}}}\n"
        "MODULE_OF = {name: module for module, names in _NAMES_IN.items() for name in names}\n"
    )
    formatter = [sys.executable, "-m", "ruff", "format", "-"]
    return subprocess.check_output(formatter, input=source, text=True, cwd=PROJECT)


def main() -> int:
    if broken := released_breaks():
        print("This would break released workbooks:", *broken, sep="\n  ", file=sys.stderr)
        return 1
    files = generated() | {recorded.FILE: recorded.fresh_text()}
    for page in set((PROJECT / "docs" / "functions").iterdir()) - set(files):
        page.unlink()
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
