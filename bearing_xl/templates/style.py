"""The one look of all templates, as XlsxWriter format properties."""

import math
import textwrap
from typing import Any, TypeAlias

Look: TypeAlias = dict[str, Any]

# A sheet is a row of narrow columns, which its cells span. Sizes are in pixels.
COLUMNS = 36
COLUMN_WIDTH = 24
# Of a grid's usual column.
GRID_WIDTH = 72
ROW_HEIGHT = 17
EXTRA_LINE = 13
GAP = 7
# What an A4 page holds of a sheet that is scaled to its width.
PAGE_HEIGHT = 1_270
MEAN_CHARACTER = 5.9

FONT = "Arial"
NAVY, GREY, RULE, PALE = "#1F3A5F", "#595959", "#D0D5DB", "#EAEFF5"
RED, GREEN, AMBER = "#B3261E", "#1E6B34", "#8A5300"
SERIES_COLOURS = (NAVY, "#D9730D", "#2E8B78", "#7A7A7A", "#8E4B9E", RED)

BASE: Look = {"font_name": FONT, "font_size": 9, "valign": "vcenter"}
TITLE: Look = {"font_size": 16, "bold": True, "font_color": NAVY}
SUBTITLE: Look = {"font_color": GREY, "text_wrap": True}
SECTION: Look = {"bold": True, "font_size": 10, "font_color": "#FFFFFF", "bg_color": NAVY}
HEADING: Look = {"bold": True, "font_color": NAVY, "bg_color": PALE, "text_wrap": True, "align": "center"}
LINE: Look = {"bottom": 1, "bottom_color": RULE}
TEXT: Look = LINE | {"text_wrap": True, "align": "left"}
SYMBOL: Look = LINE | {"italic": True, "align": "center", "shrink": True}
UNIT: Look = LINE | {"align": "center", "shrink": True}
SOURCE: Look = TEXT | {"font_size": 8, "font_color": GREY}
NOTE: Look = {"font_size": 8, "font_color": GREY, "text_wrap": True, "valign": "top"}
REMARKS: Look = {"font_size": 8, "valign": "top"}
# A value shrinks to fit, so that it never shows as ####.
VALUE: Look = LINE | {"align": "right", "shrink": True}
KEY: Look = {"bold": True, "bg_color": PALE}
INPUT: Look = {"bg_color": "#FFF9DB", "font_color": "#0033A0", "border": 1, "border_color": "#9A9A9A"}
INPUT |= {"bottom_color": "#9A9A9A"}
CAPTION: Look = {"font_size": 8, "font_color": GREY, "valign": "bottom"}
CENTRED: Look = {"align": "center", "valign": "vcenter", "shrink": True}
BOX: Look = {"border": 2, "border_color": NAVY}
UNSEEN: Look = {"font_color": "#FFFFFF"}

PASSED: Look = {"font_color": GREEN, "bg_color": "#E3F3E6"}
FAILED: Look = {"font_color": RED, "bg_color": "#FCE6E4"}
DOUBTFUL: Look = {"font_color": AMBER, "bg_color": "#FFEFD2"}


# For a number of any size, which would else show all its digits.
ROUNDED = "[>=100]#,##0;[<=-100]-#,##0;0.0##"


def number_format(digits: int | str | None) -> Look:
    """Decimal places, or an Excel format. None shows a value as it is."""
    if isinstance(digits, int):
        return {"num_format": "#,##0" + ("." + "0" * digits if digits else "")}
    return {"num_format": digits} if digits else {}


def lines_of(text: str, pixels: int, look: Look) -> int:
    """How many lines wrapped text needs: no program fits a row to a merged cell by itself."""
    character = MEAN_CHARACTER * look.get("font_size", 9) / 9 * (1.08 if look.get("bold") else 1)
    width = math.floor((pixels - 5) / character)
    return sum(len(textwrap.wrap(line, width)) or 1 for line in text.split("\n"))


def height_of(lines: int) -> int:
    return ROW_HEIGHT + EXTRA_LINE * (lines - 1)
