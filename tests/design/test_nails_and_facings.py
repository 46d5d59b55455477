"""Nails, facings and test records that cannot exist are refused at their place."""

import pytest

import plomada
from tests.support import checked, fixture_tree


@pytest.mark.parametrize(
    ("fixture", "path", "written", "place"),
    [
        ("nails", "nails.6.depth", "14.5 m", "nails[7].depth"),
        ("nails", "nails.1.depth", "100 cm", "nails[2].depth"),
        ("nails", "nails.0.bar", "No. 66", "nails[1].bar.size"),
        ("nails", "nail_works.count", "6", "nail_works.proof_tests"),
        ("nails", "nail_tests.0.row", "8", "nail_tests[1].row"),
        ("nails", "nail_tests.0.alignment_load", "15 t", "nail_tests[1].alignment_load"),
        ("nails", "facing.thickness", "12 cm", "facing.earth_cover"),
        ("nails", "facing.effective_depth", "13 cm", "facing.effective_depth"),
        ("nails", "facing.steel_area", "9 cm2/m", "facing.steel_area"),
        ("nails", "facing.earth_face_bars", "No.4@20cm", "facing.earth_face_bars"),
        ("nails", "facing.reinforcement", "3 No.4@25cm", "facing.reinforcement"),
        ("nails", "facing.reinforcement", "No.4@50", "facing.reinforcement"),
        ("nails", "facing.plate.nut_width", "20 cm", "facing.plate.nut_width"),
        ("anchors", "facing.strip_height", "0.39 m", "facing.strip_height"),
        ("anchors", "anchor_works.acceptance_tests", "52", "anchor_works.acceptance_tests"),
        ("anchors", "anchor_tests.1.row", "4", "anchor_tests[2].row"),
    ],
)
def test_an_impossible_input_is_refused(fixture, path, written, place):
    block = tree = fixture_tree(f"amsig/{fixture}-pass")
    *parents, key = path.split(".")
    for parent in parents:
        block = block[int(parent) if parent.isdigit() else parent]
    block[key] = written
    with pytest.raises(plomada.InputError) as refusal:
        checked(tree)
    assert [problem.field for problem in refusal.value.problems] == [place]
