"""Many bearings in an Excel Table, which "Check this list" and `bearing-xl bulk` also read."""

from itertools import chain, repeat, zip_longest

from bearing_xl.cells.converting import CUSTOMARY
from bearing_xl.core.life.contamination import LEVELS
from bearing_xl.declare.specs import Spec
from bearing_xl.templates import units
from bearing_xl.templates.api import WORDS, Book, Column, OneOf
from bearing_xl.templates.declared import argument_at, entry_of
from bearing_xl.templates.entries import Entry
from bearing_xl.templates.formulas import remarks_on
from bearing_xl.templates.parts.bearing_data import chamfer_of
from bearing_xl.templates.parts.listing import in_si, lay_table

ROWS = 12
# For each input column: its argument of BRG_CHECK, heading, and width.
_COLUMNS = (
    ("Fr", "Radial load", 52),
    ("Fa", "Axial load", 52),
    ("n", "Speed", 52),
    ("load_factor", "Load factor", 48),
    ("hours", "Required life", 64),
    ("nu40", "Oil viscosity", 64),
    ("temperature", "Temperature", 84),
    ("C", "Dynamic load rating", 62),
    ("C0", "Static load rating", 56),
    *((name, name, 32) for name in ("f0", "e", "Y")),
    ("cleanliness", "Cleanliness", 80),
    ("life_basis", "Life basis", 60),
    ("additives", "EP additives", 60),
    ("vertical", "Vertical shaft", 56),
    ("misalignment", "Misalignment", 88),
)
# BRG_CHECK takes these as conditions, in one text.
_FURTHER = [name for name, _, _ in _COLUMNS[-4:]]


def _path(name: str) -> str:
    return f"{'conditions' if name in _FURTHER else 'CHECK'}.{name}"


def _entry(name: str, spec: Spec) -> Entry:
    return OneOf(LEVELS, others=True) if name == "cleanliness" else entry_of(spec)


_INPUTS = (
    ("tag", "Position", "", WORDS, 110),
    ("designation", "Bearing", "", WORDS, 84),
    *(
        (name, heading, (spec := argument_at(_path(name))[1]).unit, _entry(name, spec), width)
        for name, heading, width in _COLUMNS
    ),
)
_CLEAN = (*[None] * 5, LEVELS[2])
_EXAMPLES = (
    ("Pump, drive end", "6309", 3_500, 900, 1_480, 1.1, 20_000, 68, 60, *_CLEAN),
    ("Pump, free end", "NU 209", 2_800, 0, 1_480, 1.1, 20_000, 68, 60, *_CLEAN),
    ("Fan", "22212", 9_000, 1_200, 980, 1.2, 40_000, 100, 65, *_CLEAN),
    ("Gearbox input", "6310", 4_000, 2_400, 1_000, 1, 10_000, None, None, 57_540, 35_340, 13.2),
    ("Conveyor idler", "6205-2RS", 900, 0, 420, 1.3, 30_000),
    ("Turntable", "51112", 0, 6_000, 60, 1.2, 15_000),
)
_SWITCHED = {f"row_{name}": unit for name, _, unit, _, _ in _INPUTS if unit in CUSTOMARY}
_USED, _RATED = "COUNTA([row_tag]:[row_misalignment])>0", 'AND([row_status]<>"",[row_status]<>"error")'
_ARGUMENTS = (
    '[row_designation],[si_Fr],[si_Fa],[row_n],"{}",catalogue,[row_hours],[row_nu40],[si_temperature],'
    "[row_cleanliness],,maker,[si_C],[si_C0],,[row_f0],[row_e],[row_Y],[row_load_factor],,,,,"
    "[row_conditions]"
)


def _check(item: str) -> str:
    return f"BRG_CHECK({_ARGUMENTS.format(item)})"


def lay_out(book: Book) -> None:
    purpose = (
        "One bearing a row, by the criteria of BRG_CHECKLIST. Bearing, radial load and speed are needed. "
        "With an oil's viscosity at 40 °C and a temperature, the modified life is judged. The ratings are "
        "the maker's, if you have them. For more rows, insert a row inside the Table, and copy a whole row "
        "onto it."
    )
    inputs = [
        Column(
            f"row_{name}",
            heading,
            cells,
            "" if f"row_{name}" in _SWITCHED else unit,
            entry=entry,
            text=entry is WORDS,
            typed_in=_SWITCHED.get(f"row_{name}", ""),
        )
        for (name, heading, unit, entry, _), cells in zip(
            _INPUTS, chain(zip_longest(*_EXAMPLES), repeat(())), strict=False
        )
    ]
    remarks = remarks_on(_check("status"))
    results = {
        Column(
            "row_status",
            "Status",
            f'=IFERROR({_check("status")},"error")',
            text=True,
            key=True,
            when=_USED,
            judges=("Bearing", "row_label"),
        ): 64,
        Column(
            "row_life", "Life that is judged", f'=IFNA({_check("life")},"")', "h", key=True, when=_RATED
        ): 68,
        Column("row_basic_life", "Basic life", f'=IFNA({_check("L10h")},"")', "h", when=_RATED): 68,
        Column("row_load", "Equivalent load", units.shown("[si_P]", "N"), when=""): 72,
        Column("row_safety", "Static safety", f'=IFNA({_check("S0")},"")', digits=1, when=_RATED): 48,
        Column("row_limit", "Speed limit", f'=IFNA({_check("speed_limit")},"")', "r/min", when=_RATED): 56,
        Column("row_chamfer", "Chamfer", units.shown("[si_r]", "mm"), digits="0.0##", when=""): 60,
        Column(
            "row_message",
            "Findings",
            units.shown_words("[row_said]"),
            text=True,
            remarks=True,
            when="",
        ): 330,
    }
    helpers = [
        *(
            in_si(f"si_{name[4:]}", f"Step {number}", name, unit)
            for number, (name, unit) in enumerate(_SWITCHED.items(), 1)
        ),
        Column("si_P", "Step 6", f"={_check('P')}", when=_RATED),
        Column("si_r", "Step 7", chamfer_of("[row_designation]"), digits=None, when=_RATED),
        Column("row_findings", "Step 8", f'=IFERROR({_check("message")},"")', when=_USED),
        Column("row_remarks", "Step 9", f'="-"&{remarks}', when=_USED),
        Column(
            "row_said",
            "Step 10",
            '=IF(LEFT([row_remarks],2)="-#",MID([row_remarks],2,255),[row_findings])',
            when="",
        ),
        Column(
            "row_conditions",
            "Step 11",
            "=" + "&".join(f'"; {name}="&[row_{name}]' for name in _FURTHER),
            when=_USED,
        ),
        Column("row_label", "Step 12", '=TRIM([row_tag]&" "&[row_designation])', when=""),
    ]
    widths = [*(width for *_, width in _INPUTS), *results.values(), *[44] * len(helpers)]
    sheet = book.calculation("List", "Bearing list", purpose, widths, printed=len(widths) - len(helpers))
    lay_table(
        book,
        sheet,
        "Bearings",
        [*inputs, *results, *helpers],
        ROWS,
        {"row_load": "N", "row_chamfer": "mm"},
        3,
    )
