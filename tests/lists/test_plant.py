"""Motor lists and stores lists. Intervals are 10 · (14·10⁶ / (n √d) − 4 d) h, and grams 0.005·D·B."""

import datetime as dt
import json

import openpyxl
import pytest

from bearing_xl.hosts.headless import recalculate
from bearing_xl.reading.headings import ends_in

ENDS = "Tag,RPM,DE Bearing,NDE Bearing"
NONE = (None, None)
# By the kind of each list of the field notes: grams and hours of each row, and the statuses.
RIGHT = {
    "vertical mounting": ([(33.15, 3_688), (26.25, 4_253), (33.15, 7_376), (26.25, 8_506)], "ok"),
    "tag falls back": ([(40.85, 11_382), (33.15, 12_691), (20.15, 9_812), (17.4, 10_555)], "ok"),
    "same bearing": ([(36.9, 6_826)] * 3 + [(29.6, 7_886)], "ok"),
    "nameplate": ([(40, 3_000)] * 2, "ok"),
    "insulation": ([(45, 5_840)] * 4, "ok"),
    "oil-lubricated": ([NONE, NONE, (23.1, 3_247), (23.1, 3_247)], "ok"),
    "NDE column": ([(26.25, 8_506), (15, 8_506), (40.85, 5_691), (33.15, 12_691)], "ok"),
    "column reported": ([(23.1, 9_133)] * 2, "warning ok"),
    # 7,340 h, halved for each 15 K above 70 °C.
    "per-end": ([(33.15, 1_457), (33.15, 7_340)], "warning ok"),
    "stock count: 2x": ([(26.25, 8_506), (52.5, 8_506)], "ok"),
    "stock count: grams": ([(27, 8_506), (34, 7_376)], "ok"),
    "poles": ([(26.25, 2_778)] * 2 + [(33.15, 7_235), (26.25, 8_355)], "warning"),
    "housed unit": ([(3.6, 17_278 / 4), (2.88, 17_278 / 4)], "ok"),
    "motor speed header": ([(23.1, 9_133), (13.8, 9_133)], "ok"),
    "stores list": ([NONE] * 3, "ok not a bearing"),
    "highest speed": ([(33.15, 2_017)], "ok"),
    "machine type": ([NONE, NONE, (7.2, 13_510)], "error ok"),
    "other part": ([NONE] * 2, "error"),
    "plain bearing": ([NONE, NONE, (33.15, 7_376), (33.15, 7_376)], "error ok"),
    "two bearings": ([(92, 3_601), (None, 3_601), (38, 4_542)], "ok"),
}
STOCK = {
    "same bearing": {"6317": 3, "6315": 1},
    "stock count: 2x": {"6314": 1, "7314B": 2},
    "stock count: grams": {"6314": 1, "6316": 1},
    "machine type": {"6208": 1},
    "other part": {},
    "stores list": {"6207": 7},
}


def figures(rows):
    pairs = ([row.get(name) for name in ("grease_g", "relubrication_h")] for row in rows)
    return [tuple(float(each) if each else None for each in pair) for pair in pairs]


def near(pairs):
    return [tuple(each and pytest.approx(each, rel=4e-4) for each in pair) for pair in pairs]


def lines(book, name, top=1):
    header, *rows = book[name].iter_rows(min_row=top, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows if any(row)]


@pytest.fixture
def results(bulk, tmp_path):
    def run(*arguments):
        bulk(*arguments, "-o", tmp_path / "out.xlsx", "--force")
        return openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True)

    return run


@pytest.mark.parametrize("kind", RIGHT)
def test_each_list_of_the_field_notes(kind, shared, bulk, listed, results):
    lists = json.loads((shared / "field" / "plant-lists.json").read_text(encoding="utf-8"))
    (text,) = (each["csv"] for each in lists if each["kind"].startswith(kind))
    rows, (expected, statuses) = bulk(listed(text)).rows, RIGHT[kind]
    assert figures(rows) == near(expected)
    assert " ".join(dict.fromkeys(row["status"] for row in rows)) == statuses
    if kind in STOCK:
        stock = lines(results(listed(text)), "Stock")
        assert {line["Bearing"]: line.get("Count", line.get("On hand")) for line in stock} == STOCK[kind]


