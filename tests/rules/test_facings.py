"""Gabions, polymer strips, blocks and panels in reinforced soil, against calculations written out here."""

import math
from itertools import pairwise

import pytest

from plomada import InputError
from support import checked, findings, fixture_tree

PHI = math.radians(34)
KA = math.tan(math.pi / 4 - PHI / 2) ** 2


def utilizations(report, rule):
    return [finding.utilization for finding in findings(report, rule)]


def coherent_stress(z, q):
    """The gabion fixtures' block of 4.5 m above depth z, over its effective width; the soil behind has ka = 1/3."""
    weight = (19 * z + q) * 4.5
    moment = 18 * z**3 / 18 + q * z**2 / 6
    return weight / (4.5 - 2 * moment / weight)


def strips(tree):
    """Each layer's depth, coverage, and the heights that it holds above and below."""
    rows = [[float(layer[key].split()[0]) for key in ("depth", "spacing")] for layer in tree["layers"]]
    depths = [z for z, _ in rows]
    edges = [0, *((upper + lower) / 2 for upper, lower in pairwise(depths)), 4.5]
    return [(z, 0.09 / spacing, z - edges[n], edges[n + 1] - z) for n, (z, spacing) in enumerate(rows)]


@pytest.mark.parametrize(("name", "basket"), [("pass", 1.0), ("fail", 0.5)])
def test_polymer_strips_behind_gabions(name, basket):
    tree = fixture_tree(f"cirsoc-804/mse-gabions-{name}")
    rupture, connection, pullout, shear = [], [], [], []
    for z, coverage, above, below in strips(tree):
        pressure = 1.35 * KA * coherent_stress(z, 12)
        load, ultimate = pressure * (above + below), 50 / 0.09
        long_term = ultimate / (1.1 * 1.4 * 1.15)
        rupture.append(load / (0.9 * long_term * coverage))
        connection.append(load / (0.9 * min(ultimate * (0.3 + 0.3 * 17 * z / 80) / 1.15, long_term) * coverage))
        grip = 0.9 * 0.8 * 19 * z * 2 * coverage * (4.5 - (4.5 - z) * math.sqrt(KA))
        pullout.append(1.35 * KA * coherent_stress(z, 0) * (above + below) / grip)
        shear.append(pressure * max(above, below) / (0.9 * 0.9 * 17 * z * basket * math.tan(math.radians(35))))
    report = checked(tree)
    assert utilizations(report, "11.10.6.4.1/rupture") == pytest.approx(rupture, rel=0.002)
    assert utilizations(report, "11.10.6.4.1/connection") == pytest.approx(connection, rel=0.002)
    assert utilizations(report, "11.10.6.3.2/pullout") == pytest.approx(pullout, rel=0.002)
    assert utilizations(report, "polymer-strips") == pytest.approx([max(rupture)], rel=0.002)
    assert utilizations(report, "block-stability") == pytest.approx([max(shear)], rel=0.002)


def test_a_strip_has_no_default_pullout_factors():
    tree = fixture_tree("cirsoc-804/mse-gabions-pass")
    del tree["reinforcements"]["F1"]["pullout_factor"]
    assert {finding.status for finding in findings(checked(tree), "11.10.6.3.2/pullout")} == {"missing"}


@pytest.mark.parametrize("change", [{"ultimate_strength": "500 kN/m"}, {"kind": "geogrid"}])
def test_the_strength_of_one_strip_is_for_strips_and_is_given_once(change):
    tree = fixture_tree("cirsoc-804/mse-gabions-pass")
    tree["reinforcements"]["F1"] |= change
    with pytest.raises(InputError, match="strip_strength"):
        checked(tree)


def wedge_thrust(height, kh):
    """The greatest of many trial wedges behind a vertical back, with a friction of two thirds of φ."""
    angles = [math.radians(tenths / 10) for tenths in range(200, 890)]
    return max(
        19 * height**2 / 2 / math.tan(a) * (math.sin(a - PHI) + kh * math.cos(a - PHI)) / math.cos(a - 5 / 3 * PHI)
        for a in angles
    )


@pytest.mark.parametrize(("height", "status"), [(0.3, "pass"), (0.7, "fail")])
def test_top_blocks_in_an_earthquake(height, status):
    tree = fixture_tree("cirsoc-804/mse-blocks-pass")
    tree["layers"][0]["depth"] = f"{height} m"
    weight, delta = 21 * 0.3 * height, 2 / 3 * PHI
    arm = max(math.cos(delta) * height / 2 - math.sin(delta) * 0.3, 0)
    tipping = 0.22 * weight * height / 2 + wedge_thrust(height, 0.22) * arm
    [finding] = findings(checked(tree), "top-blocks")
    assert (finding.status, finding.utilization) == (status, pytest.approx(tipping / (weight * 0.15), rel=0.002))


@pytest.mark.parametrize(("diameter", "status"), [(10, "pass"), (6, "fail")])
def test_a_panel_is_checked_from_its_bars(diameter, status):
    tree = fixture_tree("cirsoc-804/mse-steel-pass")
    tree["facing"] |= {"earth_cover": "55 mm", "reinforcement": f"Ø{diameter} c/20 cm"}
    tree["materials"] = {"concrete": "H-30", "steel": "ADN 420"}
    moment = 1.35 * 1.2 * KA * (19 * 8.625 + 12) * 0.375**2 / 2
    tension = math.pi * diameter**2 / 4 / 200 * 420  # kN/m
    resistance = 0.9 * tension * (140 - 55 - 1.5 * diameter - tension / (0.85 * 30) / 2) / 1000
    [finding] = findings(checked(tree), "rigid-facing")
    assert (finding.status, finding.evidence) == (status, "computed")
    assert finding.utilization == pytest.approx(moment / resistance, rel=0.002)
