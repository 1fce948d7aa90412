"""A bearing as every function, list and template knows it: its type, each figure, and whose each is."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import TYPE_CHECKING

import numpy as np

from bearing_xl.bearings.families import Arrangement, Axial, Family, PerCotangent, Traits
from bearing_xl.bearings.features import Features, features_of
from bearing_xl.bearings.figures import FACTORS, GENERIC_ESTIMATE, RATINGS, SIZES, Figure, Origin, ranked
from bearing_xl.declare.api import BearingError, Cause, CellError, FloatArray, array_of, require, step, warn
from bearing_xl.declare.specs import Spec

if TYPE_CHECKING:
    from bearing_xl.bearings.designations.designation import Designation
    from bearing_xl.bearings.limits import Speeds

# A size that was rounded in inches still counts as the same size.
SIZE_ROUNDING = 0.005
# Of one bearing, and not of a set. A set is slower, by a factor that only its maker knows.
_OF_ONE_ALONE = ("speed_limit", "grease_speed", "load_centre")
_ARRANGEMENTS = {
    "": Arrangement.SINGLE,
    "back-to-back": Arrangement.BACK_TO_BACK,
    "face-to-face": Arrangement.FACE_TO_FACE,
    "tandem": Arrangement.TANDEM,
}


@dataclass(frozen=True, eq=False)
class Listing:
    """What a catalogue says of a bearing. `row` is the row's designation, where that is spelt otherwise."""

    source: str
    figures: Mapping[str, float]
    row: "Designation | None" = None


