"""A user's catalogue, and the row that serves a designation."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from bearing_xl.bearings.argument import read_bearing
from bearing_xl.bearings.bearing import Bearing, Listing
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.figures import FACTORS, RATINGS, SIZES, Origin
from bearing_xl.bearings.own_figures import FIGURES
from bearing_xl.declare.api import BearingError, Cause, CellError, fold, listed


@dataclass(frozen=True, eq=False)
class Row:
    """`printed` is the maker's full spelling, if it differs. A row with a `fault` serves nothing."""

    designation: str
    figures: Mapping[str, float] = field(default_factory=dict)
    maker: str = ""
    printed: str = ""
    type: str = ""
    place: str = ""
    fault: str = ""

    @cached_property
    def decoded(self) -> Designation | None:
        return decoded_or_none(self.designation)


def decoded_or_none(text: str) -> Designation | None:
    """A catalogue may hold house numbers and types that we cannot decode."""
    try:
        return decode(text)
    except BearingError:
        return None


@dataclass(frozen=True, eq=False, repr=False)
class Catalog:
    name: str
    rows: Sequence[Row]

    def __repr__(self) -> str:
        return f'catalogue "{self.name}"' if self.name else "supplied catalogue"

    @property
    def makers(self) -> list[str]:
        return makers_of(self.rows)

    @property
    def problems(self) -> list[str]:
        """The rows that cannot be used, and why."""
        faulty = (row for row in self.rows if row.fault)
        return [": ".join(filter(None, (row.place, row.designation, row.fault))) for row in faulty]

    @property
    def summary(self) -> str:
        unusable = len(self.problems)
        makers = f" of {listed(self.makers, 'and')}" if self.makers else ""
        left_out = f"; {unusable} more cannot be used" if unusable else ""
        usable = len(self.rows) - unusable
        return f"{self.name}: {usable} bearing{'s' * (usable != 1)}{makers}{left_out}"

    def of_maker(self, maker: str) -> "Catalog":
        """Only that maker's rows. If no row names a maker, all are taken to be theirs."""
        return Catalog(self.name, [replace(row, maker=row.maker or maker) for row in self.rows_of(maker)])

    def rows_of(self, maker: str) -> list[Row]:
        self._require_maker(maker)
        return [row for row in self.rows if self._serves(row, maker)]

    def bearing(self, text: str, maker: str = "") -> Bearing:
        """Errors are worded to follow `designation is "x": `."""
        wanted = decoded_or_none(text)
        if wanted and wanted.maker and maker and fold(wanted.maker) != fold(maker):
            raise BearingError(
                f"it names {wanted.maker}, but the maker chosen is {maker}", cause=Cause.CONTRADICTION
            )
        maker = maker or (wanted.maker if wanted else "")
        self._require_maker(maker)
        matches = [[row for row in rows if self._serves(row, maker)] for rows in self._matches(text, wanted)]
        require_one_maker((row for rows in matches for row in rows), self)
        rows = next(filter(None, matches), None)
        if rows is None:
            raise BearingError(
                f"it is not in the {self}{f' for {maker}' if maker else ''}",
                CellError.NA,
                Cause.NOT_IN_CATALOGUE,
            )
        return self._listed(text, wanted, _best(rows, wanted))

    def _serves(self, row: Row, maker: str) -> bool:
        return not maker or not self._folded_makers or fold(row.maker) == fold(maker)

    def _require_maker(self, maker: str) -> None:
        if maker and self._folded_makers and fold(maker) not in self._folded_makers:
            raise BearingError(
                f"the {self} has {listed(self.makers, 'and')}, not {maker}",
                CellError.NA,
                Cause.NOT_IN_CATALOGUE,
            )

    @cached_property
    def _folded_makers(self) -> set[str]:
        return {fold(row.maker) for row in self.rows if row.maker}

    @cached_property
    def _index(self) -> dict[str | tuple[str, str], list[Row]]:
        index: dict[str | tuple[str, str], list[Row]] = defaultdict(list)
        for row in self.rows:
            for spelling in {fold(row.designation), fold(row.printed)} - {""}:
                index[spelling].append(row)
            if row.decoded:
                index[row.decoded.key, row.decoded.mounting].append(row)
        return dict(index)

    def _matches(self, text: str, wanted: Designation | None) -> Iterator[list[Row]]:
        """The rows that could serve, the closest match first."""
        yield self._index.get(fold(text), [])
        if wanted:
            for key in (wanted.key, *wanted.fallback_keys):
                for pair in dict.fromkeys((wanted.mounting, "")):
                    yield self._index.get((key, pair), [])

    def _listed(self, text: str, wanted: Designation | None, row: Row) -> Bearing:
        if row.fault:
            problem = f"its row in the {self} cannot be used: {row.fault}"
            raise BearingError(problem, CellError.NUM, Cause.UNCLEAR_CATALOGUE)
        source = f"{row.maker}, {self}" if row.maker and fold(row.maker) != fold(self.name) else str(self)
        if row.decoded is None:
            return _with_listing(read_bearing(row.type), Listing(source, row.figures))
        # The ribs, the seals and the pairing are those of the bearing asked for.
        bearing, own = Bearing.of(wanted or row.decoded), Bearing.of(row.decoded)
        figures = _with_speed_limit(row.figures, bearing, own)
        if own.sides == (1, 0):
            # Its size and contact angle may differ from those of the bearing asked for.
            differing = (
                name
                for name in (*SIZES, "angle")
                if own.value(name) != bearing.figures_of_one.get(name, [0])[0]
            )
            standard = {
                name: own.value(name)
                for name in differing
                if own.figures.get(name, (0, 0))[1] is Origin.STANDARD
            }
            figures = _of_the_whole(standard | figures, bearing)
        if wanted and wanted.key != row.decoded.key:
            source += f", row {row.designation}"
        is_exact = fold(text) in (fold(row.designation), fold(row.printed))
        return _with_listing(bearing, Listing(source, figures, None if is_exact else row.decoded))


