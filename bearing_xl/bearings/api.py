"""What a module of functions imports to take a bearing, or its figures."""

from bearing_xl.bearings.bearing import Bearing
from bearing_xl.bearings.families import Arrangement, Axial, Family
from bearing_xl.bearings.figures import GENERIC_ESTIMATE, Origin
from bearing_xl.bearings.own_figures import (
    Bore,
    ContactAngle,
    EitherDiameter,
    ElementDiameter,
    Elements,
    FactorF0,
    FactorY,
    FatigueLimit,
    LimitE,
    MeanDiameter,
    Outside,
    PitchDiameter,
    Rating,
    StaticRating,
    Width,
    fitted_diameter,
    own,
)
