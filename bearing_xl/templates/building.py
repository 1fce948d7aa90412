"""Find the templates, and build them with their values stored."""

import pkgutil
import re
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from bearing_xl.files.atomic import written_whole
from bearing_xl.portable import portable_copy
from bearing_xl.templates import library
from bearing_xl.templates.book import Book
from bearing_xl.templates.without_addin import spare_calls
from bearing_xl.templates.writing import write
from bearing_xl.workbook import Report, recalculate
from bearing_xl.workbook.formulas.evaluator import CallFunction, Evaluator, Mode
from bearing_xl.workbook.formulas.syntax import Call
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.values import Operand


def template_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(library.__path__))


def laid_out(name: str) -> Book:
    book = Book()
    import_module(f"{library.__name__}.{name}").lay_out(book)
    book.finish()
    calling: set[tuple[str, int, int]] = set()

    def noting(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
        if call.name.startswith("BRG_"):
            calling.add((evaluator.book.sheets[evaluator.site.sheet].name, *evaluator.site.position))
        return call_function(evaluator, call, mode)

    spare_calls(book, calculated(book, noting).values, calling)
    return book


def calculated(book: Book, call: CallFunction = call_function) -> Report:
    """Write the book with no values, and recalculate that file."""
    with TemporaryDirectory() as folder:
        draft = Path(folder, "draft.xlsx")
        with written_whole(draft) as scratch:
            write(book, scratch, {})
        return recalculate(draft, call=call)


def _spell_out_expressions(book: Book) -> None:
    """Not every spreadsheet program reads a name that stands for a formula."""
    expressions, book.register.expressions = book.register.expressions, {}
    for cell in book.formula_cells():
        cell.content = re.sub(
            r'"[^"]*"|\w+', lambda word: expressions.get(word[0], word[0]), str(cell.content)
        )


def build(name: str, target: Path, *, overwrite: bool = False, portable: bool = False) -> None:
    book = laid_out(name)
    if portable:
        _spell_out_expressions(book)
    report = calculated(book)
    if faults := report.errors + report.kept:
        listed = "".join(f"\n  {cell.label}: {cell.fresh} {cell.reason}" for cell in faults[:10])
        raise ValueError(f"{len(faults)} cells of the template {name} cannot be calculated:{listed}")
    with TemporaryDirectory() as folder:
        # Writing it again with the values puts them into the charts too. XlsxWriter cannot store "".
        draft = Path(folder, "draft.xlsx")
        with written_whole(draft) as scratch:
            write(book, scratch, report.values)
        (portable_copy if portable else recalculate)(draft, target, overwrite=overwrite)


def template_title(name: str) -> tuple[str, str]:
    """What a menu calls it, and what it is for."""
    return name.replace("_", " ").capitalize(), str(import_module(f"{library.__name__}.{name}").__doc__)
