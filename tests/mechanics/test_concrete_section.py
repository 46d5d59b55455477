"""Strain compatibility, against a separate sum over 40 000 fibres and against statics."""

import pytest

from plomada.mechanics.concrete_section import (
    FactorCurve,
    SteelLayer,
    StressLaws,
    compressed_strip,
    cracked_round,
    round_section,
    tee_modulus,
)

H25 = StressLaws(0.85 * 25e6, 0.85, 0.003, 200e9)
H30 = StressLaws(0.85 * 30e6, 0.85 - 0.05 * 2 / 7, 0.003, 200e9)
CURVE = FactorCurve(0.002, 0.75, 0.005, 0.9)
FACES = [SteelLayer(depth, 20e-4, 420e6) for depth in (0.06, 0.54)]


@pytest.mark.parametrize(
    ("load", "axis", "moment"), [(1000e3, 0.08882, 635.0e3 / 0.9), (8600e3, 0.5855, 532.5e3 / 0.75)]
)
def test_a_compressed_strip_on_each_side_of_the_balanced_point(load, axis, moment):
    strength = compressed_strip(FACES, 0.6, load, H25, CURVE)
    assert (strength.axis, strength.nominal_moment) == pytest.approx((axis, moment), rel=1e-3)


def test_a_crushed_strip_has_no_moment_left():
    assert compressed_strip(FACES, 0.6, 20_000e3, H25, CURVE).nominal_moment == pytest.approx(0, abs=1)


@pytest.mark.parametrize(("diameter", "count", "laws", "moment"), [(0.6, 12, H25, 460.55e3), (0.8, 5, H30, 336.12e3)])
def test_a_round_pile_with_its_cage_turned_the_weaker_way(diameter, count, laws, moment):
    strength = round_section(diameter, diameter - 0.18, count, 490.87e-6, 420e6, laws)
    assert strength.nominal_moment == pytest.approx(moment, rel=1e-3)


def test_a_tee_with_no_overhang_is_a_rectangle():
    assert tee_modulus(0.3, 2, 0.3, 0.25) == pytest.approx(0.3 * 2**2 / 6)


def test_a_cracked_round_section_is_that_of_a_sum_over_fibres():
    """12 Ø25 on a circle of 420 mm in 600 mm, with n = 8.511."""
    section = cracked_round(0.6, 0.42, 58.905e-4, 8.511)
    assert section == pytest.approx((2.7929e-4, 8.6157e-4), rel=1e-3)
