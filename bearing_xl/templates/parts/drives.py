"""Gears, pulleys and other forces on a shaft: from the power to the range `loads`."""

from bearing_xl.templates.api import ANY_NUMBER, Book, Column, Number, OneOf, Sheet, both
from bearing_xl.templates.parts import duty

HANDBOOK = "NTN Handbook"
BELTS = ("V-belt", "timing belt", "chain", "flat belt", "flat belt with tensioner")
_IS_USED, _HAS_TEETH, _IS_BEVEL = 'drive_#<>"none"', 'RIGHT(drive_#,4)="gear"', 'drive_#="bevel gear"'
# A gear's inputs: name, the argument that it is, symbol, source, and when it is used.
_TEETH = (
    ("role", "GEAR_FORCES.role", "", "", _HAS_TEETH),
    ("pressure_angle", "GEAR_FORCES.pressure_angle", "α", "", _HAS_TEETH),
    ("helix_angle", "GEAR_FORCES.helix_angle", "β", "Or spiral; 0 for straight teeth", _HAS_TEETH),
    ("hand", "GEAR_FORCES.hand", "", "As of a screw", f"AND({_HAS_TEETH},helix_angle_#<>0)"),
    ("cone_angle", "BEVEL_FORCES.cone_angle", "δ", "Of a bevel gear", _IS_BEVEL),
)
# Name, label, symbol, unit, source, and what may be typed.
_INPUTS = (
    ("diameter", "Pitch diameter; of a bevel gear, the mean", "Dp", "mm", "", Number(above=0)),
    ("drive_position", "Position", "x", "mm", "May be overhung", ANY_NUMBER),
    ("direction", "Direction of the mating gear or pulley", "θ", "°", "0 is y, 90 is z", ANY_NUMBER),
    ("own_factor", "Gear or belt factor", "fg, fb", "", "Blank: the highest", Number(at_least=1)),
)
Given = dict[str, list[float | str | None]]


def power_inputs(sheet: Sheet, power: float, speed: float) -> None:
    sheet.input("power", "Power", "H", power, "kW")
    sheet.argument("speed", "CHECK.n", "n", speed)
    source = "Seen from the right-hand end"
    sheet.argument(
        "rotation",
        "GEAR_FORCES.rotation",
        "",
        "clockwise",
        source,
        label="Rotation",
        used_if=f"OR({','.join(both(_HAS_TEETH))})",
    )
    duty.load_factor(sheet, 1.2)
    duty.lubricant(sheet)


def drive_inputs(sheet: Sheet, given: Given, position_counts: str = "FALSE") -> None:
    """While `position_counts`, a drive's position is used though its kind is none."""
    sheet.section("Gears and pulleys, each carrying the whole power")
    sheet.headings("Drive 1", "Drive 2", typed=True)
    kinds = OneOf(("gear", "bevel gear", *BELTS, "none"))
    sheet.input(both("drive_#"), "Kind", "", given["drive"], "", "A gear is spur or helical", kinds)
    for name, label, symbol, unit, source, entry in _INPUTS:
        used = both(f"OR({_IS_USED},{position_counts})" if name == "drive_position" else _IS_USED)
        sheet.input(
            both(f"{name}_#"),
            label,
            symbol,
            given.get(name),
            unit,
            source,
            entry,
            optional=True,
            used_if=used,
        )
    for name, path, symbol, source, used_if in _TEETH:
        sheet.argument(
            both(f"{name}_#"), path, symbol, given.get(name), source, optional=True, used_if=both(used_if)
        )
    label, sides = "Its large end is on the", OneOf(("right", "left"))
    sheet.input(both("large_end_#"), label, "", None, "", "", sides, optional=True, used_if=both(_IS_BEVEL))
    sheet.headings("Force 1", "Force 2", typed=True)
    for name, label, symbol, unit, source in (
        ("other_position", "Position of another force", "x", "mm", "All blank: none"),
        ("other_y", "Force upwards", "Fy", "N", "A weight is negative"),
        ("other_z", "Force towards you", "Fz", "N", ""),
        ("other_x", "Force to the right, on the axis", "Fx", "N", ""),
    ):
        sheet.input(
            both(f"{name}_#"), label, symbol, given.get(name), unit, source, ANY_NUMBER, optional=True
        )


def _each(book: Book, name: str, label: str, formula: str, *, is_condition: bool = False) -> None:
    for parts in zip(both(f"{name}_#"), both(label), both(formula), strict=True):
        (book.condition if is_condition else book.step)(*parts)


def _require_complete(book: Book) -> None:
    """The functions have defaults for these, but a blank here is more likely an oversight."""
    for name, label, test in (
        ("is_used", "Drive # is used", _IS_USED),
        ("is_gear", "Drive # is a spur or helical gear", 'drive_#="gear"'),
        ("is_bevel", "Drive # is a bevel gear", _IS_BEVEL),
        ("is_belt", "Drive # is a belt or chain", "AND(is_used_#,NOT(is_gear_#),NOT(is_bevel_#))"),
        (
            "lacks_place",
            "It lacks its size or place",
            "AND(is_used_#,COUNT(diameter_#,drive_position_#,direction_#)<3)",
        ),
        (
            "lacks_teeth",
            "It lacks its teeth",
            'OR(COUNT(pressure_angle_#,helix_angle_#)<2,role_#="",AND(helix_angle_#<>0,hand_#=""))',
        ),
        ("lacks_cone", "It lacks its cone", 'AND(is_bevel_#,OR(cone_angle_#="",large_end_#=""))'),
        (
            "lacks_drive",
            "Drive # lacks an input",
            "OR(lacks_place_#,lacks_cone_#,AND(lacks_teeth_#,OR(is_gear_#,is_bevel_#)))",
        ),
        (
            "lacks_force",
            "Force # lacks an input",
            "MOD(COUNT(other_position_#,other_y_#,other_z_#,other_x_#),4)>0",
        ),
    ):
        _each(book, name, label, test, is_condition=True)
    lacking = '"A gear, pulley or force lacks an input. Fill in its column, with 0 where there is nothing."'
    book.stop_if("complete", "OR(lacks_drive_1,lacks_drive_2,lacks_force_1,lacks_force_2)", lacking)


