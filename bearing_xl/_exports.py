"""Where each public function lives. Written by tools/generate.py."""

from collections.abc import Callable
from typing import Any

MODULE_OF = {
    "a1": "bearing_xl.core.life.reliability",
    "a2": "bearing_xl.core.life.reliability",
    "adjusted_life": "bearing_xl.core.life.reliability",
    "aiso": "bearing_xl.core.life.modified_life",
    "allowable_axial_load": "bearing_xl.core.contact.allowable_axial_load",
    "allowable_speed": "bearing_xl.core.running.speed",
    "axial_clearance": "bearing_xl.core.contact.internal_geometry",
    "axial_displacement": "bearing_xl.core.contact.stiffness",
    "axial_stiffness": "bearing_xl.core.contact.stiffness",
    "bearing": "bearing_xl.catalog.data",
    "belt_force": "bearing_xl.core.loads.drives",
    "bevel_forces": "bearing_xl.core.loads.drives",
    "c0_required": "bearing_xl.core.life.static_safety",
    "c_required": "bearing_xl.core.life.rating_life",
    "chamfer_max": "bearing_xl.core.tolerances.shoulders",
    "check": "bearing_xl.verdict.checking",
    "check_list": "bearing_xl.lists.frames",
    "checklist": "bearing_xl.verdict.checklist",
    "cleanliness_limit": "bearing_xl.core.lubrication.cleanliness",
    "clearance": "bearing_xl.core.clearance.groups",
    "clearance_group": "bearing_xl.core.clearance.operating",
    "clearance_loss_fit": "bearing_xl.core.clearance.losses",
    "clearance_loss_rule": "bearing_xl.core.clearance.losses",
    "clearance_loss_temperature": "bearing_xl.core.clearance.losses",
    "compatibility": "bearing_xl.core.lubrication.seals",
    "contact_stress": "bearing_xl.core.contact.stiffness",
    "convert": "bearing_xl.cells.converting",
    "cooling_flow": "bearing_xl.core.lubrication.oil",
    "critical_speed": "bearing_xl.core.shafts.vibration",
    "cu": "bearing_xl.core.life.modified_life",
    "data": "bearing_xl.catalog.data",
    "decode": "bearing_xl.core.bearing_data.designations",
    "diagnose": "bearing_xl.core.running.diagnosis",
    "dmn": "bearing_xl.core.running.speed",
    "dn": "bearing_xl.core.running.speed",
    "duty_life": "bearing_xl.core.life.duty_cycle",
    "dynamic_rating": "bearing_xl.core.bearing_data.ratings",
    "ec": "bearing_xl.core.life.contamination",
    "effective_interference": "bearing_xl.core.fits.interference",
    "element_loads": "bearing_xl.core.contact.distribution",
    "explain": "bearing_xl.cells.explaining",
    "f0": "bearing_xl.core.bearing_data.ratings",
    "fh": "bearing_xl.core.life.rating_life",
    "film_thickness": "bearing_xl.core.lubrication.film",
    "fit": "bearing_xl.core.fits.interference",
    "fit_at_temperature": "bearing_xl.core.fits.temperature",
    "fit_pressure": "bearing_xl.core.fits.pressure",
    "fn": "bearing_xl.core.life.rating_life",
    "free_space": "bearing_xl.core.lubrication.grease",
    "frequencies": "bearing_xl.core.running.frequencies",
    "friction": "bearing_xl.core.running.friction_moment",
    "friction_coefficient": "bearing_xl.core.running.friction",
    "friction_heat": "bearing_xl.core.running.friction",
    "friction_torque": "bearing_xl.core.running.friction",
    "gauge_clearance": "bearing_xl.core.spindles.taper",
    "gauge_reading": "bearing_xl.core.spindles.taper",
    "gear_forces": "bearing_xl.core.loads.drives",
    "geometry": "bearing_xl.core.contact.internal_geometry",
    "grease_fill": "bearing_xl.core.lubrication.grease",
    "grease_life": "bearing_xl.core.lubrication.grease_life",
    "greases": "bearing_xl.core.lubrication.grease_choice",
    "gyroscopic_moment": "bearing_xl.core.spindles.gyroscopic",
    "help": "bearing_xl.cells.helping",
    "hoop_stress": "bearing_xl.core.fits.pressure",
    "housing_class": "bearing_xl.core.fits.choice",
    "induced_force": "bearing_xl.core.loads.opposed_pair",
    "interchange": "bearing_xl.core.bearing_data.designations",
    "interference_limit": "bearing_xl.core.fits.interference",
    "interference_required": "bearing_xl.core.fits.interference",
    "iso286": "bearing_xl.core.tolerances.iso286",
    "iso4406": "bearing_xl.core.lubrication.cleanliness",
    "it": "bearing_xl.core.tolerances.iso286",
    "kappa": "bearing_xl.core.life.modified_life",
    "l10": "bearing_xl.core.life.rating_life",
    "l10h": "bearing_xl.core.life.rating_life",
    "lnmh": "bearing_xl.core.life.modified_life",
    "load_catalog": "bearing_xl.catalog.loading",
    "load_class": "bearing_xl.core.fits.choice",
    "load_distribution": "bearing_xl.core.contact.distribution",
    "load_factor": "bearing_xl.core.loads.drives",
    "mean_load": "bearing_xl.core.life.duty_cycle",
    "mean_load_cycle": "bearing_xl.core.life.duty_cycle",
    "mean_load_sampled": "bearing_xl.core.life.duty_cycle",
    "mean_speed": "bearing_xl.core.life.duty_cycle",
    "measured_clearance": "bearing_xl.core.clearance.groups",
    "min_load": "bearing_xl.core.loads.minimum",
    "min_viscosity": "bearing_xl.core.lubrication.viscosity",
    "misalignment": "bearing_xl.core.tolerances.seat_accuracy",
    "modified_life": "bearing_xl.core.life.modified_life",
    "mounting_temperature": "bearing_xl.core.fits.temperature",
    "nlgi": "bearing_xl.core.lubrication.grease_choice",
    "notice": "bearing_xl.cells.helping",
    "nozzle": "bearing_xl.core.spindles.nozzles",
    "nu1": "bearing_xl.core.life.modified_life",
    "nut_force": "bearing_xl.core.spindles.nuts",
    "nut_torque": "bearing_xl.core.spindles.nuts",
    "oil_flow": "bearing_xl.core.lubrication.oil",
    "oil_grade": "bearing_xl.core.lubrication.viscosity",
    "oil_guide": "bearing_xl.core.lubrication.oil",
    "operating_clearance": "bearing_xl.core.clearance.operating",
    "operating_temperature": "bearing_xl.core.running.thermal",
    "oscillation_life": "bearing_xl.core.life.oscillation",
    "p0a": "bearing_xl.core.loads.thrust_load",
    "p0r": "bearing_xl.core.loads.equivalent_load",
    "p_allowed": "bearing_xl.core.life.rating_life",
    "pa": "bearing_xl.core.loads.thrust_load",
    "pair_loads": "bearing_xl.core.loads.opposed_pair",
    "palmgren_torque": "bearing_xl.core.running.palmgren",
    "particle_count": "bearing_xl.core.lubrication.cleanliness",
    "permissible_speed": "bearing_xl.core.running.thermal",
    "portable_copy": "bearing_xl.portable",
    "pr": "bearing_xl.core.loads.equivalent_load",
    "pr_xy": "bearing_xl.core.loads.equivalent_load",
    "precision_class": "bearing_xl.core.tolerances.precision_classes",
    "preload": "bearing_xl.core.contact.preload",
    "preload_stroke": "bearing_xl.core.spindles.preload",
    "preloaded_set": "bearing_xl.core.contact.preload",
    "press_force": "bearing_xl.core.fits.pressure",
    "raceway_diameter": "bearing_xl.core.fits.rings",
    "radial_stiffness": "bearing_xl.core.contact.stiffness",
    "reactions": "bearing_xl.core.loads.reactions",
    "reactions_three": "bearing_xl.core.loads.reactions",
    "recommended_life": "bearing_xl.core.life.recommended_life",
    "recommended_tightening": "bearing_xl.core.spindles.nuts",
    "relubrication_interval": "bearing_xl.core.lubrication.grease",
    "relubrication_quantity": "bearing_xl.core.lubrication.grease",
    "remarks": "bearing_xl.cells.explaining",
    "rib_axial_load": "bearing_xl.core.loads.ribs",
    "running_in": "bearing_xl.core.spindles.speed",
    "s0": "bearing_xl.core.life.static_safety",
    "s0_min": "bearing_xl.core.life.static_safety",
    "seal_finish": "bearing_xl.core.lubrication.seals",
    "seal_gap": "bearing_xl.core.lubrication.seals",
    "seat_accuracy": "bearing_xl.core.tolerances.seat_accuracy",
    "seat_limits": "bearing_xl.core.tolerances.iso286",
    "select": "bearing_xl.verdict.selecting",
    "set_rating": "bearing_xl.core.life.sets",
    "shaft_class": "bearing_xl.core.fits.choice",
    "shaft_line": "bearing_xl.core.shafts.statics",
    "shaft_power": "bearing_xl.core.loads.drives",
    "shaft_supports": "bearing_xl.core.shafts.statics",
    "shaft_torque": "bearing_xl.core.loads.drives",
    "shoulder": "bearing_xl.core.tolerances.shoulders",
    "snap_ring": "bearing_xl.core.tolerances.shoulders",
    "spacer_compression": "bearing_xl.core.spindles.preload",
    "spacer_width": "bearing_xl.core.spindles.taper",
    "spindle_accuracy": "bearing_xl.core.spindles.design",
    "spindle_arrangements": "bearing_xl.core.spindles.design",
    "spindle_contamination": "bearing_xl.core.spindles.design",
    "spindle_lubrication": "bearing_xl.core.spindles.speed",
    "spindle_speed": "bearing_xl.core.spindles.speed",
    "spindle_stiffness": "bearing_xl.core.shafts.spindle",
    "spring_preload": "bearing_xl.core.contact.preload",
    "static_rating": "bearing_xl.core.bearing_data.ratings",
    "stiffness_matrix": "bearing_xl.core.contact.distribution",
    "system_life": "bearing_xl.core.life.system_life",
    "table": "bearing_xl.cells.table_listing",
    "tapered_width": "bearing_xl.core.tolerances.rings",
    "temperature_factor": "bearing_xl.core.life.reliability",
    "thermal_speed": "bearing_xl.core.running.thermal",
    "thread_diameter": "bearing_xl.core.spindles.nuts",
    "tolerance": "bearing_xl.core.tolerances.rings",
    "undercut": "bearing_xl.core.tolerances.shoulders",
    "unit_grease_life": "bearing_xl.core.lubrication.grease_life",
    "upkeep": "bearing_xl.verdict.upkeep",
    "viscosity": "bearing_xl.core.lubrication.viscosity",
    "viscosity_index": "bearing_xl.core.lubrication.viscosity",
    "xy": "bearing_xl.core.loads.equivalent_load",
}

