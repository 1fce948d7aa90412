"""What clamping and an adjusting sleeve do to a spindle's preload."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.core.fits.rings import MICROMETRES_PER_MM, Modulus, bearing_steel, require_section
from bearing_xl.core.sources import PRECISION
from bearing_xl.core.spindles.nuts import ClampingForce
from bearing_xl.declare.api import FloatArray, Quantity, require, step, worksheet_function
from bearing_xl.declare.quantities import Length

Compression: TypeAlias = Annotated[FloatArray, Quantity("Shortening of the inner spacer", "µm", at_least=0)]
AxialClearance: TypeAlias = Annotated[FloatArray, Quantity("Axial clearance", "µm")]


@worksheet_function(source=f"{PRECISION}, eq. 6.9")
def spacer_compression(
    force: ClampingForce, length: Length, bore: Length, outside: Length, modulus: Modulus | None = None
) -> Compression:
    """How much the nut's force shortens an inner ring spacer.

    δ = F · L / (A · E), with A = π/4 · (outside² − bore²) and E = 208,000 MPa.

    This adds preload to a back-to-back set: add δ to the offset of BRG_PRELOADED_SET, and BRG_PRELOAD gives
    the new preload. An inner spacer that is longer by δ makes up for it.
    In NTN's experience the inner rings' own shortening can be left out.

    Args:
        length: Axial width of the spacer
        bore: Bore of the spacer
        outside: Outside diameter of the spacer, not of the bearing
        modulus: The spacer's modulus of elasticity, if it is not steel

    >>> round(spacer_compression(20_000, 50, 100, 112), 3)
    2.406
    """
    require_section(bore, outside)
    area = step("A", np.pi / 4 * (outside**2 - bore**2), "mm²")
    stress = step("σ", force / area, "MPa", "F / A")
    E = step("E", bearing_steel("modulus") if modulus is None else modulus, "MPa")
    return MICROMETRES_PER_MM * stress * length / E


@worksheet_function(source=f"{PRECISION}, §5.3 and Fig. 5.3")
def preload_stroke(
    initial_clearance: AxialClearance, clearance: AxialClearance
) -> Annotated[FloatArray, Quantity("Stroke L of the adjusting sleeve", "µm")]:
    """The stroke that takes an adjustable preload unit from its light preload to a heavier one.

    L = 2 · (δ3 − δ). With δ1, of the heavy preload, this is L1; with δ2, of the medium preload, L2.

    The factor 2 makes each clearance that of one side of the set, not of both together.

    Args:
        initial_clearance: Axial clearance δ3 at the light preload, without pressure; negative is preload
        clearance: Axial clearance δ1 or δ2 at the heavier preload; negative is preload

    >>> preload_stroke(-5, -20)
    30.0
    """
    problem = (
        "clearance = {wanted} µm must not be above initial_clearance = {initial} µm: preload is negative"
    )
    require(clearance <= initial_clearance, problem, wanted=clearance, initial=initial_clearance)
    return 2 * (initial_clearance - clearance)
