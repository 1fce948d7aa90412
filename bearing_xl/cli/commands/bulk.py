"""bearing-xl bulk: calculate a list of bearings."""

import argparse
import gc
import io
import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from bearing_xl.cli.commands import Commands
from bearing_xl.cli.progress import progress_bar
from bearing_xl.cli.reading_options import add_reading_options, reading_options
from bearing_xl.cli.values import shown
from bearing_xl.declare.errors import BearingError
from bearing_xl.files.atomic import refuse_existing, written_whole

if TYPE_CHECKING:
    from collections.abc import Generator

    from bearing_xl.lists.calculating import Checked
    from bearing_xl.lists.register import Register

SEPARATORS = {".csv": ",", ".tsv": "\t"}
WORKBOOK = ".xlsx"


def add_to(commands: Commands) -> None:
    parser = commands.add_parser(
        "bulk",
        help="calculate a list of bearings",
        description="Check each bearing of a list with the columns designation (or type and C), Fr and n. "
        "A list without loads gets a greasing route and spares, and a stores list a stock sheet. "
        "Exit status: 1 when a row is in error; 2 when nothing could be done.",
    )
    parser.add_argument(
        "list", type=Path, metavar="LIST", help=".xlsx, .xlsm, .xls, .ods, or text such as CSV"
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help=".xlsx, .csv or .tsv; without it, CSV is printed"
    )
    parser.add_argument(
        "--catalog", nargs="+", action="extend", metavar="FILE", help="catalogue files, or an installed name"
    )
    parser.add_argument(
        "--stock", type=Path, metavar="STORES", help="a stores list, to set against a motor list"
    )
    parser.add_argument("--maker", metavar="NAME", help="the maker, for rows that name none")
    parser.add_argument(
        "--numbering",
        type=str.lower,
        choices=["iso", "gost"],
        default="iso",
        help="how the list numbers its bearings",
    )
    parser.add_argument("--formulas", action="store_true", help="write live BRG_ formulas (.xlsx only)")
    parser.add_argument("--force", action="store_true", help="replace an existing OUT")
    parser.add_argument("--quiet", action="store_true", help="print no summary")
    add_reading_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    _check_output(options)
    # The collector would walk through millions of cells again and again; `_shown_blocks` runs it instead.
    gc.disable()
    try:
        from bearing_xl.lists.register import Register
        from bearing_xl.reading import ReadOptions

        register = Register(
            options.list, reading_options(options), options.catalog, options.maker, options.numbering
        )
        if options.stock:
            register.join_stores(
                options.stock, ReadOptions(decimal=options.decimal, encoding=options.encoding)
            )
        gc.freeze()
        with closing(_shown_blocks(register)) as blocks:
            _write(register, blocks, options)
    finally:
        gc.unfreeze()
        gc.enable()
    if not options.quiet:
        print(*map(shown, _report(register, options.output)), sep="\n", file=sys.stderr)
    return int(register.summary.counts["error"] > 0)


def _check_output(options: argparse.Namespace) -> None:
    output: Path | None = options.output
    for flag in ("formulas", "stock"):
        if getattr(options, flag) and (output is None or output.suffix.lower() != WORKBOOK):
            raise BearingError(f"--{flag} needs a workbook to write: -o results.xlsx")
    if output is None:
        return
    for source in map(Path, [options.list, options.stock or options.list, *(options.catalog or [])]):
        if output.exists() and source.exists() and output.samefile(source):
            raise BearingError(f"{output} is an input, and is never overwritten; choose another name")
    if output.suffix.lower() not in (WORKBOOK, *SEPARATORS):
        raise BearingError(f"{output} must end in .xlsx, .csv or .tsv")
    if not options.force:
        refuse_existing(output)


def _shown_blocks(register: "Register") -> "Generator[Checked]":
    with progress_bar(shown(register.table.grid.name)) as show:
        for checked in register.blocks():
            if not len(checked.block):
                raise BearingError(f"{register.table.grid} has a header, but no rows under it")
            yield checked
            done = register.summary.rows
            show(done, max(done, (register.table.grid.height or 0) - register.table.layout.first_row))
            gc.collect(0)


def _write(register: "Register", blocks: "Iterator[Checked]", options: argparse.Namespace) -> None:
    from bearing_xl.lists.csv_output import write_csv

    if options.output is None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(newline="")
        write_csv(register, blocks, sys.stdout)
        sys.stdout.flush()
        return
    suffix = options.output.suffix.lower()
    with written_whole(options.output, overwrite=options.force) as scratch:
        if suffix == WORKBOOK:
            from bearing_xl.lists.xlsx_output import write_xlsx

            write_xlsx(register, blocks, scratch, live=options.formulas)
        else:
            # Without the byte-order mark, Excel takes the file for a local code page.
            with scratch.open("w", encoding="utf-8-sig", newline="") as stream:
                write_csv(register, blocks, stream, SEPARATORS[suffix])


def _report(register: "Register", output: Path | None) -> Iterator[str]:
    from bearing_xl.lists.summary import STATUSES

    summary = register.summary
    for source, *columns in (table.describe() for table in register.tables):
        yield f"Read {source}"
        yield from (f"  {line}" for line in columns)
    if register.is_stores:
        yield "It has no speeds, so it is taken as a stores list"
    if register.catalog is not None:
        yield f"Ratings from {summary.ratings}"
    counts = ", ".join(f"{summary.counts[status]:,} {status}" for status in {**STATUSES, **summary.counts})
    yield f"{summary.rows:,} row{'s' * (summary.rows != 1)}: {counts}"
    yield from (f"  {error}" for error in summary.first_errors)
    if more := summary.counts["error"] - summary.apart.total() - len(summary.first_errors):
        yield f"  and {more:,} more in error"
    for life in summary.shortest[:1]:
        yield f"Shortest L10h: {life.hours:,.0f} h, {' '.join(dict.fromkeys((life.label, life.bearing)))}"
    yield from summary.cautions
    if output:
        yield f"Written to {output}"