# For editors and type checkers, which cannot follow a lazy import.
a1: Callable[..., Any]
a2: Callable[..., Any]
adjusted_life: Callable[..., Any]
aiso: Callable[..., Any]
allowable_axial_load: Callable[..., Any]
allowable_speed: Callable[..., Any]
axial_clearance: Callable[..., Any]
axial_displacement: Callable[..., Any]
axial_stiffness: Callable[..., Any]
bearing: Callable[..., Any]
belt_force: Callable[..., Any]
bevel_forces: Callable[..., Any]
c0_required: Callable[..., Any]
c_required: Callable[..., Any]
chamfer_max: Callable[..., Any]
check: Callable[..., Any]
check_list: Callable[..., Any]
checklist: Callable[..., Any]
cleanliness_limit: Callable[..., Any]
clearance: Callable[..., Any]
clearance_group: Callable[..., Any]
clearance_loss_fit: Callable[..., Any]
clearance_loss_rule: Callable[..., Any]
clearance_loss_temperature: Callable[..., Any]
compatibility: Callable[..., Any]
contact_stress: Callable[..., Any]
convert: Callable[..., Any]
cooling_flow: Callable[..., Any]
critical_speed: Callable[..., Any]
cu: Callable[..., Any]
data: Callable[..., Any]
decode: Callable[..., Any]
diagnose: Callable[..., Any]
dmn: Callable[..., Any]
dn: Callable[..., Any]
duty_life: Callable[..., Any]
dynamic_rating: Callable[..., Any]
ec: Callable[..., Any]
effective_interference: Callable[..., Any]
element_loads: Callable[..., Any]
explain: Callable[..., Any]
f0: Callable[..., Any]
fh: Callable[..., Any]
film_thickness: Callable[..., Any]
fit: Callable[..., Any]
fit_at_temperature: Callable[..., Any]
fit_pressure: Callable[..., Any]
fn: Callable[..., Any]
free_space: Callable[..., Any]
frequencies: Callable[..., Any]
friction: Callable[..., Any]
friction_coefficient: Callable[..., Any]
friction_heat: Callable[..., Any]
friction_torque: Callable[..., Any]
gauge_clearance: Callable[..., Any]
gauge_reading: Callable[..., Any]
gear_forces: Callable[..., Any]
geometry: Callable[..., Any]
grease_fill: Callable[..., Any]
grease_life: Callable[..., Any]
greases: Callable[..., Any]
gyroscopic_moment: Callable[..., Any]
help: Callable[..., Any]
hoop_stress: Callable[..., Any]
housing_class: Callable[..., Any]
induced_force: Callable[..., Any]
interchange: Callable[..., Any]
interference_limit: Callable[..., Any]
interference_required: Callable[..., Any]
iso286: Callable[..., Any]
iso4406: Callable[..., Any]
it: Callable[..., Any]
kappa: Callable[..., Any]
l10: Callable[..., Any]
l10h: Callable[..., Any]
lnmh: Callable[..., Any]
load_catalog: Callable[..., Any]
load_class: Callable[..., Any]
load_distribution: Callable[..., Any]
load_factor: Callable[..., Any]
mean_load: Callable[..., Any]
mean_load_cycle: Callable[..., Any]
mean_load_sampled: Callable[..., Any]
mean_speed: Callable[..., Any]
measured_clearance: Callable[..., Any]
min_load: Callable[..., Any]
min_viscosity: Callable[..., Any]
misalignment: Callable[..., Any]
modified_life: Callable[..., Any]
mounting_temperature: Callable[..., Any]
nlgi: Callable[..., Any]
notice: Callable[..., Any]
nozzle: Callable[..., Any]
nu1: Callable[..., Any]
nut_force: Callable[..., Any]
nut_torque: Callable[..., Any]
oil_flow: Callable[..., Any]
oil_grade: Callable[..., Any]
oil_guide: Callable[..., Any]
operating_clearance: Callable[..., Any]
operating_temperature: Callable[..., Any]
oscillation_life: Callable[..., Any]
p0a: Callable[..., Any]
p0r: Callable[..., Any]
p_allowed: Callable[..., Any]
pa: Callable[..., Any]
pair_loads: Callable[..., Any]
palmgren_torque: Callable[..., Any]
particle_count: Callable[..., Any]
permissible_speed: Callable[..., Any]
portable_copy: Callable[..., Any]
pr: Callable[..., Any]
pr_xy: Callable[..., Any]
precision_class: Callable[..., Any]
preload: Callable[..., Any]
preload_stroke: Callable[..., Any]
preloaded_set: Callable[..., Any]
press_force: Callable[..., Any]
raceway_diameter: Callable[..., Any]
radial_stiffness: Callable[..., Any]
reactions: Callable[..., Any]
reactions_three: Callable[..., Any]
recommended_life: Callable[..., Any]
recommended_tightening: Callable[..., Any]
relubrication_interval: Callable[..., Any]
relubrication_quantity: Callable[..., Any]
remarks: Callable[..., Any]
rib_axial_load: Callable[..., Any]
running_in: Callable[..., Any]
s0: Callable[..., Any]
s0_min: Callable[..., Any]
seal_finish: Callable[..., Any]
seal_gap: Callable[..., Any]
seat_accuracy: Callable[..., Any]
seat_limits: Callable[..., Any]
select: Callable[..., Any]
set_rating: Callable[..., Any]
shaft_class: Callable[..., Any]
shaft_line: Callable[..., Any]
shaft_power: Callable[..., Any]
shaft_supports: Callable[..., Any]
shaft_torque: Callable[..., Any]
shoulder: Callable[..., Any]
snap_ring: Callable[..., Any]
spacer_compression: Callable[..., Any]
spacer_width: Callable[..., Any]
spindle_accuracy: Callable[..., Any]
spindle_arrangements: Callable[..., Any]
spindle_contamination: Callable[..., Any]
spindle_lubrication: Callable[..., Any]
spindle_speed: Callable[..., Any]
spindle_stiffness: Callable[..., Any]
spring_preload: Callable[..., Any]
static_rating: Callable[..., Any]
stiffness_matrix: Callable[..., Any]
system_life: Callable[..., Any]
table: Callable[..., Any]
tapered_width: Callable[..., Any]
temperature_factor: Callable[..., Any]
thermal_speed: Callable[..., Any]
thread_diameter: Callable[..., Any]
tolerance: Callable[..., Any]
undercut: Callable[..., Any]
unit_grease_life: Callable[..., Any]
upkeep: Callable[..., Any]
viscosity: Callable[..., Any]
viscosity_index: Callable[..., Any]
xy: Callable[..., Any]
