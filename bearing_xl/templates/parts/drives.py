"""The gears and pulleys of a shaft, and their forces at the largest torque, either way round."""

from bearing_xl.templates.api import ANY_NUMBER, Book, Column, Number, OneOf, Sheet, both

HANDBOOK = "NTN Handbook"
BELTS = ("V-belt", "timing belt", "chain", "flat belt", "flat belt with tensioner")
_IS_USED, _HAS_TEETH, _IS_BEVEL = 'drive_#<>"none"', 'RIGHT(drive_#,4)="gear"', 'drive_#="bevel gear"'
# A gear's inputs: name, the argument that it is, symbol, source, and when it is used.
_TEETH = (
    ("role", "GEAR_FORCES.role", "", "At a positive torque", _HAS_TEETH),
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
_IS_BELT = f"AND({_IS_USED},NOT({_HAS_TEETH}))"
_OF_BELTS = (
    ("wrap", "θ", "Blank: by the belt factor"),
    ("tension", "T", "Measured, if you can"),
    ("belts", "z", "Blank: 1"),
)
# The functions take a power and a speed, of which only the ratio counts.
_AT_LARGEST = "largest_power,1000"
Given = dict[str, list[float | str | None]]


def drive_inputs(sheet: Sheet, given: Given) -> None:
    sheet.section("Gears and pulleys, each carrying the whole torque")
    label, source = "Rotation at a positive speed", "Seen from the right-hand end"
    has_gear = f"OR({','.join(both(_HAS_TEETH))})"
    sheet.argument("rotation", "GEAR_FORCES.rotation", "", "clockwise", source, label=label, used_if=has_gear)
    sheet.headings("Drive 1", "Drive 2", typed=True)
    kinds = OneOf(("gear", "bevel gear", *BELTS, "none"))
    sheet.input(both("drive_#"), "Kind", "", given["drive"], "", "A gear is spur or helical", kinds)
    for name, label, symbol, unit, source, entry in _INPUTS:
        sheet.input(
            both(f"{name}_#"),
            label,
            symbol,
            given.get(name),
            unit,
            source,
            entry,
            optional=True,
            used_if=both(_IS_USED),
        )
    for name, path, symbol, source, used_if in _TEETH:
        sheet.argument(
            both(f"{name}_#"), path, symbol, given.get(name), source, optional=True, used_if=both(used_if)
        )
    label, sides = "Its large end is on the", OneOf(("right", "left"))
    sheet.input(both("large_end_#"), label, "", None, "", "", sides, optional=True, used_if=both(_IS_BEVEL))
    for name, symbol, source in _OF_BELTS:
        names, path = both(f"{name}_#"), f"BELT_FORCE.{name}"
        sheet.argument(names, path, symbol, given.get(name), source, optional=True, used_if=both(_IS_BELT))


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
    ):
        _each(book, name, label, test, is_condition=True)
    lacking = '"A gear or pulley lacks an input. Fill in its column, with 0 where there is nothing."'
    book.stop_if("complete", "OR(lacks_drive_1,lacks_drive_2)", lacking)
    idle = '"A gear or pulley needs a power or a torque in the load cases."'
    book.stop_if("driven", "AND(OR(is_used_1,is_used_2),largest_torque=0)", idle)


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
    _each(
        book, "other_role", "Role of gear # at a negative torque", '=IF(role_#="driven","driving","driven")'
    )
    book.step("largest_power", "Its power at 1,000 r/min [kW]", "=BRG_SHAFT_POWER(1000*largest_torque,1000)")
    belt = f'BRG_BELT_FORCE({_AT_LARGEST},diameter_#,drive_#,"Kr",own_factor_#,,wrap_#,tension_#,belts_#)'
    doubts = []
    for number, call in enumerate(both(belt), 1):
        with book.only_if(book.condition(f"has_belt_{number}", "It is a belt or chain", f"is_belt_{number}")):
            doubts.append(book.remarks(f"belt_{number}", call))
        book.stop_if(
            f"belted_{number}",
            f'LEFT({doubts[-1]},1)="#"',
            f'"Drive {number}:"&MID({doubts[-1]},FIND(" ",{doubts[-1]}),255)',
        )
    sheet.section("Forces of the drives at the largest torque")
    sheet.result("torque", "Largest torque", "T", "=largest_torque", "N·m", "Of any load case", 1)
    sheet.headings("Drive 1", "Drive 2")
    tangential = f'=BRG_GEAR_FORCES({_AT_LARGEST},diameter_#,"Kt")'
    gear = f"=BRG_GEAR_FORCES({_AT_LARGEST},diameter_#,{_teeth('role_#')},rotation)"
    gate = book.register.gate
    for name, label, item, formula, source, kind in (
        ("tangential", "", "Kt", tangential, "2 T / Dp", "used"),
        ("separating", "Gear: separating force", "Ks", gear, "Kt · tan α / cos β", "gear"),
        ("thrust", "Gear: axial force, to the right", "Ka", gear, "± Kt · tan β", "gear"),
        (
            "bevel_separating",
            "Bevel gear: separating force",
            "Ks",
            _bevel("role_#"),
            "HCH catalogue",
            "bevel",
        ),
        (
            "bevel_thrust",
            "Bevel gear: thrust to its large end",
            "Ka",
            _bevel("role_#"),
            "HCH catalogue",
            "bevel",
        ),
        ("pull", "Belt or chain: pull", "Kr", f"={belt}", "By its tension, its wrap, or fb", "belt"),
    ):
        when = both(f"AND({gate},is_{kind}_#)")
        sheet.output(both(f"{name}_#"), item, both(formula.format(item)), source, label=label, when=when)
    factors = both('=IF(own_factor_#="",BRG_LOAD_FACTOR("ordinary gears","max"),own_factor_#)')
    when = both(f"AND({gate},OR(is_gear_#,is_bevel_#))")
    sheet.output(both("factor_#"), "fg", factors, f"{HANDBOOK}, §7.1", 2, label="Gear factor used", when=when)
    alike = "AND(OR(is_gear_1,is_bevel_1),OR(is_gear_2,is_bevel_2),role_1=role_2)"
    countershaft = "On a countershaft one gear is driven, and the other drives."
    sheet.warning("force_warning", "Warnings", f'=IF({alike},"{countershaft}",{"&".join(doubts)})')
    _on_the_shaft(book, sheet)