def _with_listing(bearing: Bearing, listing: Listing) -> Bearing:
    """Where e and Y change with the load, one printed value of each is right at one load only."""
    varying = ("e", "Y", "Y1") if bearing.with_figures(listing).factors_depend_on_load else ()
    held = {name: value for name, value in listing.figures.items() if name in FIGURES and name not in varying}
    return bearing.with_figures(replace(listing, figures=held))


def _of_the_whole(figures: dict[str, float], bearing: Bearing) -> dict[str, float]:
    whole = {name: value * factor for name, value in figures.items() if (factor := bearing.set_factor(name))}
    if "speed_limit" in figures.keys() - whole.keys():
        whole["speed_ceiling"] = figures["speed_limit"]
    return whole


def makers_of(rows: Iterable[Row]) -> list[str]:
    return sorted({fold(row.maker): row.maker for row in rows if row.maker}.values())


def require_one_maker(rows: Iterable[Row], catalog: Catalog) -> None:
    makers = makers_of(rows)
    if len(makers) > 1:
        raise BearingError(
            f"the {catalog} has it from {listed(makers, 'and')}; choose one maker",
            cause=Cause.UNCLEAR_CATALOGUE,
            flags=" (maker, or --maker)",
        )


def _best(rows: list[Row], wanted: Designation | None) -> Row:
    """Of one maker's rows for one design: the one with the same codes, or else the plain one."""

    def distance(row: Row) -> tuple[int, int]:
        ours, theirs = (
            {(code.item, code.value) for code in each.codes} | set(each.unknown) if each else set()
            for each in (wanted, row.decoded)
        )
        return len(theirs - ours), len(ours - theirs)

    nearest = min(map(distance, rows))
    rows = [row for row in rows if distance(row) == nearest]
    if faulty := [row for row in rows if row.fault]:
        return faulty[0]
    if len({tuple(row.figures.get(name) for name in (*RATINGS, *FACTORS)) for row in rows}) > 1:
        names = listed([f"{row.printed or row.designation} ({row.place})" for row in rows[:4]], "and")
        raise BearingError(
            f"the rows {names} both fit it and differ; write it as in one of them",
            cause=Cause.UNCLEAR_CATALOGUE,
        )
    return rows[0]


def _with_speed_limit(figures: Mapping[str, float], wanted: Bearing, listed_as: Bearing) -> dict[str, float]:
    """`speed_limit` is for the bearing as it is closed; an open one's limit would flatter a sealed one."""
    ours, theirs = wanted.features, listed_as.features
    closed = ["sealed_speed"] if ours.has_contact_seal else ["shielded_speed", "grease_speed"]
    if not ours.is_capped:
        columns = ["speed_limit", "oil_speed"]
    elif _seal(wanted) == _seal(listed_as):
        columns = [*closed, "speed_limit", "grease_speed"]
    else:
        columns = closed

    def first(*names: str) -> float | None:
        return next((figures[name] for name in names if name in figures), None)

    limit, is_grease_speed_lost = first(*columns), ours.is_capped or wanted.sides != listed_as.sides
    speeds = {
        "speed_limit": limit,
        "grease_speed": None if ours.is_capped else first("grease_speed"),
        "speed_ceiling": None if limit or theirs.is_capped else first("speed_limit", "oil_speed"),
        "open_grease_speed": first("grease_speed")
        if is_grease_speed_lost and not theirs.has_contact_seal
        else None,
    }
    return {name: value for name, value in {**figures, **speeds}.items() if value is not None}


def _seal(bearing: Bearing) -> str:
    return bearing.designation.feature("seal") if bearing.designation else ""