@pytest.mark.parametrize(
    ("header", "row", "expected"),
    [
        (
            "Motor;Bauform;Drehzahl;Lager AS;Lager BS",
            "M1;IM V1;1480;6316;6314",
            [(33.15, 3_688), (26.25, 4_253)],
        ),
        ("Tag,Montaje,Velocidad,Rodamiento", "M1,vertical,1480,6316", [(33.15, 3_688)]),
        ("Tag,IM,RPM,Bearing", "M1,IM 3011,1480,6316", [(33.15, 3_688)]),
        ("Tag,Poles,Hz,Bearing", "M1,4,60,6316", [(33.15, 5_496)]),
        ("Repère;Vitesse;Roulement;Intervalle de graissage", "M1;1480;6316;3 mois", [(33.15, 2_191.5)]),
        ("Motor;Drehzahl;Lager;Nachschmierfrist [h];Fettmenge [g]", "M1;1480;6316;4.000;35", [(35, 4_000)]),
        ("Tag,RPM,Bearing,Lube", "M1,1480,6316,Turbine oil 46", [NONE]),
        ("Tag,RPM,Bearing,Dust,Vibration", "M1,1480,6316,abrasive,moderate", [(33.15, 7_376 * 0.4 * 0.6)]),
        ("Tag,RPM,Bearing,Bearing temp [°F]", "M1,1480,6316,185", [(33.15, 3_688)]),
        ("Tag,RPM,Bearing,Plate interval,Plate grease", "M1,1480,6316,2 weeks,1 oz", [(28.35, 336)]),
        (ENDS, "M1,1480,6316 (2 pcs),6316", [(66.3, 7_376), (33.15, 7_376)]),
        ("Tag,RPM,Bearings", "M1,1480,DE 6316 / NDE 6316", [(33.15, 7_376)] * 2),
        ("Двигатель;Частота вращения;Подшипник;Исполнение", "M1;1480;6316;IM V1", [(33.15, 3_688)]),
        ("Tag,RPM,Bearing,Axis", "M1,1480,6316,H\nM2,1480,6316,V", [(33.15, 7_376), (33.15, 3_688)]),
        ("Tag,RPM,Bearing,Type", "M1,1480,6316,Grease\nM2,1480,6316,Oil", [(33.15, 7_376), NONE]),
        ("Tag,RPM,Bearing,Type", "M1,1480,6316,B3\nM2,1480,6316,V1", [(33.15, 7_376), (33.15, 3_688)]),
        ("Tag,RPM,Bearing,Max. Drehz.", "M1,990,6316,1480", [(33.15, 7_376)]),
        ("Tag,RPM,Bearing,Lagertemp.", "M1,1480,6316,85", [(33.15, 3_688)]),
    ],
)
def test_other_lists_of_those_kinds(bulk, listed, header, row, expected):
    assert figures(bulk(listed(header, row)).rows) == near(expected)


@pytest.mark.parametrize(
    "header", ["Lagertemp. AS", "BrgTempDE", "T DE", "Темп. подш. перед.", "Температура переднего подшипника"]
)
def test_a_header_may_be_cut_short_run_together_or_declined(bulk, listed, header):
    rows = bulk(listed(f"{ENDS},{header}", "M1,1480,6316,6316,85")).rows
    assert figures(rows) == near([(33.15, 3_688), (33.15, 7_376)])


@pytest.mark.parametrize(
    "header", ["Nachschmierfr. [h]", "Fettintervall", "RelubInterval", "Engrase cada (h)", "Период смазки"]
)
def test_the_plates_interval_under_such_a_header(bulk, listed, header):
    assert figures(bulk(listed(f"Tag,RPM,Bearing,{header}", "M1,1480,6316,4000")).rows) == near(
        [(33.15, 4_000)]
    )


@pytest.mark.parametrize(
    ("header", "cell", "months"),
    [
        ("Interval", "twice a year", 6),
        ("Interval", "4x/year", 3),
        ("Interval", "2 mal im Jahr", 6),
        ("Interval", "1 раз в 3 месяца", 3),
        ("Interval", "半年", 6),
        ("Interval", "Once in 3 months", 3),
        ("Greasing frequency per year", "4", 3),
        ("Interval as per maker (months)", "4", 4),
    ],
)
def test_a_count_a_year_is_not_a_number_of_years(bulk, listed, header, cell, months):
    rows = bulk(listed(f"Tag,RPM,Bearing,{header}", f"M1,1480,6316,{cell}")).rows
    assert figures(rows) == near([(33.15, months * 8_766 / 12)])


