"""The equations of SKF's model of the frictional moment, in N, mm, r/min and mm²/s."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from bearing_xl.bearings.api import Family
from bearing_xl.declare.api import FloatArray, array_of, step

Constants = dict[str, Any]
_WHIRLING = {
    Family.ANGULAR_CONTACT: (1.97, 0.26, 4.0),
    Family.DOUBLE_ROW_ANGULAR: (1.97, 0.26, 4.0),
    Family.FOUR_POINT: (1.97, 0.26, 4.0),
    Family.SELF_ALIGNING: (2.0, -0.12, 3.5),
}


@dataclass(frozen=True)
class Model:
    """`factor` is C0 for a deep groove bearing, and Y for a tapered one."""

    family: Family
    constants: Constants
    bore: FloatArray
    outside: FloatArray
    width: FloatArray
    rows: int
    factor: FloatArray

    @property
    def dm(self) -> FloatArray:
        return (self.bore + self.outside) / 2

    @property
    def _slenderness(self) -> FloatArray:
        return array_of(self.constants["Kz"] * (self.outside + self.bore) / (self.outside - self.bore))

    def load_terms(
        self, Fr: FloatArray, Fa: FloatArray, n: FloatArray, nu: FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """Grr and Gsl."""
        family, dm = self.family, self.dm
        R1, R2, R3, R4, S1, S2, S3, S4, S5 = (
            self.constants[name] for name in ("R1", "R2", "R3", "R4", "S1", "S2", "S3", "S4", "S5")
        )
        if family is Family.DEEP_GROOVE:
            sin = np.where(Fa > 0, np.sin(np.radians(24.6 * (Fa / self.factor) ** 0.24)), 1.0)
            combined = S1 * dm**-0.145 * (Fr**5 + S2 * dm**1.5 * Fa**4 / sin) ** (1 / 3)
            rolling = R1 * dm**1.96 * (Fr + R2 * Fa / sin) ** 0.54
            return rolling, np.where(Fa > 0, combined, S1 * dm**-0.26 * Fr ** (5 / 3))
        if family in _WHIRLING:
            of_rolling, of_sliding, of_whirl = _WHIRLING[family]
            whirl = dm**of_whirl * n**2
            rolling = R1 * dm**of_rolling * (Fr + R3 * whirl + R2 * Fa) ** 0.54
            return rolling, S1 * dm**of_sliding * ((Fr + S3 * whirl) ** (4 / 3) + S2 * Fa ** (4 / 3))
        if family is Family.CYLINDRICAL:
            return R1 * dm**2.41 * Fr**0.31, S1 * dm**0.9 * Fa + S2 * dm * Fr
        if family is Family.TAPERED:
            axial = self.factor * Fa
            return R1 * dm**2.38 * (Fr + R2 * axial) ** 0.31, S1 * dm**0.82 * (Fr + S2 * axial)
        if family is Family.SPHERICAL:
            return (
                np.minimum(R1 * dm**1.85 * (Fr + R2 * Fa) ** 0.54, R3 * dm**2.3 * (Fr + R4 * Fa) ** 0.31),
                np.minimum(
                    S1 * dm**0.25 * (Fr**4 + S2 * Fa**4) ** (1 / 3),
                    S3 * dm**0.94 * (Fr**3 + S4 * Fa**3) ** (1 / 3),
                ),
            )
        if family is Family.TOROIDAL:
            point_rolling = Fr < (R2**1.85 * dm**0.78 / R1**1.85) ** 2.35
            point_sliding = Fr < (S2 * dm**1.24 / S1) ** 1.5
            return (
                np.where(point_rolling, R1 * dm**1.97 * Fr**0.54, R2 * dm**2.37 * Fr**0.31),
                np.where(point_sliding, S1 * dm**-0.19 * Fr ** (5 / 3), S2 * dm**1.05 * Fr),
            )
        if family is Family.THRUST_BALL:
            return R1 * dm**1.83 * Fa**0.54, S1 * dm**0.05 * Fa ** (4 / 3)
        if family is Family.THRUST_CYLINDRICAL:
            return R1 * dm**2.38 * Fa**0.31, S1 * dm**0.62 * Fa
        at_flange = S4 * dm**0.76 * (Fr + S5 * Fa) * np.exp(-1e-6 * (n * nu) ** 1.4 * dm)
        return (
            np.minimum(R1 * dm**1.96 * (Fr + R2 * Fa) ** 0.54, R3 * dm**2.39 * (Fr + R4 * Fa) ** 0.31),
            np.minimum(S1 * dm**-0.35 * (Fr ** (5 / 3) + S2 * Fa ** (5 / 3)), S3 * dm**0.89 * (Fr + Fa))
            + at_flange,
        )

    def rolling(self, Grr: FloatArray, n: FloatArray, nu: FloatArray, Krs: float) -> FloatArray:
        heating = step(
            "φish", 1 / (1 + 1.84e-9 * (n * self.dm) ** 1.28 * nu**0.64), how="inlet shear heating"
        )
        root = np.sqrt(self.constants["Kz"] / (2 * (self.outside - self.bore)))
        starving = step("φrs", np.exp(-Krs * nu * n * 2 * self.dm * root), how="replenishment")
        return array_of(heating * starving * Grr * (nu * n) ** 0.6)

    def boundary_share(self, n: FloatArray, nu: FloatArray) -> FloatArray:
        return step("φbl", np.exp(-2.6e-8 * (n * nu) ** 1.4 * self.dm), how="share of boundary friction")

    def older_drag(self, VM: FloatArray, n: FloatArray) -> FloatArray:
        if self.family.is_roller:
            Kroll = 1e-12 * self.constants["KL"] * self._slenderness
            return array_of(10 * VM * Kroll * self.width * self.dm**4 * n**2)
        return VM * 1e-12 * self.rows * self._slenderness * self.dm**5 * n**2

    def drag(self, VM: FloatArray, n: FloatArray, nu: FloatArray, level: FloatArray) -> FloatArray:
        dm, share = self.dm, 0.4
        if self.family.is_roller:
            length = 5 * self.constants["KL"] * self.width / dm
            share = 0.4 * (2.789e-10 * length**3 - 2.786e-4 * length**2 + 0.0195 * length + 0.6439)
        arc = 2 * np.arccos(1 - np.minimum(level / (0.6 * dm), 2))
        ft = np.where((arc > 0) & (arc <= np.pi), np.sin(arc / 2), 1.0)
        Rs = 0.36 * dm**2 * (arc - np.sin(arc)) * 0.05 * self._slenderness
        viscous = 1.093e-7 * n**2 * dm**3 * (n * dm**2 * ft / nu) ** -1.379 * Rs
        return array_of(share * self.older_drag(VM, n) + viscous)