@dataclass(frozen=True, eq=False)
class Bearing:
    """A type in words, or a designation; one bearing, a pair or a set.

    The fields hold what is not built in. `figures` ranks them with what is: given, then the catalogue's, then
    the standard's and the generic estimate. Only a bearing that `is_generic` has estimated ratings.
    """

    family: Family
    angle: float | None = None
    arrangement: Arrangement = Arrangement.SINGLE
    takes_axial_load: bool = True
    rows: int = 1  # as the designation or the words "double row" say
    # Inch tapered bearings have tolerances of their own: their diameters deviate upwards.
    is_inch_tapered: bool = False
    is_drawn_cup: bool = False
    designation: "Designation | None" = None
    is_generic: bool = False
    # Of the whole pair or set.
    listing: Listing | None = None
    given: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def of(cls, designation: "Designation", *, is_generic: bool = False) -> "Bearing":
        design = designation.feature("design")
        return cls(
            designation.family,
            # As with type words, a bearing that is purely radial or purely axial names no angle.
            None if designation.contact_angle in (0, 90) else designation.contact_angle,
            _ARRANGEMENTS[designation.pair],
            designation.takes_axial_load,
            designation.series.rows,
            designation.family is Family.TAPERED and "inch series" in design,
            "drawn cup" in design,
            designation,
            is_generic,
        )

    @staticmethod
    def argument_spec() -> Spec:
        from bearing_xl.bearings.argument import BEARING

        return BEARING

    def with_figures(
        self, listing: Listing | None = None, given: Mapping[str, float] | None = None
    ) -> "Bearing":
        listing, given = listing or self.listing, given or self.given
        angle = given.get("angle") or (listing and listing.figures.get("angle"))
        has_angle = self._is_typed_by_angle or (not self.designation and self.traits.fixed_angle is None)
        return replace(self, listing=listing, given=given, angle=(has_angle and angle) or self.angle)

    def __str__(self) -> str:
        angle = "" if self.angle is None else f" {self.angle:g}°"
        pair = "" if self.arrangement is Arrangement.SINGLE else f" {self.arrangement.value}"
        kind = f"{'inch ' * self.is_inch_tapered}{self.family.value}{angle}{pair}"
        return f"{self.number} ({kind})" if self.designation else kind

    # Its type

    @property
    def traits(self) -> Traits:
        return self.family.traits

    @property
    def is_roller(self) -> bool:
        return self.family.is_roller

    @property
    def is_thrust(self) -> bool:
        return self.family.is_thrust

    @property
    def swivels(self) -> bool:
        """By its raceway, or as an insert does in its housing. It carries no moment."""
        return self.traits.swivels or self.features.is_insert

    @property
    def acts_one_way(self) -> bool:
        """Whether it takes axial load in one direction only."""
        if self.designation:
            return self.designation.axial_load == Axial.ONE_WAY.value and not self.sides[1]
        return self.traits.axial is Axial.ONE_WAY and not (self.traits.is_vague or self.is_opposed_pair)

    @cached_property
    def is_opposed_pair(self) -> bool:
        return self.arrangement in (Arrangement.BACK_TO_BACK, Arrangement.FACE_TO_FACE)

    @cached_property
    def acts_as_two_rows(self) -> bool:
        return self.traits.has_opposed_rows or self.is_opposed_pair

    @cached_property
    def is_tapered_pair(self) -> bool:
        return self.family is Family.TAPERED and self.is_opposed_pair

    @property
    def inclined(self) -> PerCotangent | None:
        """An opposed pair of tapered bearings has the factors of any two rows of inclined rollers."""
        return (Family.SPHERICAL if self.is_tapered_pair else self.family).traits.inclined

    @cached_property
    def factors_depend_on_load(self) -> bool:
        """Whether e and Y go by the relative axial load, and so by f0."""
        return self.family is Family.DEEP_GROOVE or (self.traits.is_angular and (self.angle or 20) < 20)

    @property
    def count(self) -> int:
        """Two for a pair, and else one: most formulas take a larger set one bearing at a time."""
        return 1 if self.arrangement is Arrangement.SINGLE else 2

    @cached_property
    def sides(self) -> tuple[int, int]:
        """How many bearings face each way, the more first. (0, 0) where a set's code does not say."""
        if self.designation:
            return self.designation.sides
        return (1, 1) if self.is_opposed_pair else (self.count, 0)

    @cached_property
    def kind(self) -> "Bearing":
        """Only what the life formulas tell apart, so that many designations are calculated in one run.

        A set works as a pair does: opposed if its sides are alike, and otherwise as its tandem side.
        """
        (more, fewer), arrangement, angle = self.sides, self.arrangement, self.angle
        if not more:
            self.refuse_set()
        if self.set_code:
            arrangement = Arrangement.BACK_TO_BACK if more == fewer else Arrangement.TANDEM
        if angle is None and self.is_generic and self._is_typed_by_angle:
            angle = self._built_in.get("angle", [None])[0]
        return _kind(
            self.family, angle, arrangement, self.takes_axial_load, 1, self.is_inch_tapered, self.is_drawn_cup
        )

    @property
    def _is_typed_by_angle(self) -> bool:
        return self.traits.is_angular or self.family is Family.THRUST_ANGULAR

    def refuse_set(self) -> None:
        """How a larger set shares its load depends on the preload and on the load's direction."""
        if self.set_code:
            raise BearingError(
                f"{self.set_code} is a set, and only pairs (DB, DF, DT) are rated as one; leave it off, "
                "and give the load on one bearing (see BRG_PRELOADED_SET)",
                CellError.NA,
            )

    # What only a designation tells

    @property
    def number(self) -> str:
        return self.designation.basic_number + self.designation.variant if self.designation else ""

    @property
    def series(self) -> str:
        return self.designation.series.canonical if self.designation else ""

    @cached_property
    def features(self) -> Features:
        return features_of(self.designation) if self.designation else Features()

    @cached_property
    def set_code(self) -> str:
        """Of three or more bearings, as "DBT"."""
        code = self.designation.set_code if self.designation else None
        if code is None:
            return ""
        # Elsewhere these mean three bearings, so NSK's fours must not pass for them.
        is_nsks = code.value == "set of four" and code.text in ("DBT", "DFT")
        return f"four-bearing {code.text}" if is_nsks else code.text

    @property
    def cautions(self) -> tuple[str, ...]:
        """Why its figures may not be those of the real bearing."""
        return self.cautions_with(self.given)

    def cautions_with(self, given: Collection[str]) -> tuple[str, ...]:
        """Ratings that the user gives silence what is said of their estimate."""
        of_reading, of_ratings = self._cautions
        return of_reading + of_ratings * (not {"C", "C0"} <= {*given, *self.given})

    @cached_property
    def _cautions(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        from bearing_xl.bearings.built_in import cautions_of

        return cautions_of(self)

    # Its figures

    @cached_property
    def figures(self) -> Mapping[str, Figure]:
        """Of the whole pair or set."""
        if not self.given:
            return self.usual
        moved = {"e", "Y", "Y1", "Y0"} if self.inclined and self.given.keys() & {"e", "Y"} else set()
        return {
            name: Figure(
                float(value), Origin.GIVEN if name in {*self.given, *moved} else self.usual[name].origin
            )
            for name, value in self._ranked({}).items()
        }

    @cached_property
    def usual(self) -> Mapping[str, Figure]:
        """The figures that it would have if none were given."""
        whole = {
            name: Figure(value * factor, origin)
            for name, (value, origin) in self._built_in.items()
            if (factor := self.set_factor(name))
        }
        listed = self.listing.figures if self.listing else {}
        return whole | {name: Figure(value, Origin.CATALOGUE) for name, value in listed.items()}

    @cached_property
    def figures_of_one(self) -> Mapping[str, Figure]:
        """Of one bearing of the pair or set."""
        if self.sides == (1, 0):
            return self.figures
        return dict(self._built_in) | {
            name: Figure(figure.value / factor, figure.origin)
            for name, figure in self.figures.items()
            if (self.listing or self.given) and (factor := self.set_factor(name))
        }

    def set_factor(self, name: str) -> float | None:
        """A figure of the whole over that of one bearing, or None where the one says nothing of the other."""
        more, fewer = self.sides
        if (more, fewer) == (1, 0):
            return 1
        if not more or name in _OF_ONE_ALONE or (name == "width" and self.family is Family.TAPERED):
            return None
        is_opposed = more == fewer
        if name in RATINGS:
            carrying = more + fewer if is_opposed and not self.is_thrust else more
            return float(carrying ** (self.family.set_exponent if name == "C" else 1))
        # The factors of a double row bearing are those of opposed rows already.
        if name in ("Y", "Y1", "Y0") and is_opposed and not self.traits.has_opposed_rows:
            return 2 if name == "Y0" else None
        return more + fewer if name in ("width", "mass") else 1

    @cached_property
    def _built_in(self) -> Mapping[str, Figure]:
        if self.designation is None:
            return {}
        # Imported on first use: a call that needs only the type stays quick.
        from bearing_xl.bearings.built_in import built_in_figures

        return built_in_figures(self.designation, with_ratings=self.is_generic)

    @cached_property
    def speeds(self) -> "Speeds | None":
        """An estimate, whatever the source of the other figures."""
        from bearing_xl.bearings.limits import estimated_speeds

        if self.designation is None or not self.figures.keys() >= {"bore", "outside"}:
            return None
        return estimated_speeds(self.designation, self.value("bore"), self.value("outside"))

    @cached_property
    def numbers(self) -> Mapping[str, FloatArray]:
        """The values of `figures`, ready to calculate with."""
        return {name: np.float64(figure.value) for name, figure in self.figures.items()}  # type: ignore[misc]

    def value(self, name: str) -> float:
        """Of the whole; NaN where it is not known."""
        return self.figures[name].value if name in self.figures else np.nan

    def _ranked(self, given: Mapping[str, FloatArray]) -> dict[str, FloatArray]:
        usual = {name: np.float64(figure.value) for name, figure in self.usual.items()}
        bore, outside = (self.given.get(name, usual.get(name, np.nan)) for name in ("bore", "outside"))
        return ranked(
            usual, {**self.given, **given}, self, self.given.get("pitch_diameter", (bore + outside) / 2)
        )

    # For a function's body

    def fill(self, name: str, given: FloatArray | None = None) -> FloatArray | None:
        """The caller's value, or else that of one bearing, or else None. An estimate brings its warning."""
        if given is not None or name not in self.figures_of_one:
            return given
        return self._recorded(name, self.figures_of_one[name])

    def fill_factors(self, **given: FloatArray | None) -> dict[str, FloatArray | None]:
        """The load factors of the whole, ranked with those that the caller gives; None where unknown."""
        typed = {name: value for name, value in given.items() if value is not None}
        if self.figures.keys().isdisjoint(FACTORS[1:]):
            return given
        if "e" in self.figures and typed.keys().isdisjoint(("e", "Y0", *["Y"] * (not self.is_tapered_pair))):
            self._recorded("e", self.figures["e"])
        found = self._ranked(typed)
        return {name: array_of(found[name]) if name in found else None for name in given}

    def _recorded(self, name: str, figure: Figure) -> FloatArray:
        from bearing_xl.bearings.own_figures import FIGURES

        for warning, cause in self.warnings_of(name, figure):
            warn(True, "{warning}", cause, warning=warning)
        return array_of(step(name, figure.value, FIGURES[name].unit, self.whose(name, figure)), np.float64)

    def whose(self, name: str, figure: Figure) -> str:
        if figure.origin is Origin.CATALOGUE and self.listing:
            return self.listing.source
        if figure.origin is Origin.STANDARD:
            return f"standard {'size' if name in SIZES else 'figure'} of {self.number or self}"
        return (
            f"{GENERIC_ESTIMATE} for {self.number}"
            if figure.origin is Origin.ESTIMATE
            else figure.origin.value
        )

    def warnings_of(self, name: str, figure: Figure) -> list[tuple[str, Cause | None]]:
        """What must be said wherever this figure is used."""
        cautions = self._cautions[0] if figure.origin is Origin.GIVEN else self.cautions
        warnings: list[tuple[str, Cause | None]] = [(caution, None) for caution in cautions]
        if self.set_code and figure == self.figures_of_one.get(name):
            warnings.append((f"{self.designation}: figures are for one bearing of the set", None))
        if figure.origin is Origin.ESTIMATE:
            estimate = f"{name} is a {GENERIC_ESTIMATE} for {self.number}; confirm it with the maker's"
            warnings.append((estimate, Cause.ESTIMATE))
        return warnings

    def require_size(self, **sizes: FloatArray) -> None:
        """Refuse a bore or an outside diameter that contradicts the designation: one of the two is a slip."""
        for name, given in sizes.items():
            if self.designation and name in self.figures_of_one:
                own = self.figures_of_one[name].value
                require(
                    np.abs(given - own) <= SIZE_ROUNDING * own,
                    "the {name} of {designation} is {own} mm, not {given} mm; for another size give the type",
                    CellError.NUM,
                    Cause.CONTRADICTION,
                    name="outside diameter" if name == "outside" else name,
                    designation=self.number,
                    own=own,
                    given=given,
                )


# Bearings are told apart by identity, so each kind is made once.
_kind = cache(Bearing)