@pytest.mark.parametrize(
    ("header", "usual", "cell"),
    [
        *(("Interval", "3000 h", each) for each in ("six months", "every other week", "12 months / 4000 h")),
        ("Grease [g]", "30", "30/45"),
        ("Mounting", "Vertical flange", "Flange"),
    ],
)
def test_a_cell_that_is_only_partly_understood_is_left_out_with_a_warning(bulk, listed, header, usual, cell):
    cells = (usual, usual, cell)
    row = bulk(listed(f"Tag,RPM,Bearing,{header}", *(f"M,1480,6316,{each}" for each in cells))).rows[-1]
    assert (row["status"], cell in row["message"]) == ("warning", True)
    assert figures([row]) == near([(33.15, 7_376)])


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("Grease DE/NDE [g]", "30/45", [(30, 7_376), (45, 7_376)]),
        ("Grease NDE/DE [g]", "30/45", [(45, 7_376), (30, 7_376)]),
        ("Interval DE/NDE", "3/6 months", [(33.15, 2_191.5), (33.15, 4_383)]),
        ("Lube", "Upper: oil / Lower: grease", [(33.15, 7_376), NONE]),
    ],
)
def test_one_cell_may_speak_of_each_end(bulk, listed, header, cell, expected):
    assert figures(bulk(listed(f"{ENDS},{header}", f"M1,1480,6316,6316,{cell}")).rows) == near(expected)


@pytest.mark.parametrize("header", ["Nichtantriebsseite", "Non-locating bearing", "NDEBearing"])
def test_a_word_that_holds_the_drive_ends_may_name_the_other(header):
    assert ends_in(header) == ("NDE",)


@pytest.mark.parametrize(
    ("first", "second", "status"),
    [
        ("6316", "same as DE", "ok"),
        ("6316", "wie AS", "ok"),
        ("6316", "dito", "warning"),
        ("6316", "same as above", "error"),
        ("ditto", "ditto", "error"),
    ],
)
def test_the_second_end_may_refer_to_the_first(bulk, listed, first, second, status):
    row = bulk(listed(ENDS, "M0,1480,6314,6312", f"M1,1480,{first},{second}")).rows[-1]
    assert row["status"] == status
    assert figures([row]) == near([NONE if status == "error" else (33.15, 7_376)])


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Fan speed", "900"),
        ("Winding temp [°C]", "95"),
        ("Lagerstellentemperatur", "95"),
        ("Reading", "95 °C"),
        ("Plate", "4000 h"),
        ("Max Hz", "90"),
        ("Lube plan", "4000"),
    ],
)
def test_an_unused_column_that_may_count_is_a_warning(bulk, listed, header, cell):
    (row,) = bulk(listed(f"Tag,RPM,Bearing,{header}", f"M1,1480,6316,{cell}")).rows
    assert (row["status"], header in row["message"]) == ("warning", True)


MOTORS = (
    "Area,Tag,Make,Frame,RPM,Hours per week,Last greased,Grease,DE Bearing,NDE Bearing",
    "Mill,M-1,Acme,280,1480,168,2026-03-01,Polyrex EM,6316 C3,6314 C3",
    "Kiln,K-1,Acme,280,1485,40,,Polyrex EM,6316 C3,6314 C3",
    "Mill,M-2,Acme,280,1478,,,=cmd,6316-C3,6314 C3 VL0241",
    "Mill,M-3,Acme,280,1480,,,,,",
    "Mill,M-4,Bolt,132,1450,,,,62O8,6208-2Z",
)
STORES = (
    "Part no,Description,Qty on hand",
    "100,BEARING 6316/C3 SKF,1",
    "101,Ball bearing 6316 C3,1",
    "102,BEARING 6314,4",
    "103,BEARING 6314 C3,0",
    "104,V-BELT SPB 2240,9",
)


@pytest.fixture
def plant(results, listed):
    return results(listed(*MOTORS), "--stock", listed(*STORES, name="stores.csv"))


def test_the_route_has_a_line_a_machine_by_area_with_its_period(plant):
    route = [row[:15] for row in plant["Route"].iter_rows(min_row=5, values_only=True)]
    # 7,376 h are 307 days of running, and at 40 h a week more than a year.
    assert [(row[0], row[1], row[11]) for row in route] == [
        ("Kiln", "K-1", "yearly"),
        ("Mill", "M-1", "half-yearly"),
        ("Mill", "M-2", "half-yearly"),
    ]
    # 33.15 g and 26.25 g, at 1.35 g a stroke.
    assert (route[1][5], route[1][9], route[1][14]) == (25, 19, dt.datetime(2026, 8, 30))
    assert lines(plant, "Results")[0]["next_due"] == "2026-08-30"
    totals = {line["Grease"]: line["A year [kg]"] for line in lines(plant, "Grease a year")}
    assert totals == pytest.approx({"Polyrex EM": 0.0594 * (1 + 365 / 182), "=cmd": 0.0594 * 365 / 182})


