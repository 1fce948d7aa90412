"""A shaft with its steps, bearings, loads and bent line, from the ranges of shaft_on_bearings."""

from bearing_xl.templates import style
from bearing_xl.templates.api import Book, Chart, Drawing
from bearing_xl.templates.drawing import FORCE, PART, THIN, Point
from bearing_xl.templates.parts.sketches import size_text

SECTIONS, SUPPORTS, FORCES, POINTS = 6, 4, 4, 25
_LEFT, _AWAY = 50, -99


def shaft_drawing(book: Book, height: int) -> Chart:
    drawing = Drawing(book, "shaft", "The shaft to scale, and its bent line enlarged", height)
    axis, line = height - 118, 48
    book.step(
        "px", "Pixels a millimetre", f"=MIN({drawing.width - 260}/shaft_length,80/MAX(section_diameter))"
    )
    book.step("px_bent", "Pixels a µm of deflection", "=36/MAX(deflection,0.001)")

    def along(x: str) -> str:
        return f"{_LEFT}+px*{x}"

    for side in "+-":
        outline: list[Point] = [(_LEFT, axis)]
        for row in range(1, SECTIONS + 1):
            edge = f"{axis}{side}px*N(INDEX(section_diameter,{row}))/2"
            outline += [(outline[-1][0], edge), (along(f"INDEX(peak_x,{row})"), edge)]
        drawing.line([*outline, (along("shaft_length"), axis)])
    for level in (axis, line):
        drawing.centre_line((_LEFT - 10, level), (f"{along('shaft_length')}+10", level))
    for row in range(1, SUPPORTS + 1):
        place = f"IF({row}>bearings,{_AWAY},{along(f'INDEX(support_position,{row})')})"
        x = book.step(f"px_support_{row}", f"Bearing {row}, in pixels", f"={place}")
        drawing.line([(x, axis), (f"{x}+11", axis - 56), (f"{x}-11", axis - 56), (x, axis)], PART)
        drawing.label((x, axis - 56), f'=INDEX(support_name,{row})&" "', "below", PART)
    for row in range(1, FORCES + 1):
        Fy, Fz = f"INDEX(force_Fy,{row})", f"INDEX(force_Fz,{row})"
        place = f"IF(AND({Fy}=0,{Fz}=0),{_AWAY},{along(f'INDEX(force_position,{row})')})"
        x = book.step(f"px_force_{row}", f"Force {row}, in pixels", f"={place}")
        up = book.step(f"upwards_{row}", f"1 if force {row} points up", f"=IF({Fy}>0,1,-1)")
        drawing.arrow((x, f"{axis + 60}-16*{up}"), (x, f"{axis + 60}+16*{up}"), 90, FORCE, up)
        drawing.label((x, axis + 60), f"=INDEX(force_name,{row})", "right", FORCE)
    for plane, colour, level in (("y", style.SERIES_COLOURS[2], 8), ("z", style.SERIES_COLOURS[4], -8)):
        points = [
            (along(f"INDEX(line_x,{row})"), f"{line}+px_bent*INDEX(line_{plane},{row})")
            for row in range(1, POINTS + 1)
        ]
        drawing.line(points, colour, 1.75)
        drawing.label((f"{along('shaft_length')}+14", line + level), f"In {plane}", "right", colour)
    drawing.label((f"{along('shaft_length')}+14", axis), size_text("L", "shaft_length"), "right", THIN)
    drawing.caption = "Arrows show the sign of Fy."
    return drawing.chart
