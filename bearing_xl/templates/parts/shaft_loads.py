"""A shaft's load cases, forces and masses, and from them the ranges `cases` and `loads`."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from bearing_xl.core.shafts.vibration import GRAVITY
from bearing_xl.templates.api import ANY_NUMBER, NOT_NEGATIVE, POSITIVE, WORDS, Book, Column, Sheet

CASES, FORCES, MASSES = 6, 4, 4
Rows = Sequence[tuple[Any, ...]]


class LoadRow(NamedTuple):
    """Expressions for a row of `loads`, which is empty unless `acts`."""

    name: str
    acts: str
    position: str
    Fy: str = "0"
    Fz: str = "0"
    Fx: str = "0"
    y: str = "0"
    z: str = "0"
    case: str = '""'
    rotating: str = '""'


def _columns(rows: Rows, count: int) -> list[Any]:
    return [*zip_longest(*rows), *[()] * count][:count]


def case_inputs(sheet: Sheet, cases: Rows) -> None:
    sheet.section("Load cases")
    names, times, speeds, temperatures, powers, torques = _columns(cases, 6)
    sheet.grid(
        [
            Column("case_name", "Case", names, span=3, entry=WORDS, text=True),
            Column("case_time", "Time", times, "% or h", span=1.6, entry=NOT_NEGATIVE),
            Column("case_speed", "Speed n", speeds, "r/min", span=1.6, entry=ANY_NUMBER),
            Column("case_temperature", "Temperature t", temperatures, "°C", span=2, entry=ANY_NUMBER),
            Column("case_power", "Power", powers, "kW", span=1.6, entry=ANY_NUMBER),
            Column("case_torque", "Or torque", torques, "N·m", span=1.6, entry=ANY_NUMBER),
        ],
        CASES,
    )
    sheet.notes(
        "In reverse, the speed and the torque are negative, and the power is positive. In braking, the "
        "torque has "
        "the other sign than the speed, and the power is negative. Only the ratios of the times count."
    )
    typed = 'IF(COUNT(case_power,case_torque)>0,"of the load cases","")'
    sheet.register.conditional.append(("Power or torque", typed, 'OR(drive_1<>"none",drive_2<>"none")'))


def force_inputs(sheet: Sheet, forces: Rows, masses: Rows, *more: Column) -> None:
    """`more` are further columns of the masses."""
    sheet.section("Other forces, such as those on an impeller")
    places, ys, zs, xs, cases = _columns(forces, 5)
    sheet.grid(
        [
            Column("other_position", "x", places, "mm", span=2, entry=ANY_NUMBER),
            Column("other_y", "Fy, upwards", ys, "N", span=2, entry=ANY_NUMBER),
            Column("other_z", "Fz, towards you", zs, "N", span=2, entry=ANY_NUMBER),
            Column("other_x", "Fx, to the right", xs, "N", span=2, entry=ANY_NUMBER),
            Column("other_case", "Only in the case; blank is all", cases, span=3.3, entry=WORDS, text=True),
        ],
        FORCES,
    )
    sheet.section("Masses, whose weight loads the bearings")
    places, sizes = _columns(masses, 2)
    columns = [
        Column("mass_position", "x", places, "mm", span=2, entry=ANY_NUMBER),
        Column("mass_size", "Mass", sizes, "kg", span=2, entry=POSITIVE),
    ]
    sheet.grid([*columns, *more], MASSES)
    label, source = "Balance grade of the heaviest mass", "Fans and pumps: 6.3. Blank: no unbalance"
    has_mass = "COUNT(mass_size)>0"
    sheet.input("balance_grade", label, "G", None, "", source, optional=True, used_if=has_mass)
    is_unbalanced = f'AND({has_mass},balance_grade<>"")'
    sheet.argument(
        "deposits",
        "UNBALANCE.factor",
        "",
        None,
        "A factor on the unbalance; blank is 1",
        optional=True,
        used_if=is_unbalanced,
    )
    sheet.notes("A vertical shaft has its left end at the bottom, so its weights act to the left.")


def case_range(book: Book) -> None:
    is_used = '[case_name]&[case_time]&[case_speed]&[case_temperature]&[case_power]&[case_torque]<>""'
    book.working.section("The range cases")
    given = [
        Column(f"given_{own}", own.capitalize(), f'=IF([case_{own}]="","",[case_{own}])', digits=None)
        for own in ("speed", "temperature")
    ]
    name = Column(
        "case_label", "Name", '=IF([case_name]="","case [#]",[case_name]&"")', when="[case_is_used]"
    )
    time = '=IF(specification="",IF([case_time]="","",[case_time]),1)'
    given.insert(0, Column("given_time", "Time", time, digits=None, when="[case_is_used]"))
    book.working.grid([name, *given], CASES, name="cases")
    book.working.section("The torque of each case")
    is_unclear = 'AND([case_power]<>"",OR([case_torque]<>"",AND(N([case_speed])=0,N([case_power])<>0)))'
    by_power = "SIGN([case_power]*[case_speed])*BRG_SHAFT_TORQUE(ABS([case_power]),ABS([case_speed]))/1000"
    torque = f"=IF(N([case_power])*N([case_speed])=0,N([case_torque]),{by_power})"
    lacks = 'AND([case_is_used],OR(drive_1<>"none",drive_2<>"none"),COUNT([case_power],[case_torque])=0)'
    book.working.grid(
        [
            Column("case_is_used", "Is used", f"=IF(ready,{is_used},FALSE)", digits=None, when=""),
            Column("case_is_unclear", "Is unclear", f"=IF(OR({is_unclear},{lacks}),1,0)"),
            Column("signed_torque", "Torque", torque, "N·m", 1),
        ],
        CASES,
    )
    unclear = '"Give each load case a power or a torque, not both. At a standstill, give the torque."'
    book.stop_if("torqued", "SUM(case_is_unclear)>0", unclear)
    book.step("largest_torque", "Largest torque [N·m]", "=MAX(MAX(signed_torque),-MIN(signed_torque))")
    book.working.section("Forces and masses that lack a position or a size")
    lacking = (
        '=IF(OR(([other_position]="")<>([other_y]&[other_z]&[other_x]=""),AND([other_case]<>"",[other_position]=""),'
        '([mass_position]="")<>([mass_size]="")),1,0)'
    )
    book.working.grid([Column("is_unplaced", "Lacks one", lacking)], max(FORCES, MASSES))
    book.stop_if(
        "placed", "SUM(is_unplaced)>0", '"Give each force and mass its position, and each position its load."'
    )


def weight(name: str, acts: str, position: str, mass: str) -> LoadRow:
    force = f"-{GRAVITY}*{mass}"
    return LoadRow(name, acts, position, f'IF(vertical="yes",0,{force})', Fx=f'IF(vertical="yes",{force},0)')


def drive_rows(case: str) -> Iterator[LoadRow]:
    """`case` is an expression for the number of a case."""
    torque = f"INDEX(signed_torque,{case})"
    for drive in (1, 2):
        # A measured tension does not follow the torque.
        share = f'IF(AND(is_belt_{drive},tension_{drive}<>""),1,ABS({torque})/largest_torque)'
        forces = (
            f"{share}*IF({torque}<0,INDEX(drive_{way},{drive + 2}),INDEX(drive_{way},{drive}))"
            for way in "yzx"
        )
        levers = (f"INDEX(lever_{way},{drive})" for way in "yz")
        acts = f"AND(is_used_{drive},INDEX(case_is_used,{case}))"
        yield LoadRow(f"Drive {drive}", acts, f"drive_position_{drive}", *forces, *levers)._replace(
            case=f"INDEX(case_label,{case})"
        )


def other_rows() -> Iterator[LoadRow]:
    for row in range(1, FORCES + 1):
        position, forces = f"INDEX(other_position,{row})", (f"N(INDEX(other_{way},{row}))" for way in "yzx")
        yield LoadRow(f"Force {row}", f'{position}<>""', position, *forces)._replace(
            case=f'INDEX(other_case,{row})&""'
        )
    for row in range(1, MASSES + 1):
        position = f"INDEX(mass_position,{row})"
        yield weight(f"Mass {row}", f'{position}<>""', position, f"INDEX(mass_size,{row})")


def _unbalance_row(case: int) -> LoadRow:
    speed = f"N(INDEX(case_speed,{case}))"
    force = f'BRG_UNBALANCE(MAX(mass_size),balance_grade,ABS({speed}),"force",top_speed,deposits)'
    position = "INDEX(mass_position,MATCH(MAX(mass_size),mass_size,0))"
    acts = f'AND(balance_grade<>"",COUNT(mass_size)>0,{speed}<>0)'
    return LoadRow("Unbalance", acts, position, force, case=f"INDEX(case_label,{case})", rotating='"yes"')


def load_range(book: Book, *more: LoadRow) -> None:
    book.step("top_speed", "Highest speed [r/min]", "=MAX(MAX(case_speed),-MIN(case_speed))")
    rows = [row for case in range(1, CASES + 1) for row in (*drive_rows(str(case)), _unbalance_row(case))]
    rows += [*other_rows(), *more]
    gate = book.register.gate
    book.working.section("Which loads act")
    acts = Column(
        "load_acts", "Acts", [f"=IF({gate},{row.acts},FALSE)" for row in rows], digits=None, when=""
    )
    book.working.grid([Column("load_name", "Load", [row.name for row in rows]), acts])
    book.working.section("The range loads, in N and mm")

    def column(name: str) -> Column:
        cells = [f"={getattr(row, name, 0)}" for row in rows]
        return Column(f"load_{name}", name, cells, when="[load_acts]")

    names = ("position", "Fy", "Fz", "Fx", "y", "z", "Mxy", "Mxz", "case", "rotating")
    book.working.grid(list(map(column, names)), name="loads")