def test_what_is_to_find_out_is_apart_from_typing_errors_and_only_agreement_suggests(plant):
    found = {line["Machine or item"]: line for line in lines(plant, "To find out") if line["Kind"]}
    assert (found["M-3"]["Kind"], found["M-4"]["Kind"]) == ("no bearing listed", "typing error")
    assert found["M-3"]["Suggestion, to be confirmed"] == "suggestion: DE Bearing: 6316 C3, as 3 like motors"


def test_spares_tell_clearances_and_insulation_apart(plant):
    names = ("Installed", "On hand", "Suggested", "Short", "Finding")
    found = {(e["Bearing"], e["Features"]): tuple(map(e.get, names)) for e in lines(plant, "Spares", 7)}
    assert found["6316", "C3"] == (3, 2, 1, 0, "enough")
    assert found["6314", "C3"] == (2, 0, 1, 1, "no spare")
    assert found["6314", "C3, insulated"] == (1, 0, 1, 1, "no spare")
    assert found["6314", "open"] == (0, 4, 0, 0, "fits nothing")
    duplicates = {line["Stock codes"]: line["Duplicates"] for line in lines(plant, "Stores")}
    assert duplicates == {"100, 101": "2 stock codes for one bearing", "102": None, "103": None}


@pytest.mark.usefixtures("plant")
def test_the_stored_values_are_those_of_the_formulas(tmp_path):
    report = recalculate(tmp_path / "out.xlsx")
    assert (report.formulas > 30, report.changed, report.kept, report.errors) == (True, [], [], [])


@pytest.mark.usefixtures("plant")
def test_route_and_spares_live_without_the_add_in(bare_calc, tmp_path):
    with bare_calc.open(tmp_path / "out.xlsx") as book:
        book["Route!N7"], book["Route!J2"], book["Spares!C2"] = 46_000.0, 3.0, 2_000.0
        book.calculate_all()
        assert (book["Route!O7"], book["Route!F7"]) == (46_182, 11)
        book["Route!E2"] = 80.0
        assert (book["Route!L7"], book["Route!O7"], book["Route!L6"]) == ("yearly", 46_365, "half-yearly")
        # 3 · 1,344 / 2,000 failures are expected: P(X ≤ 4) = 0.946, and P(X ≤ 5) = 0.983.
        assert book.rows("Spares!C8:G8") == [[3, 2, 5, 3, "short"]]
        assert not book.errors()


@pytest.mark.usefixtures("plant")
def test_results_that_are_read_again_give_the_same(bulk, listed, tmp_path):
    first, again = bulk(listed(*MOTORS)).rows, bulk(tmp_path / "out.xlsx").rows
    assert figures(again) == figures(first)
    assert list(again[0]) == list(first[0])


def test_motors_and_stores_may_be_sheets_of_one_workbook(results, tmp_path):
    book = openpyxl.Workbook()
    for sheet, rows in ((book.active, MOTORS), (book.create_sheet("Stores"), STORES)):
        for row in rows:
            sheet.append(row.replace("=", "").split(","))
    book.save(path := tmp_path / "plant.xlsx")
    assert lines(results(path, "--stock", path), "Spares", 7)[0]["On hand"] == 2


def test_a_speed_limit_that_cannot_be_read_is_not_dropped_in_silence(bulk, listed):
    (row,) = bulk(listed("Bearing,n,Speed limit", "6316,1480,see plate")).rows
    assert (row["status"], "left out" in row["message"]) == ("warning", True)


def test_what_is_on_hand_is_not_the_opening_stock(results, listed):
    stores = listed("Code,Description,Opening stock,Qty received,Closing stock", "1,BEARING 6309,10,5,3")
    assert [line["On hand"] for line in lines(results(stores), "Stock")] == [3]


def test_stores_join_only_a_motor_list(bulk, listed, tmp_path):
    stores = listed(*STORES, name="stores.csv")
    done = bulk(listed("Bearing,Fr,n", "6208,3000,650"), "--stock", stores, "-o", tmp_path / "out.xlsx")
    assert (done.status, "no loads" in done.err, (tmp_path / "out.xlsx").exists()) == (2, True, False)


@pytest.mark.parametrize("day", ["14 Sep 2026", "14-Sep-26", "46279", "14.09.2026", "9/14/2026"])
@pytest.mark.parametrize("header", ["Last greased", "Last lubr.", "Дата последней смазки"])
def test_a_date_as_people_type_it(bulk, listed, header, day):
    (row,) = bulk(listed(f"Tag,RPM,Bearing,{header}", f"M1,1480,6316,{day}")).rows
    assert row["next_due"] == "2027-03-15"