def drive_forces(book: Book, sheet: Sheet) -> None:
    _require_complete(book)
    _each(book, "helix_hand", "Hand of gear #", '=IF(hand_#="","right",hand_#)')
    reverse = 'IF(rotation="clockwise","counterclockwise","clockwise")'
    _each(
        book,
        "seen",
        "Rotation of bevel gear #, from its large end",
        f'=IF(large_end_#="left",{reverse},rotation)',
    )
    sheet.section("Forces of the drives")
    sheet.result(
        "torque", "Torque", "T", "=BRG_SHAFT_TORQUE(power,speed)/1000", "N·m", f"{HANDBOOK}, eq. 7.2", 1
    )
    sheet.headings("Drive 1", "Drive 2")
    teeth = '"{}",pressure_angle_#,helix_angle_#,1,role_#,helix_hand_#'
    gear = f"=BRG_GEAR_FORCES(power,speed,diameter_#,{teeth},rotation)"
    bevel = f"=BRG_BEVEL_FORCES(power,speed,diameter_#,cone_angle_#,{teeth},seen_#)"
    for name, label, item, formula, source, kind in (
        ("tangential", "", "Kt", '=BRG_GEAR_FORCES(power,speed,diameter_#,"Kt")', "2 T / Dp", "used"),
        ("separating", "Gear: separating force", "Ks", gear, "Kt · tan α / cos β", "gear"),
        ("thrust", "Gear: axial force, to the right", "Ka", gear, "± Kt · tan β", "gear"),
        ("bevel_separating", "Bevel gear: separating force", "Ks", bevel, "HCH catalogue", "bevel"),
        ("bevel_thrust", "Bevel gear: thrust to its large end", "Ka", bevel, "HCH catalogue", "bevel"),
    ):
        when = both(f"AND(complete,is_{kind}_#)")
        sheet.output(both(f"{name}_#"), item, both(formula.format(item)), source, label=label, when=when)
    usual = 'BRG_LOAD_FACTOR(IF(is_belt_#,drive_#,"ordinary gears"),"max")'
    factors, when = both(f'=IF(own_factor_#="",{usual},own_factor_#)'), both("AND(complete,is_used_#)")
    label = "Gear or belt factor used"
    sheet.output(both("factor_#"), "fg, fb", factors, f"{HANDBOOK}, §7.1", 2, label=label, when=when)
    alike = "AND(OR(is_gear_1,is_bevel_1),OR(is_gear_2,is_bevel_2),role_1=role_2)"
    sheet.warning(
        "force_warning",
        "Warnings",
        f'=IF({alike},"On a countershaft one gear is driven, and the other drives.","")',
    )
    _on_the_shaft(book, sheet)


def _on_the_shaft(book: Book, sheet: Sheet) -> None:
    # Seen from the right, y turns counterclockwise into z. The mesh pushes a driven gear the way it turns.
    for name, label, formula in (
        (
            "towards",
            "Force of drive # towards its mate",
            "IF(is_belt_#,tangential_#,-N(separating_#)-N(bevel_separating_#))",
        ),
        (
            "across",
            "Its force across that",
            'IF(is_belt_#,0,IF(rotation="counterclockwise",1,-1)*IF(role_#="driven",1,-1)*tangential_#)',
        ),
        ("along", "Its force along the shaft", 'N(thrust_#)+IF(large_end_#="left",-1,1)*N(bevel_thrust_#)'),
    ):
        _each(book, name, f"{label}, with factors [N]", f"=IF(is_used_#,load_factor*factor_#*({formula}),0)")
    for name, function in (("cos", "COS"), ("sin", "SIN")):
        _each(book, name, f"{name} θ of drive #", f"={function}(RADIANS(N(direction_#)))")

    def column(name: str, heading: str, unit: str, drive: str, other: str) -> Column:
        return Column(name, heading, [*both(f"={drive}"), *both(f"={other}")], unit, span=1.6)

    sheet.section("Forces on the shaft, with fw and fg or fb")
    columns = [
        Column("force_name", "Force", [*both("Drive #"), *both("Force #")], span=2, text=True),
        column("force_position", "x", "mm", "IF(is_used_#,drive_position_#,0)", "N(other_position_#)"),
        column("force_y", "Fy", "N", "towards_#*cos_#-across_#*sin_#", "load_factor*N(other_y_#)"),
        column("force_z", "Fz", "N", "towards_#*sin_#+across_#*cos_#", "load_factor*N(other_z_#)"),
        column("force_x", "Fx", "N", "along_#", "load_factor*N(other_x_#)"),
        column("lever_y", "Fx acts at y", "mm", "N(diameter_#)/2*cos_#", "0"),
        column("lever_z", "Fx acts at z", "mm", "N(diameter_#)/2*sin_#", "0"),
    ]
    sheet.grid(columns, name="loads")
