"""The one table of parameters.

Each field below is a parameter: its name, unit, range, default and help text stand here and nowhere else.
The template sheet, validation, the edit panel and the reference page are all made from it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from math import cos, radians
from typing import Any, NamedTuple

from ..catalogue.allowances import FIT_SPELLINGS, THICKNESS_FITS, allowances
from ..catalogue.bearings import BEARING_KINDS, BEARING_SPELLINGS, SHAFT_BEARINGS
from ..catalogue.chains import CHAIN_SPELLINGS, CHAINS
from ..catalogue.materials import MATERIALS, SPELLINGS
from ..catalogue.motors import MOTORS
from .kinds import KINDS_BY_NAME, Kind, layout_of
from .spec import count, number, switch, word

TEETH, DRIVE, LOAD, FORM, BODY = "Teeth", "Arrangement", "Load", "Tooth form", "Bodies and carrier"
MATERIAL, RATING, PINNED, LOSSES = "Materials", "Rating", "Pinned factors", "Losses and final drive"
PLANET_BEARINGS, SHAFTS, SHOP = "Planet pins and bearings", "Shafts and housing", "Manufacture"
OIL = "Oil and heat"
SECTIONS = (TEETH, DRIVE, LOAD, FORM, BODY, MATERIAL, RATING, PINNED, LOSSES, OIL, PLANET_BEARINGS, SHAFTS, SHOP)

GEARS = ("sun", "planet", "ring")
ALL_GEARS = (*GEARS, "second_sun", "second_planet", "second_ring")
MAX_STAGES = 6
MAX_CASES = 20
MAX_TEETH = 3000
MAX_PLANETS = 24

ACCURACY_GRADES = (*(f"Av{n}" for n in range(3, 13)), *(f"Qv{n}" for n in range(5, 12)))
# AGMA 2015 took its A grades from ISO 1328, and AGMA 2101 lets either an A or a Q grade stand for its own.
_GRADE_SPELLINGS = {
    f"{prefix} {grade[2:]}": grade
    for grade in ACCURACY_GRADES
    for prefix in (("A", "AGMA A", "ISO", "ISO class", "ISO grade", "ISO 1328") if grade[0] == "A" else ("Q", "AGMA Q"))
}
KIND_SPELLINGS = {
    **dict.fromkeys(("simples", "standard"), "simple"),
    **dict.fromkeys(("stepped planet", "stepped planets", "escalonado"), "stepped"),
    **dict.fromkeys(("split ring", "3K"), "wolfrom"),
    **dict.fromkeys(("double planet", "double planets", "double pinion", "duplo"), "double"),
}
ISO_QUALITIES = ("ML", "MQ", "ME")
DRIVERS = ("uniform", "light shock", "medium shock")
LOAD_CLASSES = ("uniform", "moderate shock", "heavy shock")
GEARING_CLASSES = ("open", "commercial", "precision", "extra precision")
BORE_SHAPES = ("round", "keyed", "D-flat", "hexagonal")
PLANET_BEARING_TYPES = ("none", "plain", "bush", "needles", "caged needles", "ball", "roller")
BOLT_SIZES = ("M3", "M4", "M5", "M6", "M8", "M10", "M12", "M16", "M20", "M24", "M30", "M36")
_BORE_SHAPE = "round, or keyed on a shaft"
_INPUT = "Driven member: sun, carrier, ring, then sun2, carrier2..."
_HELD = "Members held still, with spaces between; or none"


def accuracy_class(grade: str) -> int:
    """Av, which follows the classes of ISO 1328; Av = 17 - Qv (AGMA 2101)."""
    return int(grade[2:]) if grade.startswith("Av") else 17 - int(grade[2:])


def _size(section: str, help: str, low: float = 0.01, **more: Any) -> Any:
    """A length that each stage has for itself."""
    return number(section, help, "mm", low, 100_000, **{"inherited": False, **more})


def _pin(help: str, low: float, high: float, unit: str = "", **more: Any) -> Any:
    return number(PINNED, help, unit, low, high, automatic="worked out", **more)


def _capacity(help: str) -> Any:
    return number(PLANET_BEARINGS, help, "N", 1, 1e9, automatic="from the table", listed=False, inherited=False)


def _material(section: str, help: str, **more: Any) -> Any:
    return word(section, help, tuple(MATERIALS), spellings=SPELLINGS, **more)


def _bearing(help: str) -> Any:
    summary = "ball, taper, roller, or a bearing of the series 60, 62, 63, 618, 619, 302, 320, 329 or NJ2, such as 6205"
    return word(SHAFTS, help, (*BEARING_KINDS, *SHAFT_BEARINGS), spellings=BEARING_SPELLINGS, summary=summary)


def _notch(help: str) -> Any:
    return number(SHAFTS, help, "", 1, 10, automatic="by the notch", listed=False)


def _property(help: str, unit: str, low: float, high: float) -> Any:
    return number(MATERIAL, help, unit, low, high, automatic="the material's", listed=False)


class Row(NamedTuple):
    """What the gears of one row share."""

    module: float
    helix_angle: float


@dataclass(frozen=True)
class GearDesign:
    """Parameters that each gear has: `sun_teeth`, `planet_teeth` and so on."""

    teeth: int = count(TEETH, "Number of teeth", 5, MAX_TEETH, automatic="from the others", inherited=False)
    shift: float | None = number(
        FORM, "Profile shift; a negative ring shift moves its teeth outward", "modules", -3, 3, inherited=False
    )
    tip_diameter: float | None = _size(FORM, "Tip diameter")
    root_diameter: float | None = _size(FORM, "Root diameter", automatic="from the dedendum", listed=False)
    face_width: float = number(
        FORM,
        "Width of this gear's teeth",
        "mm",
        0.1,
        5000,
        automatic="face_width, else the widest given",
        listed=False,
        inherited=False,
    )
    tip_relief: float = _size(FORM, "Depth of a straight relief at the tips", 0, default=0.0, listed=False)
    relief_length: float | None = _size(
        FORM, "Length of the tip relief along the line of action", automatic="a long relief", listed=False
    )
    crowning: float = _size(FORM, "Depth of crowning at each end of the teeth", 0, default=0.0, listed=False)
    material: str | None = _material(MATERIAL, "Material of this gear", automatic="as material")
    hardness: float | None = _property("Brinell hardness (of the core, if case-hardened)", "HB", 100, 500)
    bending_strength: float | None = _property("Allowable bending stress number", "MPa", 1, 2000)
    contact_strength: float | None = _property("Allowable contact stress number", "MPa", 1, 4000)
    yield_strength: float | None = _property("Yield strength, for the peak torque", "MPa", 1, 3000)
    elastic_modulus: float | None = _property("Young's modulus", "MPa", 500, 700_000)
    iso_bending_limit: float | None = _property("Bending stress number of ISO 6336", "MPa", 10, 1000)
    iso_contact_limit: float | None = _property("Contact stress number of ISO 6336", "MPa", 100, 2500)
    density: float | None = _property("Density", "kg/m3", 500, 20_000)
    iso_grade: int | None = count(RATING, "ISO 1328 class of this gear", 1, 12, automatic="as iso_grade", listed=False)
    roughness: float | None = number(
        RATING, "Ra of this gear's flanks", "µm", 0.05, 25, automatic="as surface_roughness", listed=False
    )
    bending_geometry_factor: float | None = _pin("AGMA J", 0.05, 2, listed=False, inherited=False)
    lewis_form_factor: float | None = _pin("Lewis Y", 0.05, 2, listed=False, inherited=False)
    rim_factor: float | None = _pin("Rim thickness factor KB", 1, 10, listed=False)
    bending_life_factor: float | None = _pin("Stress cycle factor YN", 0.3, 4, listed=False)
    pitting_life_factor: float | None = _pin("Stress cycle factor ZN", 0.3, 2, listed=False)
    hardness_ratio_factor: float | None = _pin("Hardness ratio factor ZW", 1, 1.5, listed=False)


@dataclass(frozen=True)
class StageDesign:
    """Parameters of one stage. Later stages take the prefix `stage2_`, `stage3_` and so on.

    In a Design, `face_width` and `second_face_width` are those of their row's widest gear.
    """

    kind: str = word(
        TEETH,
        "Which gears the stage has",
        tuple(KINDS_BY_NAME),
        spellings=KIND_SPELLINGS,
        default="simple",
        inherited=False,
    )
    module: float = number(TEETH, "Normal module", "mm", 0.05, 100, automatic="required")
    diametral_pitch: float | None = number(
        TEETH, "Normal diametral pitch, in place of the module", "1/in", 0.254, 508, automatic="unused"
    )
    circular_pitch: float | None = number(
        TEETH, "Normal circular pitch, in place of the module", "mm", 0.158, 314, automatic="unused", listed=False
    )
    sun: GearDesign = GearDesign()
    planet: GearDesign = GearDesign()
    ring: GearDesign = GearDesign()
    second_sun: GearDesign = GearDesign()
    second_planet: GearDesign = GearDesign()
    second_ring: GearDesign = GearDesign()
    planet_count: int = count(TEETH, "Number of planets", 1, MAX_PLANETS, default=3)
    planet_spacing: str = word(
        TEETH, "nearest takes the angles closest to equal that assemble", ("equal", "nearest"), default="equal"
    )
    pressure_angle: float = number(TEETH, "Normal pressure angle", "deg", 10, 35, default=20.0)
    helix_angle: float = number(
        TEETH, "Positive: right-hand sun, left-hand planets and ring", "deg", -50, 50, default=0.0
    )
    herringbone: bool = switch(TEETH, "Double helical teeth, meeting at mid-face")
    face_width: float = number(TEETH, "Width of the teeth", "mm", 0.1, 5000, automatic="10 modules")
    second_module: float | None = number(
        TEETH, "Normal module of the second row", "mm", 0.05, 100, automatic="as the first row", inherited=False
    )
    second_helix_angle: float | None = number(
        TEETH, "Of the second row; positive: left-hand", "deg", -50, 50, automatic="as the first row", inherited=False
    )
    second_face_width: float | None = number(
        TEETH, "Width of the second row's teeth", "mm", 0.1, 5000, automatic="as the first row", inherited=False
    )

    centre_distance: float | None = _size(FORM, "Sun axis to planet axis")
    backlash: float = number(
        FORM, "Per mesh, in normal tooth thickness, half from each gear", "mm", 0, 50, automatic="0.03 modules"
    )
    thickness_fit: str | None = word(
        FORM,
        "Tooth thickness by DIN 3967, in place of the backlash",
        THICKNESS_FITS,
        spellings=FIT_SPELLINGS,
        summary="a letter from a to h and a series from 21 to 30, such as cd25",
        automatic="unused",
        listed=False,
    )
    addendum: float = number(FORM, "Of the basic rack", "modules", 0.5, 1.5, default=1.0)
    dedendum: float = number(FORM, "Of the basic rack", "modules", 0.5, 2, default=1.25)
    root_radius: float | None = number(
        FORM, "Of the basic rack", "modules", 0, 1, automatic="0.38, or the largest that fits"
    )
    ring_root_radius: float | None = number(
        FORM, "Tip radius of the ring's shaper cutter", "modules", 0, 1, automatic="root_radius, if it fits"
    )
    ring_cutter_teeth: int | None = count(FORM, "Teeth of the ring's shaper cutter", 5, MAX_TEETH, inherited=False)

    sun_bore: float | None = _size(BODY, "Bore of the sun; 0 for none", low=0)
    planet_bore: float | None = _size(BODY, "Bore of the planets; 0 for none", low=0)
    ring_outer_diameter: float | None = _size(BODY, "Outside diameter of the ring")
    second_sun_bore: float | None = _size(BODY, "Bore of the second sun; 0 for none", low=0)
    second_planet_bore: float | None = _size(BODY, "Bore of the second planets; 0 for none", low=0)
    second_ring_outer_diameter: float | None = _size(BODY, "Outside diameter of the second ring")
    row_gap: float | None = _size(
        BODY, "Gap between the two rows of gears", automatic="one module, or room for a washer"
    )
    ring_supported: bool | None = switch(
        BODY, "A housing or hub keeps the ring round", default=None, automatic="yes if it is bolted down"
    )
    carrier_plates: int | None = count(
        BODY,
        "One plate, or one on each side of the planets; a Wolfrom may have 0",
        0,
        2,
        automatic="1, or 2 in a housing, with two rows or with both sides coupled",
    )
    carrier_thickness: float | None = _size(BODY, "Thickness of a carrier plate")
    carrier_bore: float | None = _size(BODY, "Bore of the carrier's hub; 0 for none", low=0)
    running_clearance: float | None = _size(BODY, "Gap between the gears' faces and the carrier", inherited=True)

    material: str = _material(MATERIAL, "Material of the gears", default="carburised grade 2")
    carrier_material: str = _material(MATERIAL, "Material of the carrier", default="4140")

    accuracy_grade: str = word(
        RATING,
        "AGMA accuracy: a lower Av or a higher Qv is finer",
        ACCURACY_GRADES,
        default="Av8",
        spellings=_GRADE_SPELLINGS,
    )
    iso_grade: int | None = count(RATING, "ISO 1328 class", 1, 12, automatic="as accuracy_grade", listed=False)
    iso_quality: str | None = word(
        RATING, "Quality of the material by ISO 6336-5", ISO_QUALITIES, automatic="by its grade", listed=False
    )
    application_level: int = count(
        RATING, "AGMA 6123 level for load sharing; 2 and up need a floating member", 1, 4, default=1
    )
    floating_member: str = word(
        RATING,
        "Member that is free to centre itself on the planets",
        ("none", "sun", "carrier", "ring"),
        default="none",
    )
    gearing_class: str = word(RATING, "Quality of the mounting's alignment", GEARING_CLASSES, default="commercial")
    crowned: bool = switch(RATING, "Rate the teeth as crowned; planet_crowning draws them so")
    lapped: bool = switch(RATING, "Meshes are lapped, or adjusted at assembly")
    pinion_offset: float = number(
        RATING, "Pinion's offset from mid-span over the bearing span", "fraction", 0, 0.5, default=0.0
    )
    load_point: str = word(
        RATING, "tip: spur teeth too inaccurate to share load", ("single contact", "tip"), default="single contact"
    )
    surface_roughness: float = number(RATING, "Ra of the flanks", "µm", 0.05, 25, default=0.8)
    root_roughness: float = number(RATING, "Rz of the root fillets", "µm", 1, 40, default=20.0, listed=False)

    dynamic_factor: float | None = _pin("Dynamic factor Kv", 1, 5)
    size_factor: float | None = _pin("Size factor Ks", 1, 3)
    load_distribution_factor: float | None = _pin("Load distribution factor KH", 1, 5)
    mesh_load_factor: float | None = _pin("Mesh load factor Kgamma", 1, MAX_PLANETS)
    elastic_coefficient: float | None = _pin("Elastic coefficient ZE, in root MPa", 5, 400, listed=False)
    sun_planet_geometry_factor: float | None = _pin("AGMA I", 0.01, 5, listed=False, inherited=False)
    planet_ring_geometry_factor: float | None = _pin("AGMA I", 0.01, 5, listed=False, inherited=False)

    pinned_factors: str | None = word(
        PINNED,
        "Factors of ISO and VDI, as in KV=1.05 ring.YF=1.27",
        automatic="worked out",
        listed=False,
        inherited=False,
    )

    friction_coefficient: float = number(
        LOSSES, "Mean friction between the flanks; plastics and a named oil have their own", "", 0, 0.5, default=0.05
    )
    mesh_efficiency: float | None = number(LOSSES, "Of one mesh", "fraction", 0.5, 1, automatic="worked out")
    bearing_friction: float | None = number(
        LOSSES, "Friction coefficient of the planets' bearings", "", 0, 0.5, automatic="by their kind", listed=False
    )

    planet_bearing: str = word(
        PLANET_BEARINGS,
        "What the planets run on; all but none size the pin to its load",
        PLANET_BEARING_TYPES,
        automatic="none, or in a housing the first rolling bearing that lasts",
    )
    pin_diameter: float | None = _size(PLANET_BEARINGS, "Diameter of the planet pins")
    pin_position_tolerance: float | None = number(
        PLANET_BEARINGS, "Diameter of the zone in which each pin lies", "mm", 0.001, 5, automatic="IT6", listed=False
    )
    pin_material: str = _material(PLANET_BEARINGS, "Material of the pins", default="8620")
    thrust_washers: bool = switch(
        PLANET_BEARINGS,
        "A bronze washer between each planet and plate",
        default=None,
        automatic="no, or yes in a housing",
    )
    needle_diameter: float | None = _size(PLANET_BEARINGS, "Of full-complement needles", 0.5, listed=False)
    needle_count: int | None = count(PLANET_BEARINGS, "Needles in one planet", 8, 200, listed=False, inherited=False)
    bearing_width: float | None = _size(PLANET_BEARINGS, "Length of bush, needles or your bearing", 0.5, listed=False)
    bearing_dynamic_capacity: float | None = _capacity("C of your own bearings in one planet")
    bearing_static_capacity: float | None = _capacity("C0 of your own bearings in one planet")
    bush_pressure_limit: float = number(
        PLANET_BEARINGS,
        "Of the bush; the default suits oiled sintered bronze",
        "MPa",
        0.1,
        500,
        default=14.0,
        listed=False,
    )
    bush_pv_limit: float = number(
        PLANET_BEARINGS, "Pressure times sliding speed, in MPa m/s", "", 0.01, 500, default=1.75, listed=False
    )

    sun_bore_shape: str | None = word(SHOP, "Shape of the sun's bore", BORE_SHAPES, automatic=_BORE_SHAPE)
    carrier_bore_shape: str | None = word(SHOP, "Shape of the hub's bore", BORE_SHAPES, automatic=_BORE_SHAPE)
    tooth_chamfer: float = number(SHOP, "Chamfer round both ends of the teeth", "mm", 0, 50, default=0.0)
    print_clearance: float = number(
        SHOP, "Gap added all round each bore and hole, for printing", "mm", 0, 2, default=0.0
    )
    ring_flange: bool = switch(SHOP, "A flange with a bolt circle on the ring")
    ring_bolt_size: str | None = word(SHOP, "Thread of the flange's bolts", BOLT_SIZES, listed=False)
    ring_bolt_count: int | None = count(SHOP, "Number of the flange's bolts", 3, 96, listed=False)

    @cached_property
    def layout(self) -> Kind:
        return layout_of(self.kind, self.second_planet.teeth is not None, self.carrier_plates != 0)

    @cached_property
    def gears(self) -> dict[str, GearDesign]:
        """Those that its kind has."""
        return {name: getattr(self, name) for name in self.layout.places}

    def with_gears(self, **changes: Any) -> StageDesign:
        """With the same changes to every gear."""
        changed: dict[str, Any] = {name: replace(gear, **changes) for name, gear in self.gears.items()}
        return replace(self, **changed)

    def value_of(self, name: str) -> Any:
        """By its name in the sheet."""
        for gear, own in self.gears.items():
            if name.startswith(f"{gear}_") and hasattr(own, name.removeprefix(f"{gear}_")):
                return getattr(own, name.removeprefix(f"{gear}_"))
        return getattr(self, name, None)

    def row(self, gear: str) -> Row:
        if self.layout.places[gear].rows == (2,):
            return Row(self.second_module or self.module, self.second_helix_angle or 0.0)
        return Row(self.module, self.helix_angle)

    @property
    def widest_row(self) -> float:
        return max(self.face_width, self.second_face_width or 0.0) if len(self.layout.rows) > 1 else self.face_width

    def row_span(self, row: int) -> tuple[float, float]:
        """The heights of its faces."""
        if row == 1:
            return 0.0, self.face_width
        top = -(self.row_gap or 0.0)
        return round(top - (self.second_face_width or 0.0), 9), top

    def bore(self, gear: str) -> float | None:
        seconds = {"second_sun": self.second_sun_bore, "second_planet": self.second_planet_bore}
        return {"sun": self.sun_bore, "planet": self.planet_bore, **seconds}[gear]

    def outer_diameter(self, ring: str) -> float | None:
        return {"ring": self.ring_outer_diameter, "second_ring": self.second_ring_outer_diameter}[ring]

    def iso_class(self, gear: str) -> int:
        return self.gears[gear].iso_grade or self.iso_grade or accuracy_class(self.accuracy_grade)

    def roughness(self, gear: str) -> float:
        return self.gears[gear].roughness or self.surface_roughness

    def reference_diameter(self, gear: str) -> float:
        return self.gears[gear].teeth * self.row(gear).module / cos(radians(self.row(gear).helix_angle))

    def thinnings(self, gear: str) -> tuple[float, float]:
        """Of a gear's teeth for backlash: in the solid, and at the drawing's other limit."""
        if self.thickness_fit:
            return allowances(self.thickness_fit, self.reference_diameter(gear))
        return self.backlash / 2, self.backlash

    def geometry_factor(self, mesh: str) -> float | None:
        return {"sun_planet": self.sun_planet_geometry_factor, "planet_ring": self.planet_ring_geometry_factor}.get(
            mesh
        )


@dataclass(frozen=True)
class LoadCase:
    """One operating point, or one gear of a multi-speed box. Further ones take the prefix `case2_` and so on."""

    input_speed: float | None = number(LOAD, "Speed of the input", "rpm", 0, 1e6, automatic="none")
    input_torque: float | None = number(LOAD, "Torque on the input", "N*m", 0, 1e9, automatic="none")
    input_power: float | None = number(LOAD, "Power, in place of the torque", "kW", 0, 1e6, automatic="none")
    output_torque: float | None = number(
        LOAD, "Torque delivered after all losses, in place of the input's", "N*m", 0, 1e9, automatic="none"
    )
    second_input_speed: float | None = number(
        LOAD, "Negative if it turns against the input", "rpm", -1e6, 1e6, automatic="none"
    )
    share: float = number(
        LOAD, "Part of the life spent so", "fraction", 1e-9, 1, automatic="what is left, evenly", listed=False
    )
    input: str = word(DRIVE, _INPUT, automatic="sun")
    held: str = word(DRIVE, _HELD, automatic="the rings")
    clutched: str = word(DRIVE, "Members joined in this load case only, as in sun+ring2", automatic="none")
    label: str = word(DRIVE, "Name of this load case or gear, such as 1st or R", automatic="its number", listed=False)


@dataclass(frozen=True)
class Drive:
    """Parameters of the whole gearbox. `input` and `held` are those of load case 1."""

    input: str = word(DRIVE, _INPUT, automatic="sun")
    output: str = word(DRIVE, "Member that drives the load", automatic="the last carrier or second ring")
    held: str = word(DRIVE, _HELD, automatic="the rings")
    joined: str = word(
        DRIVE, "Members on one shaft, as in sun+ring2 carrier+sun2", automatic="each carrier to the next sun"
    )
    second_input: str | None = word(DRIVE, "A driven member in place of a held one", automatic="none")

    life: float = number(LOAD, "Required running time", "h", 0.001, 1e7, default=10_000.0)
    driver: str = word(LOAD, "Character of the power source", DRIVERS, default="uniform")
    load_class: str = word(LOAD, "Character of the driven machine", LOAD_CLASSES, default="uniform")
    reversing: bool = switch(LOAD, "The torque reverses often, so all teeth bend both ways")
    reversal_rate: float = number(
        LOAD, "How often a reversing torque goes there and back", "1/min", 1e-6, 1e5, default=60.0, listed=False
    )
    peak_torque: float | None = number(
        LOAD, "Rare peak on the input, held to the static limits", "N*m", 0, 1e9, automatic="none"
    )
    output_peak_torque: float | None = number(
        LOAD, "Rare peak at the output, in place of the input's", "N*m", 0, 1e9, automatic="unused", listed=False
    )

    rating_standard: str = word(
        RATING,
        "By which the teeth must hold",
        ("AGMA", "ISO", "both"),
        spellings={"ISO 6336": "ISO", "AGMA 2101": "AGMA", "ambas": "both"},
        default="AGMA",
    )
    iso_edition: str = word(RATING, "Edition of ISO 6336", ("2019", "2006"), default="2019", listed=False)
    reliability: float = number(RATING, "Share of gears that reach the life", "fraction", 0.5, 0.9999, default=0.99)
    temperature: float | None = number(
        RATING, "Of the gear blanks in service", "°C", -50, 300, automatic="60, or 23 for plastics"
    )
    critical_service: bool = switch(RATING, "Use AGMA's lower stress cycle curves")
    minimum_bending_safety: float = number(RATING, "Below this the bending check fails", "", 0.5, 10, default=1.0)
    minimum_pitting_safety: float = number(RATING, "Below this the pitting check fails", "", 0.5, 10, default=1.0)
    report_units: str = word(RATING, "Units of the calculation report", ("SI", "inch"), default="SI")
    report_language: str = word(
        RATING,
        "Language of the calculation report",
        ("English", "Portuguese"),
        spellings={"português": "Portuguese", "pt-BR": "Portuguese"},
        default="English",
        listed=False,
    )

    overload_factor: float | None = _pin("Overload factor Ko", 1, 10)
    temperature_factor: float | None = _pin("Temperature factor Ytheta", 1, 3, listed=False)
    reliability_factor: float | None = _pin("Reliability factor YZ", 0.5, 3, listed=False)

    bearing_loss: float = number(
        LOSSES, "Power lost in each stage's bearings, in place of the estimate", "fraction", 0, 0.2, default=0.0
    )
    seal_drag: float = number(LOSSES, "Drag of the seals, as a torque at the input", "N*m", 0, 1e6, default=0.0)
    final_drive: str = word(LOSSES, "A gear pair reverses the output", ("chain", "gears"), default="chain")
    final_driver_teeth: int | None = count(LOSSES, "Teeth on the gearbox's output", 1, MAX_TEETH, automatic="none")
    final_driven_teeth: int | None = count(LOSSES, "Teeth on the load's shaft", 1, MAX_TEETH, automatic="none")
    chain: str | None = word(
        LOSSES,
        "Size of the final chain, as in 08B-1 or 35-2",
        tuple(CHAINS),
        spellings=CHAIN_SPELLINGS,
        automatic="none",
    )
    chain_centre_distance: float | None = number(
        LOSSES, "Least distance between the sprockets' axes", "mm", 1, 100_000, automatic="for a wrap of over 120°"
    )
    final_drive_efficiency: float = number(LOSSES, "Of the final drive", "fraction", 0.5, 1, default=0.98)

    oil_viscosity: float | None = number(
        OIL, "ISO VG of the oil, or of a grease's base oil", "mm2/s", 10, 1500, automatic="no oil is rated"
    )
    oil_viscosity_100: float | None = number(
        OIL, "Viscosity at 100 °C", "mm2/s", 2, 200, automatic="that of a mineral oil", listed=False
    )
    scuffing_stage: int = count(OIL, "Load stage at which the oil fails the FZG test", 1, 14, default=12, listed=False)
    ambient_temperature: float = number(OIL, "Of the air round the gearbox", "°C", -40, 150, default=20.0, listed=False)
    maximum_temperature: float = number(OIL, "Highest that the oil may reach", "°C", 0, 200, default=90.0, listed=False)
    heat_transfer: float = number(
        OIL, "From the housing to the air; the default is for still air", "W/m2K", 1, 1000, default=15.0, listed=False
    )
    cooling_area: float | None = number(
        OIL, "Outside of the housing, with any fins", "m2", 1e-4, 1000, automatic="the modelled housing's", listed=False
    )
    duty_cycle: float = number(
        OIL, "Share of any ten minutes for which it runs", "fraction", 0.01, 1, default=1.0, listed=False
    )

    shafts: bool = switch(SHAFTS, "Size and model input and output shafts, with keys, bearings and circlips")
    housing: bool = switch(SHAFTS, "Model a housing with its seals and mounting flange; brings the shafts too")
    output_style: str = word(
        SHAFTS, "hub: the housing turns with the output ring", ("shaft", "flange", "hub"), default="shaft"
    )
    motor: str = word(
        SHAFTS, "Frame of a motor on the input; brings the housing too", ("none", *MOTORS), default="none"
    )
    lubricant: str | None = word(SHAFTS, "What the housing holds", ("oil", "grease"))
    input_shaft_diameter: float | None = number(SHAFTS, "At the free end, and in a keyed sun", "mm", 6, 190)
    output_shaft_diameter: float | None = number(SHAFTS, "At the free end", "mm", 6, 190)
    input_bearing: str | None = _bearing("Name or kind of the input shaft's two bearings")
    output_bearing: str | None = _bearing("Name or kind of the output shaft's two bearings")
    input_overhung_load: float = number(SHAFTS, "Side load on the input's free end", "N", 0, 1e7, default=0.0)
    output_overhung_load: float = number(
        SHAFTS, "Side load on the output's free end, besides a named chain's", "N", 0, 1e7, default=0.0
    )
    input_axial_load: float = number(
        SHAFTS, "Outside thrust on the input shaft", "N", 0, 1e7, default=0.0, listed=False
    )
    output_axial_load: float = number(
        SHAFTS, "Outside thrust on the output shaft", "N", 0, 1e7, default=0.0, listed=False
    )
    output_tilting_moment: float = number(
        SHAFTS, "Bending moment on the output, besides its side load's", "N*m", 0, 1e8, default=0.0, listed=False
    )
    shaft_bending_notch_factor: float | None = _notch("Fatigue notch factor Kf of the input and output shafts")
    shaft_torsion_notch_factor: float | None = _notch("Fatigue notch factor Kfs of the input and output shafts")
    shaft_material: str = _material(SHAFTS, "Material of separate shafts, drums and couplings", default="4140")
    housing_material: str = _material(SHAFTS, "Material of the covers", default="7075-T6", listed=False)
    minimum_shaft_safety: float = number(SHAFTS, "For shafts, joints, pins and the carrier", "", 0.5, 10, default=1.5)

    process: str = word(
        SHOP, "printed: plastic throughout, with clearances to suit", ("machined", "printed"), default="machined"
    )

    @property
    def is_printed(self) -> bool:
        return self.process == "printed"

    @property
    def has_forced_cooling(self) -> bool:
        """Whether its housing is taken to shed more heat than it would in still air."""
        return self.heat_transfer > Drive.heat_transfer

    @property
    def has_peak(self) -> bool:
        return bool(self.peak_torque or self.output_peak_torque)

    @property
    def wants_iso(self) -> bool:
        return self.rating_standard != "AGMA"

    @property
    def wants_housing(self) -> bool:
        return self.housing or self.motor != "none" or self.output_style == "hub"

    @property
    def wants_shafts(self) -> bool:
        return self.shafts or self.wants_housing or self.output_style == "flange"
