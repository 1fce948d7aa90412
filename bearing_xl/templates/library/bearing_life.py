"""One bearing: basic and modified life, and whether it will do."""

from bearing_xl.templates.api import Axis, Book, Chart, Column, Series, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import RATINGS, bearing_figures, catalogue_sheet, whose_ratings
from bearing_xl.templates.parts.checklist import CHECKLIST, checklist, conditions, stop_unless_rated
from bearing_xl.templates.parts.sketches import bearing_section

LOAD_RATIOS = (0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.15, 1.3, 1.5, 1.75, 2)


def lay_out(book: Book) -> None:
    sheet = book.calculation("Life", "Bearing life", "Rating life by ISO 281 and static safety by ISO 76.")
    sheet.section("Bearing and duty")
    duty.bearing(sheet, "6308")
    duty.steady_duty(sheet, Fr=3_200, Fa=1_800, n=650, hours=20_000)
    duty.modified_life_inputs(book, sheet, 68)
    duty.temperature(sheet, 60)
    specified = duty.specification(sheet)
    sheet.section("Bearing data; for another bearing, clear the maker's figures")
    bearing_figures(book, sheet, ("bore", "outside", "width", "chamfer", *RATINGS), ["C"])
    given = {name: name for name in ("temperature", "lubrication", "reliability", "load_factor")}
    given |= {"nu40": "oil_viscosity", "cleanliness": "dirt", "S0_min": duty.required_safety(book)}
    conditions(book, "conditions", given | specified)
    stop_unless_rated(book, "rated", CHECKLIST)
    book.stop_unless("bearable", "BRG_TEMPERATURE_FACTOR(temperature)")
    whose_ratings(sheet)
    _basic_life(sheet)
    _modified_life(book, sheet)
    sheet.section("Checks, by BRG_CHECKLIST")
    checklist(sheet, CHECKLIST)
    sheet.section("Drawings")
    sheet.chart(bearing_section(book, 260), _chart(book), height=260)
    catalogue_sheet(book)


def _basic_life(sheet: Sheet) -> None:
    checked = '=IFNA(BRG_CHECK(bearing,F_r,F_a,speed,"{}"),"")'
    sheet.section("Results")
    sheet.result("F_r", "Radial load, with the load factor", "Fr", "=load_factor*radial_load", "N", "fw · Fr")
    sheet.result("F_a", "Axial load, with the load factor", "Fa", "=load_factor*axial_load", "N", "fw · Fa")
    for name, item in (("radial_factor", "X"), ("axial_factor", "Y")):
        sheet.output(name, item, f'=IFERROR(BRG_XY(F_r,F_a,"{item}",bearing),"")', "ISO 281", 2)
    sheet.output("dynamic_load", "P", checked.format("P"), "ISO 281: X·Fr + Y·Fa")
    sheet.output("static_load", "P0", checked.format("P0"), "ISO 76")
    sheet.output("static_safety", "S0", checked.format("S0"), "ISO 76: C0 / P0", 2, key=True)
    sheet.output("heat_factor", "ft", "=BRG_TEMPERATURE_FACTOR(temperature)", "On C; 1 up to 150 °C", 2)
    basic = "=BRG_L10H(heat_factor*dynamic_rating,dynamic_load,speed,bearing)"
    sheet.output("basic_life", "L10h", basic, "ISO 281: 10⁶ / (60 n) · (C / P)^p", key=True)
    sheet.output("reliability_factor", "a1", "=BRG_A1(reliability)", "ISO 281", 3)


def _modified_life(book: Book, sheet: Sheet) -> None:
    with book.only_if(book.condition("with_oil", "An oil is given", 'oil_viscosity<>""')):
        viscosity = "BRG_VISCOSITY(temperature,oil_viscosity)"
        book.stop_unless("flows", viscosity)
        sheet.output("viscosity", "ν", f"={viscosity}", "ASTM D341; viscosity index 95", 1)
        kappa = "BRG_KAPPA(viscosity,bearing,speed)"
        book.stop_unless("sized", kappa)
        sheet.output("kappa", "κ", f"={kappa}", "ISO 281: ν / ν1; 4 at most counts", 2)
        too_thin = '"With κ below 0.1, ISO 281 gives no life. Choose a thicker oil."'
        book.stop_if("wetted", "kappa<0.1", too_thin)
        dirt = "BRG_EC(cleanliness,bearing,kappa)"
        sheet.output("contamination", "eC", f"={dirt}", "ISO 281, Table 13 or Annex A", 2)
        factor = _life_factor("dynamic_load")
        book.stop_unless("modified", factor)
        sheet.output("life_factor", "aISO", f"={factor}", "ISO 281: from κ and eC·Cu / P", 2)
        life, source = "=reliability_factor*life_factor*basic_life", "ISO 281: a1 · aISO · L10h"
        sheet.result("modified_life", "Modified rating life", "Lnmh", life, "h", source, key=True)


def _life_factor(load: str) -> str:
    return f"BRG_AISO(kappa,contamination,bearing,{load},additives)"


def _chart(book: Book) -> Chart:
    book.working.section("Life against load, at the same speed and lubrication")
    basic = "=BRG_L10H(heat_factor*dynamic_rating,[chart_load],speed,bearing)"
    factor = f'IF(AND(modified,life_basis<>"basic"),{_life_factor("[chart_load]")},1)'
    life = f"=reliability_factor*{factor}*[chart_basic]"
    book.working.grid(
        [
            Column("chart_ratio", "Share of P", LOAD_RATIOS, digits="0%"),
            Column("chart_load", "P", "=[chart_ratio]*dynamic_load", "N"),
            Column("chart_basic", "L10h", basic, "h"),
            Column("chart_life", "Life that is judged", life, "h"),
            Column("chart_required", "Required life", "=required_life", "h"),
        ]
    )
    series = [
        Series("Life that is judged", "chart_load", "chart_life"),
        Series("L10h", "chart_load", "chart_basic", colour=3),
        Series("Required", "chart_load", "chart_required", "dashed", colour=1),
        Series("This duty", "dynamic_load", "life_check_value", "points", colour=0),
    ]
    axes = Axis("Equivalent dynamic load P"), Axis("Life", log=True)
    return book.in_chosen_units(Chart("Life against load", *axes, series), "N", "h")
