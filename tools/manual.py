"""Build the manual as web pages that work, and can be searched, with no network. Each wheel holds them."""

import json
import re
import shutil
from importlib import metadata
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from mkdocs.commands.build import build as build_site
from mkdocs.config import load_config

PROJECT = Path(__file__).resolve().parents[1]


class ManualHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            build(PROJECT / "build" / "manual")
            return
        self.scratch = TemporaryDirectory()
        build(Path(self.scratch.name))
        build_data["force_include"][self.scratch.name] = "bearing_xl/manual"


def build(target: Path) -> None:
    readme = (PROJECT / "README.md").read_text(encoding="utf-8")
    # The README's table of pages gives their order.
    pages = re.findall(r"\[([^]]+)\]\(docs/([^)#]+\.md)\)", readme.partition("## Manual")[2])
    with TemporaryDirectory() as scratch:
        docs = Path(shutil.copytree(PROJECT / "docs", Path(scratch, "docs")))
        (docs / "index.md").write_text(re.sub(r'(?<=[("])docs/', "", readme), encoding="utf-8")
        settings = {
            "site_name": "bearing-xl",
            "site_dir": str(target),
            "use_directory_urls": False,
            "theme": {"name": "readthedocs", "highlightjs": False, "navigation_depth": 2},
            "nav": [{"Start": "index.md"}, *({title[0].upper() + title[1:]: page} for title, page in pages)],
            "validation": {"links": {"not_found": "ignore", "unrecognized_links": "ignore"}},
            "extra_css": ["tables.css"],
        }
        (docs / "tables.css").write_text(".wy-table-responsive table td { white-space: normal }\n")
        Path(scratch, "mkdocs.yml").write_text(json.dumps(settings), encoding="utf-8")
        build_site(load_config(str(Path(scratch, "mkdocs.yml"))))
    # A page opened from a file may neither fetch the index nor start a worker, as MkDocs' own search does.
    search = target / "search"
    parts = [(search / "lunr.js"), (search / "search_index.json"), Path(__file__).with_name("search.js")]
    library, index, script = (each.read_text(encoding="utf-8") for each in parts)
    (search / "main.js").write_text(f"{library}\nconst manual = {index};\n{script}", encoding="utf-8")
    # The pages hold MkDocs' theme and scripts.
    notice = next(file for file in metadata.files("mkdocs") or () if file.name.startswith("LICENSE"))
    (target / "LICENSE-MkDocs.txt").write_text(notice.read_text(encoding="utf-8"), encoding="utf-8")
