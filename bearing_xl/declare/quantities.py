"""Argument and result types that several topics share. A docstring's "Args:" can reword their help."""

from typing import Annotated, TypeAlias

from bearing_xl.declare.arrays import FloatArray
from bearing_xl.declare.specs import Quantity

# In mm²/s, and thinner than water. A smaller figure is in m²/s or Pa·s.
THINNEST = 0.2

Load: TypeAlias = Annotated[FloatArray, Quantity("Equivalent dynamic load", "N", above=0)]
StaticLoad: TypeAlias = Annotated[FloatArray, Quantity("Equivalent static load", "N", above=0)]
RadialLoad: TypeAlias = Annotated[FloatArray, Quantity("Radial load", "N", at_least=0)]
AxialLoad: TypeAlias = Annotated[FloatArray, Quantity("Axial load", "N", at_least=0, blank=0)]

Speed: TypeAlias = Annotated[FloatArray, Quantity("Speed", "r/min", above=0)]
Hours: TypeAlias = Annotated[FloatArray, Quantity("Life", "h", above=0)]
Temperature: TypeAlias = Annotated[FloatArray, Quantity("Operating temperature", "°C", above=-273.15)]
Viscosity: TypeAlias = Annotated[FloatArray, Quantity("Kinematic viscosity", "mm²/s", at_least=THINNEST)]
Reliability: TypeAlias = Annotated[
    FloatArray, Quantity("Reliability, as 99 or 0.99", "%", at_least=90, at_most=99.95, or_fraction=True)
]

Length: TypeAlias = Annotated[FloatArray, Quantity("Length", "mm", above=0)]

Interference: TypeAlias = Annotated[FloatArray, Quantity("Interference; negative for a loose fit", "µm")]
Pressure: TypeAlias = Annotated[FloatArray, Quantity("Pressure", "MPa", at_least=0)]
Torque: TypeAlias = Annotated[FloatArray, Quantity("Torque", "N·mm", at_least=0)]
Power: TypeAlias = Annotated[FloatArray, Quantity("Power", "kW", at_least=0)]
Factor: TypeAlias = Annotated[FloatArray, Quantity("Factor", above=0, at_most=1_000)]
