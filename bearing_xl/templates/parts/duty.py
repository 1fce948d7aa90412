"""Input lines that several templates share."""

from bearing_xl.core.life.contamination import LEVELS
from bearing_xl.templates.api import WORDS, Book, OneOf, Sheet
from bearing_xl.templates.parts.bearing_data import catalogue_inputs


def loads(sheet: Sheet, Fr: float, Fa: float, n: float) -> None:
    sheet.argument("radial_load", "CHECK.Fr", "Fr", Fr)
    sheet.argument("axial_load", "CHECK.Fa", "Fa", Fa, "Type 0 if there is none")
    sheet.argument("speed", "CHECK.n", "n", n)


def load_factor(sheet: Sheet, fw: float = 1) -> None:
    sheet.argument(
        "load_factor", "CHECK.load_factor", "fw", fw, "1–1.2; with shock 1.2–3", label="Load factor"
    )


def kind_of_duty(sheet: Sheet) -> None:
    sheet.argument("duty", "S0_MIN.duty", "", "normal", "Sets the static safety needed", label="Kind of duty")


def temperature(sheet: Sheet, t: float) -> None:
    sheet.argument("temperature", "CHECK.temperature", "t", t)


def steady_duty(sheet: Sheet, Fr: float, Fa: float, n: float, hours: float) -> None:
    loads(sheet, Fr, Fa, n)
    load_factor(sheet)
    sheet.argument("required_life", "CHECK.hours", "Lreq", hours, "See BRG_RECOMMENDED_LIFE")


def bearing(sheet: Sheet, designation: str, source: str = "Such as 6208-2RS, NU 310 or 32206") -> None:
    sheet.input("designation", "Bearing", "", designation, "", source, WORDS)
    catalogue_inputs(sheet)


def lubricant(sheet: Sheet) -> None:
    sheet.input(
        "lubrication", "Lubricant", "", "grease", "", "Sets the speed limit", OneOf(("grease", "oil"))
    )


def modified_life_inputs(book: Book, sheet: Sheet, nu40: float) -> None:
    sheet.argument("reliability", "CHECK.reliability", "R", 90, "90 to 99.95")
    kind_of_duty(sheet)
    oil(book, sheet, nu40)


def oil(book: Book, sheet: Sheet, nu40: float | None) -> dict[str, str]:
    """Gives these as conditions."""
    lubricant(sheet)
    label = "Oil or base oil viscosity at 40 °C"
    blank = "Blank: judge by the basic life"
    sheet.argument("oil_viscosity", "CHECK.nu40", "ν40", nu40, blank, label=label, optional=True)
    others = 'Or eC, or such as "oil bath 15/12"'
    sheet.input(
        "cleanliness",
        "Cleanliness",
        "",
        LEVELS[2] if nu40 else None,
        "",
        others,
        OneOf(LEVELS, others=True),
        optional=not nu40,
        used_if='oil_viscosity<>""',
    )
    book.step("dirt", "Cleanliness, if there is an oil", '=IF(oil_viscosity="","",cleanliness)')
    return {"lubrication": "lubrication", "nu40": "oil_viscosity", "cleanliness": "dirt"}


def own_safety(sheet: Sheet) -> dict[str, str]:
    sheet.input(
        "least_S0", "Required static safety", "S0", None, "", "Blank: that for normal duty", optional=True
    )
    return {"S0_min": "least_S0"}


def specification(sheet: Sheet) -> dict[str, str]:
    """What a specification may ask for, as conditions that may be blank."""
    lines = {
        "life_basis": ("Life that is judged", "Blank: modified, if there is an oil", ""),
        "additives": ("EP additives of proven effect", "They count if κ is below 1", 'oil_viscosity<>""'),
        "vertical": ("Vertical shaft", "Lowers the speed limit", ""),
        "misalignment": ("Misalignment", "Blank: not checked", ""),
    }
    for name, (label, source, used_if) in lines.items():
        sheet.argument(
            name, f"conditions.{name}", "", None, source, label=label, optional=True, used_if=used_if
        )
    return {name: name for name in lines}


def required_safety(book: Book, suffix: str = "") -> str:
    formula = f'=IFERROR(BRG_S0_MIN(bearing{suffix},duty),"")'
    return book.step(f"required_safety{suffix}", "Static safety needed", formula)
