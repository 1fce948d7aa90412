"""Drawings as native scatter charts, whose points are cells, so that they follow the inputs."""

import math
from collections.abc import Sequence
from typing import TypeAlias

from bearing_xl.templates import style
from bearing_xl.templates.book import Book
from bearing_xl.templates.charts import FONT, Axis, Chart, Series

# In pixels from the lower left corner: a number, or an expression.
At: TypeAlias = float | str
Point: TypeAlias = tuple[At, At]
INK, FORCE, PART, THIN = style.NAVY, style.RED, style.SERIES_COLOURS[1], style.SERIES_COLOURS[3]
_BARB, _CORNERS = 7, 24


def moved(at: At, by: float, sign: str = "") -> At:
    """`sign` is an expression that multiplies `by`."""
    if isinstance(at, str) or sign:
        return f"{at}{by:+.4g}{f'*{sign}' if sign else ''}" if round(by, 6) else at
    return round(at + by, 2)


class Drawing:
    """Both axes have the same scale. `share` is its part of the sheet's width."""

    def __init__(self, book: Book, name: str, title: str, height: int, share: float = 1) -> None:
        self._book, self._name, self._title, self._series = book, name, title, list[Series]()
        self.caption = ""
        self.width, self.height = int(style.COLUMNS * style.COLUMN_WIDTH * share) - 4, height

    def _add(self, points: Sequence[Point], **options: object) -> None:
        def cell(at: At) -> float | str:
            return f"=IF({self._book.register.gate},{at},-99)" if isinstance(at, str) else at

        name = f"{self._name}_{len(self._series)}"
        x, y = (
            self._book.plot(f"{name}_{axis}", [cell(point[place]) for point in points])
            for place, axis in enumerate("xy")
        )
        label_from = str(options.pop("label_from", ""))
        self._series.append(Series("", x, y, "hidden", options=options, label_from=label_from))

    def line(
        self, points: Sequence[Point], colour: str = INK, width: float = 1.25, dash: str = "solid"
    ) -> None:
        self._add(points, line={"color": colour, "width": width, "dash_type": dash})

    def dots(self, points: Sequence[Point]) -> None:
        self._add(
            points, marker={"type": "circle", "size": 8, "fill": {"color": PART}, "border": {"color": PART}}
        )

    def centre_line(self, start: Point, end: Point) -> None:
        self.line([start, end], THIN, 0.5, "dash_dot")

    def box(self, left: At, bottom: At, right: At, top: At, colour: str = INK) -> None:
        self.line([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], colour)

    def circle(self, centre: Point, radius: float, colour: str = INK) -> None:
        self.line(
            [(moved(centre[0], radius * cos), moved(centre[1], radius * sin)) for cos, sin in around()],
            colour,
        )

    def arrow(
        self,
        start: Point,
        tip: Point,
        degrees: float,
        colour: str = FORCE,
        sign: str = "",
        width: float = 1.25,
    ) -> None:
        """`degrees` is the way that it points, which the expression `sign` may reverse."""
        angles = (math.radians(degrees + turn) for turn in (160, -160))
        first, second = (
            (moved(tip[0], _BARB * math.cos(a), sign), moved(tip[1], _BARB * math.sin(a), sign))
            for a in angles
        )
        self.line([start, tip, first, tip, second], colour, width)

    def label(self, at: Point, text: str, side: str = "above", colour: str = "#333333") -> None:
        """`text` may be a formula. Calc breaks a label that is wider than a third of the height."""
        # A series' name is the one label that every program takes from a cell.
        content = f'=IF({self._book.register.gate},{text[1:]}," ")' if text.startswith("=") else text
        cell = self._book.plot(f"{self._name}_{len(self._series)}_text", [content])
        labels = {"series_name": True, "position": side, "font": FONT | {"color": colour, "size": 9}}
        self._add([at], data_labels=labels, label_from=cell)

    @property
    def chart(self) -> Chart:
        x, y = (
            Axis(options={"visible": False, "min": 0, "max": most, "major_gridlines": {"visible": False}})
            for most in (self.width, self.height)
        )
        return Chart(self._title, x, y, self._series, is_drawing=True, caption=self.caption)


def around() -> list[tuple[float, float]]:
    """The corners of a closed circle of radius 1."""
    return [
        (math.cos(2 * math.pi * k / _CORNERS), math.sin(2 * math.pi * k / _CORNERS))
        for k in range(_CORNERS + 1)
    ]
