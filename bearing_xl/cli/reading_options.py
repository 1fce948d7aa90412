"""The flags of every command that reads a user's table."""

import argparse
from typing import TYPE_CHECKING

from bearing_xl.declare.errors import BearingError

if TYPE_CHECKING:
    from bearing_xl.reading import ReadOptions


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("where the file leaves a doubt")
    group.add_argument("--sheet", metavar="NAME", help="the sheet to read")
    group.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="NAME=HEADER",
        help='the column to take, by header or letter, with its unit if need be: "C [kN]=Rating"; '
        '"C=" takes none. May be repeated',
    )
    group.add_argument("--decimal", choices=["point", "comma"], help="the decimal mark, which settles 1,200")
    group.add_argument("--encoding", metavar="NAME", help="of a text file, such as cp1251")


def reading_options(options: argparse.Namespace) -> "ReadOptions":
    from bearing_xl.reading import ReadOptions

    columns: dict[str, str] = {}
    for given in options.column:
        name, equals, header = given.partition("=")
        if not equals:
            raise BearingError(f'--column takes NAME=HEADER, such as "C=Rating", not "{given}"')
        if columns.setdefault(name.strip(), header) != header:
            raise BearingError(f"--column names {name} twice")
    return ReadOptions(options.sheet, columns, options.decimal, options.encoding)
