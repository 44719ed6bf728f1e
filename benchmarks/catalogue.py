"""The lightest design that `size` finds for the duty of each of four catalogue gearheads, and what makes its size."""

from __future__ import annotations

from typing import Any

from planetary_wb.parts.gearbox import parts_of
from planetary_wb.report.data.analysis import plain_figures
from planetary_wb.search.size import SizeRequest, find_sizes

AS_CATALOGUES = {"min_module": 0.5, "bending_safety": 1.0, "pitting_safety": 1.0}
DUTIES: dict[str, tuple[dict[str, Any], dict[str, Any]]] = {
    "robot joint": ({"ratio": 12.25, "output_torque": 7.5, "speed": 3000, "life": 1000}, {"output_overhung_load": 240}),
    "servo": ({"ratio": 5, "output_torque": 110, "speed": 4000, "life": 30_000}, {"output_overhung_load": 650}),
    "winch": ({"ratio": 22, "output_torque": 3566, "speed": 2000, "life": 20_000}, {"output_style": "flange"}),
    "printed": ({"ratio": 19, "output_torque": 0.2, "speed": 3000, "life": 1000}, {"process": "printed"}),
}


def main() -> None:
    for name, (duty, values) in DUTIES.items():
        for title, more in (("defaults", {}), ("as catalogues", AS_CATALOGUES)):
            request = SizeRequest(tolerance=3, rank="mass", others=values, **duty, **more)  # type: ignore[arg-type]
            analysis = find_sizes(request).results[0].analysis
            casing, figures = analysis.hardware.layout.casing, plain_figures(analysis)
            assert casing
            ring = max(stage.ring.reference_diameter for stage in analysis.stages)
            bought = sum(part.mass * len(part.poses) for part in parts_of(analysis) if not part.is_made)
            print(
                f"{name}, {title}: ring {ring:g}, body {2 * casing.outer:g}, flange {figures['outer_diameter']:g} mm; "
                f"{figures['mass']:.3g} kg, of which {bought:.2g} kg are bought"
            )


if __name__ == "__main__":
    main()