def _teeth(role: str) -> str:
    return f'"{{}}",pressure_angle_#,helix_angle_#,1,{role},helix_hand_#'


def _bevel(role: str) -> str:
    return f"=BRG_BEVEL_FORCES({_AT_LARGEST},diameter_#,cone_angle_#,{_teeth(role)},seen_#)"


def _on_the_shaft(book: Book, sheet: Sheet) -> None:
    for name, item in (("separating", "Ks"), ("thrust", "Ka")):
        call = _bevel("other_role_#").format(item)[1:]
        _each(
            book,
            f"back_bevel_{name}",
            f"{item} of bevel gear # at a negative torque [N]",
            f"=IF(is_bevel_#,{call},0)",
        )
    # Seen from the right, y turns counterclockwise into z. The mesh pushes a driven gear the way it turns.
    across = 'IF(rotation="counterclockwise",1,-1)*IF(role_#="driven",1,-1)*N(tangential_#)'
    for way, sign, words in (("", "", "positive"), ("back_", "-", "negative")):
        for name, label, formula in (
            (
                "towards",
                "towards its mate",
                f"N(pull_#)-N(factor_#)*(N(separating_#)+N({way}bevel_separating_#))",
            ),
            ("across", "across that", f"{sign}N(factor_#)*{across}"),
            (
                "along",
                "along the shaft",
                f'N(factor_#)*({sign}N(thrust_#)+IF(large_end_#="left",-1,1)*N({way}bevel_thrust_#))',
            ),
        ):
            _each(book, way + name, f"Force of drive # {label}, at a {words} torque [N]", f"={formula}")
    for name, function in (("cos", "COS"), ("sin", "SIN")):
        _each(book, name, f"{name} θ of drive #", f"={function}(RADIANS(N(direction_#)))")

    def column(name: str, heading: str, unit: str, formula: str) -> Column:
        cells = [each for way in ("", "back_") for each in both("=" + formula.replace("{}", way))]
        return Column(name, heading, cells, unit, span=1.5)

    names = [each for sign in ("positive", "negative") for each in both(f"Drive #, {sign} torque")]
    sheet.grid(
        [
            Column("drive_name", "On the shaft, with fg", names, span=3, text=True),
            column("drive_y", "Fy", "N", "{}towards_#*cos_#-{}across_#*sin_#"),
            column("drive_z", "Fz", "N", "{}towards_#*sin_#+{}across_#*cos_#"),
            column("drive_x", "Fx", "N", "{}along_#"),
            column("lever_y", "Fx acts at y", "mm", "N(diameter_#)/2*cos_#"),
            column("lever_z", "Fx acts at z", "mm", "N(diameter_#)/2*sin_#"),
        ]
    )
