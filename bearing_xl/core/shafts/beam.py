"""A stepped, hollow Timoshenko beam, by exact integrals: there is no mesh. In N, mm and radians.

Loads and motions at a point have five parts: y, z, along the axis, and the slopes (or couples) that turn x
towards y and towards z.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearing_xl.core.shafts.ranges import Material, Section
from bearing_xl.declare.api import BearingError, CellError, FloatArray, IndexArray, array_of, shown


class Steel(NamedTuple):
    modulus: float = 210_000.0
    poisson: float = 0.3
    density: float = 7.85
    shear: bool = True

    @classmethod
    def of(cls, given: Material | None) -> "Steel":
        return cls(**{name: array_of(value).item() for name, value in vars(given or Material()).items()})

    def rigidities(self, diameter: FloatArray, bore: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        """1/EI, 1/κGA with Cowper's κ, and 1/EA."""
        nu, hollow, area = self.poisson, (bore / diameter) ** 2, np.pi / 4 * (diameter**2 - bore**2)
        kappa = (
            6 * (1 + nu) * (1 + hollow) ** 2 / ((7 + 6 * nu) * (1 + hollow) ** 2 + (20 + 12 * nu) * hollow)
        )
        stretch = 1 / (self.modulus * area)
        return 16 * stretch / (diameter**2 + bore**2), self.shear * 2 * (1 + nu) * stretch / kappa, stretch


def carried_to(arm: FloatArray) -> FloatArray:
    """What gives the motion `arm` further along a rigid shaft. Transposed, it brings loads back."""
    matrices = np.zeros((*arm.shape, 5, 5)) + np.eye(5)
    matrices[..., 0, 3] = matrices[..., 1, 4] = arm
    return matrices


class Beam:
    def __init__(self, sections: Sequence[Section], steel: Steel) -> None:
        if not sections:
            raise BearingError("sections is empty; it needs a length and a diameter")
        for number, each in enumerate(sections, 1):
            if each.length <= 0:
                problem = f"has a length of {shown(each.length)} mm, and would overlap its neighbour"
                raise BearingError(f"section {number} {problem}", CellError.NUM)
            if each.bore >= each.diameter:
                raise BearingError(f"the bore of section {number} must be below its diameter", CellError.NUM)
        lengths, self.diameter, self.bore = np.array(sections).T
        self.steel, self.edges = steel, np.append(0, np.cumsum(lengths))
        self.length = float(self.edges[-1])
        self.area = np.pi / 4 * (self.diameter**2 - self.bore**2)
        self.inertia = self.area * (self.diameter**2 + self.bore**2) / 16
        self._bend, self._shear, self._stretch = steel.rigidities(self.diameter, self.bore)

    def holds(self, x: FloatArray | float) -> FloatArray:
        return array_of(np.abs(x - self.length / 2) <= self.length * (0.5 + 1e-9))

    def section_at(self, x: FloatArray) -> IndexArray:
        return np.searchsorted(self.edges[1:-1], x)

    def flexibility(self, start: FloatArray, end: FloatArray) -> FloatArray:
        """The motion at `start` under loads there, were the shaft clamped at `end`. 0 unless `end` lies
        beyond.
        """
        reach = np.maximum(end - start, 0)
        edges = np.clip(self.edges - start[..., None], 0, reach[..., None])
        lengths = np.diff(edges)
        matrices = np.zeros((*reach.shape, 5, 5))
        matrices[..., 2, 2] = lengths @ self._stretch
        for shift, slope in ((0, 3), (1, 4)):
            matrices[..., shift, shift] = np.diff(edges**3) @ self._bend / 3 + lengths @ self._shear
            matrices[..., shift, slope] = matrices[..., slope, shift] = -np.diff(edges**2) @ self._bend / 2
            matrices[..., slope, slope] = lengths @ self._bend
        return matrices


class Spans:
    """A beam seen from its supports, which are at the rising `nodes`."""

    def __init__(self, beam: Beam, nodes: FloatArray) -> None:
        self.beam, self.nodes = beam, nodes
        count, spans = len(nodes), np.arange(len(nodes) - 1)
        # How far each span's left end is from where its right end would put it.
        strain = np.zeros((count - 1, 5, count, 5))
        strain[spans, :, spans], strain[spans, :, spans + 1] = np.eye(5), -carried_to(-np.diff(nodes))
        self._strain = strain.reshape(count - 1, 5, 5 * count)
        self._rigidity = np.linalg.inv(beam.flexibility(nodes[:-1], nodes[1:]))
        if count == 1:
            # A cantilever has no span, and this one adds nothing.
            self._strain = self._rigidity = np.zeros((1, 5, 5))
        self.stiffness = (self._strain.mT @ self._rigidity @ self._strain).sum(axis=0)

    def _bays(self, x: FloatArray) -> tuple[IndexArray, FloatArray]:
        """Each point's next support to the right; and its motion, per load at the left end of its span."""
        right = np.minimum(np.searchsorted(self.nodes, x), len(self.nodes) - 1)
        arm = x - self.nodes[np.maximum(right - 1, 0)]
        cantilever = self.beam.flexibility(x, self.nodes[right]) @ carried_to(-arm).mT
        return right, cantilever * (right > 0)[:, None, None]

    def shapes(self, x: FloatArray) -> FloatArray:
        """The motion at each x, per motion of the supports. Transposed, it shares a load among them."""
        right, cantilever = self._bays(x)
        rigid = np.zeros((len(x), 5, len(self.nodes), 5))
        rigid[np.arange(len(x)), :, right] = carried_to(x - self.nodes[right])
        span = np.maximum(right - 1, 0)
        return array_of(
            rigid.reshape(len(x), 5, 5 * len(self.nodes)) + cantilever @ (self._rigidity @ self._strain)[span]
        )

    def local(self, x: FloatArray, at: FloatArray) -> FloatArray:
        """The motion at x per load `at`, were all supports clamped. The two broadcast."""
        x, at = np.broadcast_arrays(x, at)
        matrices = np.zeros((*x.shape, 5, 5))
        bays = np.searchsorted(self.nodes, x)
        shared = bays == np.searchsorted(self.nodes, at)
        x, at, is_beyond = x[shared], at[shared], bays[shared] == len(self.nodes)
        (right, of_x), (_, of_load) = self._bays(x), self._bays(at)
        # Only the shaft between the clamp and the nearer of the two points bends for both.
        clamp = self.nodes[right]
        start = np.where(is_beyond, clamp, np.maximum(x, at))
        common = self.beam.flexibility(start, np.where(is_beyond, np.minimum(x, at), clamp))
        both = carried_to(x - start) @ common @ carried_to(at - start).mT
        matrices[shared] = both - of_x @ self._rigidity[np.maximum(right - 1, 0)] @ of_load.mT
        return matrices
