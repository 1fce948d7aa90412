"""The frequencies at which a damaged bearing vibrates."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import own
from bearing_xl.declare.api import (
    Choice,
    FloatArray,
    Quantity,
    Record,
    default,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import Speed

# A full complement closes the pitch circle, and its rounded dimensions may seem to overfill it.
_FULLEST = 1.02


class Frequencies(Record):
    BPFO: Annotated[FloatArray, Quantity("Elements passing a point of the outer ring", "Hz")]
    BPFI: Annotated[FloatArray, Quantity("Elements passing a point of the inner ring", "Hz")]
    FTF: Annotated[FloatArray, Quantity("Rotation of the cage", "Hz")]
    BSF: Annotated[FloatArray, Quantity("Spin of an element; a defect on it shows at twice this", "Hz")]
    BSF2: Annotated[FloatArray, Quantity("Twice the spin: a defect on an element striking both rings", "Hz")]


@worksheet_function(source="Kinematics of rolling without slip")
def frequencies(
    n: Speed,
    elements: Annotated[FloatArray, own("elements", may_be_estimated=False)],
    element_diameter: Annotated[FloatArray, own("element_diameter", may_be_estimated=False)],
    pitch_diameter: Annotated[FloatArray, own("pitch_diameter", may_be_estimated=False)],
    angle: Annotated[FloatArray, own("angle", may_be_estimated=False)] = default(0),
    rotating: Annotated[str, Choice("The ring that turns", ["inner", "outer"])] = default("inner"),
) -> Frequencies:
    """Defect frequencies of a bearing, from its true internal geometry.

    With f = n / 60 and γ = Dw·cos α / Dpw: BPFO = Z·f·(1 − γ) / 2; BPFI = Z·f·(1 + γ) / 2;
    FTF = f·(1 − γ) / 2, or f·(1 + γ) / 2 if the outer ring turns; BSF = f·(1 − γ²)·Dpw / (2·Dw).

    Bearings of one designation differ inside from maker to maker, so take the geometry from the maker or
    measure it; BRG_BEARING serves only with that geometry among its figures. At n = 60 the results
    are multiples of the running speed.

    Args:
        pitch_diameter: Diameter of the circle through the centres of the elements

    >>> round(frequencies(60, 9, "0.3126 in", "1.537 in", "BPFO"), 4)
    3.5848
    """
    require(
        element_diameter <= _FULLEST * pitch_diameter * np.sin(np.pi / elements),
        "{Z} elements of {Dw} mm do not fit on a pitch diameter of {Dpw} mm; count one row only",
        Z=elements,
        Dw=element_diameter,
        Dpw=pitch_diameter,
    )
    f = step("f", n / 60, "Hz")
    gamma = step("γ", element_diameter * np.cos(np.radians(angle)) / pitch_diameter, how="Dw·cos α / Dpw")
    past_outer, past_inner = f * (1 - gamma) / 2, f * (1 + gamma) / 2
    spin = f * (1 - gamma**2) * pitch_diameter / (2 * element_diameter)
    return Frequencies(
        BPFO=elements * past_outer,
        BPFI=elements * past_inner,
        FTF=past_outer if rotating == "inner" else past_inner,
        BSF=spin,
        BSF2=2 * spin,
    )
