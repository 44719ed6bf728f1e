"""The strength checks keep the safety of each gear, for the digest to rank."""

import pytest

from planetary_wb.analysis import analyse
from planetary_wb.checks.check import Status

SHEET = {"module": 2, "sun_teeth": 24, "planet_teeth": 24, "input_speed": 1000, "peak_torque": 300}


@pytest.mark.parametrize("more", [{"input_torque": 20}, {"input_torque": 290, "rating_standard": "both"}])
def test_each_gear_has_one_margin_and_they_decide_the_check(more):
    analysis = analyse(SHEET | more)
    checks = {check.id: check for check in analysis.checks}
    for id in ("bending", "pitting", "yield", "peak_contact"):
        names = sorted(margin.what for margin in checks[id].margins)
        assert names == ["safety of the planet", "safety of the ring", "safety of the sun"]
        assert all(margin.holds for margin in checks[id].margins) == (checks[id].status is not Status.FAIL)
    for id in ("bending", "pitting"):
        assert min(margin.value for margin in checks[id].margins) == analysis.least_safety(id)
    assert checks["ring_rim"].margins[0].what == "safety of the ring's rim"
    assert not any(checks[id].margins for id in ("mesh", "undercut", "contact_ratio", "rim"))
