"""Lines that the sheets on tolerances and fits have in common. They read the cell `bearing`."""

from bearing_xl.core.clearance.groups import ISO_GROUPS
from bearing_xl.templates.api import Book, OneOf, Sheet

SHAFT_CLASSES = OneOf(
    ["f6", "g5", "g6", "h5", "h6", "js5", "js6", "j5", "j6", "k5", "k6", "m5", "m6", "n5", "n6", "p6", "r6"],
    others=True,
)
HOUSING_CLASSES = OneOf(
    ["F7", "G6", "G7", "H6", "H7", "H8", "JS6", "JS7", "J6", "J7", "K6", "K7", "M6", "M7", "N6", "N7", "P7"],
    others=True,
)
SIGNED = "+0.0;-0.0;0"
# Given a type, the functions take either kind of class for any diameter, so a swap would go unnoticed.
CLASSES_FIT = "=AND(EXACT(shaft_class,LOWER(shaft_class)),NOT(EXACT(housing_class,LOWER(housing_class))))"

# Each ring's name, and the cells of its size and of its seat's class.
RINGS = (("inner", "bore", "shaft_class"), ("outer", "outside", "housing_class"))


def of_rings(template: str) -> list[str]:
    """A name or formula for each ring, from one with {ring}, {size} and {seat}."""
    return [template.format(ring=ring, size=size, seat=seat) for ring, size, seat in RINGS]


def class_inputs(sheet: Sheet) -> None:
    for name, label, choices, usual in (
        ("precision", "Tolerance class of the bearing", ("P0", "P6X", "P6", "P5", "P4", "P2"), "P0"),
        ("group", "Clearance group", (*ISO_GROUPS, "CM"), "CN"),
    ):
        source = f"Blank: the designation's, or {usual}"
        sheet.input(f"own_{name}", label, "", None, "", source, OneOf(choices, others=True), optional=True)
    rotating = OneOf(("inner ring", "outer ring", "indeterminate"))
    source = "The turning one, unless unbalance rules"
    sheet.input("rotating_load", "Ring that the load travels round", "", "inner ring", "", source, rotating)


def classes_used(sheet: Sheet) -> None:
    # To the functions, a class in the designation stands in for P0.
    named = 'IFERROR(BRG_DECODE(designation,"precision"),"P0")'
    precision = f'=IF(OR(own_precision="",own_precision="P0"),{named},own_precision)'
    group = '=IF(own_group="",IFERROR(BRG_DECODE(designation,"clearance"),"CN"),own_group)'
    sheet.result("precision", "Tolerance class used", "", precision, "", "ISO 492")
    sheet.result("group", "Clearance group used", "", group, "", "ISO 5753-1")


def fit_call(item: str) -> str:
    return f'BRG_FIT({{size}},{{seat}},"{item}",precision,bearing)'


def seat_limits(sheet: Sheet) -> None:
    for item, label in (("max", "Largest seat diameter"), ("min", "Smallest seat diameter")):
        formulas = of_rings(f'=BRG_SEAT_LIMITS({{size}},{{seat}},"{item}")')
        names = of_rings(f"{{ring}}_diameter_{item}")
        sheet.output(names, "", formulas, "ISO 286-1", "0.000#", label=label, key=True)


def interferences(sheet: Sheet) -> None:
    for item, label, source in (
        ("max", "Largest interference", "Negative is loose"),
        ("probable_max", "Probable largest", "Mean + 3σ"),
        ("mean", "Mean interference", "Mid-tolerance"),
        ("probable_min", "Probable smallest", "Mean − 3σ"),
        ("min", "Smallest interference", "Worst case"),
    ):
        names, formulas = of_rings(f"{{ring}}_fit_{item}"), of_rings(f"={fit_call(item)}")
        sheet.result(names, label, "Δ", formulas, "µm", source, SIGNED, key=item == "mean")


def unmounted_clearance(book: Book, sheet: Sheet) -> str:
    """The first of the lines of clearance. Gives the gate for the others, which is shut for a type with no
    table.
    """
    least, most = (f'=BRG_CLEARANCE(bearing,group,"{item}")' for item in ("min", "max"))
    gate = book.condition("tabled", "There is a table of clearance", f"ISNUMBER({least[1:]})")
    sheet.headings("Least", "Mean", "Most")
    formulas = [least, "=(initial_min+initial_max)/2", most]
    sheet.result(spread("initial_{}"), "Before mounting", "", formulas, "µm", "ISO 5753-1", 1, when=gate)
    return gate


def stop_unless_fitted(book: Book) -> list[str]:
    """Gives the names of each ring's warnings."""
    return [
        book.stop_unless(*each) for each in zip(("seated", "fitted"), of_rings(fit_call("mean")), strict=True)
    ]


def spread(template: str) -> list[str]:
    """A name or formula for the least, mean and most clearance."""
    return [template.replace("{}", item) for item in ("min", "mean", "max")]
