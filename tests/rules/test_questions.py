"""The reviewer is asked little, and seepage under a wall is bounded before it is asked about."""

import math
from collections import Counter

import pytest

from support import checked, findings, fixture_tree
from tools.expectations import fixtures

RIGID = ("gravity", "cantilever", "counterfort")
# A pier in a river, in an earthquake, has eight judgements. These add piles, or clay, a railway and vessels.
CROWDED = {"cirsoc-804/pier-fail.yaml": 11, "cirsoc-804/pier-piles-fail.yaml": 9}


@pytest.mark.parametrize("fixture", fixtures(), ids=lambda fixture: fixture.name)
def test_few_questions_are_left_under_each_standard(fixture):
    """An ordinary rigid wall holds a fill, and has been designed to pass."""
    tree = fixture_tree(fixture.name)
    is_ordinary = tree["type"] in RIGID and "retained" in tree.get("soils", {}) and "fail" not in fixture.name
    limit = 5 if is_ordinary else CROWDED.get(fixture.name, 8)
    asked = Counter(rule.partition("/")[0] for rule in fixture.expected().review)
    assert max(asked["cirsoc-804"], asked["usac-1997"]) <= limit


def embedment_with_flow(head, gradient):
    """A cut of 4 m in sand of 36°, by slices of 1 mm. The water in front is at the floor, and flows up."""
    ka, water, moment, shear = math.tan(math.radians(27)) ** 2, 9.80665, 0.0, 0.0
    for z in (millimetres / 1000 + 0.0005 for millimetres in range(30000)):
        wet, below = max(z - 4 + head, 0), max(z - 4, 0)
        excess = water * min(gradient * below, head)
        active = ka * (18 * (z - wet) + (20 - water) * wet)
        shear += (1.5 * active + water * (wet - below) - excess - 0.75 * ((20 - water) * below - excess) / ka) / 1000
        moment += shear / 1000
        if moment < 0:
            return 1.2 * below
    raise AssertionError("no balance")


@pytest.mark.parametrize(("margin", "status"), [(1.005, "pass"), (0.995, "review")])
def test_upward_flow_takes_passive_resistance(margin, status):
    needed = 10.0
    for _ in range(5):  # all the head is lost along the embedment
        needed = embedment_with_flow(1, 1 / needed)
    assert needed > 1.03 * embedment_with_flow(1, 0)
    sand = {
        "kind": "granular",
        "unit_weight": "18 kN/m3",
        "saturated_unit_weight": "20 kN/m3",
        "friction_angle": "36 deg",
    }
    tree = fixture_tree("cirsoc-804/sheet-pile-pass") | {
        "geometry": {"height": "4 m", "embedment": f"{margin * needed:.4f} m"},
        "vertical_elements": {"kind": "sheet_pile", "nominal_moment": "2000 kN*m/m"},
        "ground": {"water_table": "3 m", "strata": [sand]},
        "site": {"disturbance_depth": "0 m", "firm_in_front": "true"},
    }
    del tree["loads"]
    report = checked(tree)
    assert [finding.status for finding in findings(report, "11.8.4.1/embedment")] == ["pass"]
    assert [finding.status for finding in findings(report, "seepage")] == [status]
