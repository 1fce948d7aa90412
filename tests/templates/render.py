"""Pictures of templates as Calc prints them: python -m tests.templates.render DIR NAME... [cell=value...]

With job=PUMP or job=FAN, the inputs are those of `jobs`.
"""

import sys
from pathlib import Path

import openpyxl
import pypdfium2
from openpyxl.utils import get_column_letter

from bearing_xl.templates.building import build
from tests.hosts.calc.driver import Calc
from tests.templates import jobs
from tests.templates.trying import places, typing


def main(folder, *words):
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    pairs = (word.split("=", 1) for word in words if "=" in word)
    inputs = {cell: _typed(text) for cell, text in pairs}
    inputs = getattr(jobs, inputs.pop("job", ""), {}) | inputs
    templates = [word for word in words if "=" not in word]
    for name in templates:
        build(name, folder / f"{name}.xlsx", overwrite=True)
    with Calc() as calc:
        for name in templates:
            with calc.open(folder / f"{name}.xlsx") as book:
                named = places(openpyxl.load_workbook(folder / f"{name}.xlsx"))
                for (title, row, column), value in typing(named, inputs):
                    book[f"{title}!{get_column_letter(column)}{row}"] = value
                book.calculate_all()
                print(name, "errors in Calc:", book.errors() or "none")
                pdf = book.save(folder / f"{name}.pdf")
            for number, page in enumerate(pypdfium2.PdfDocument(pdf), 1):
                picture = folder / f"{name}-{number}.png"
                page.render(scale=1.8).to_pil().save(picture)
                print(picture)


def _typed(text):
    try:
        return float(text)
    except ValueError:
        return text or None


if __name__ == "__main__":
    main(*sys.argv[1:])
