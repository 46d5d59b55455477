"""Members from their bars, in whole designs. The resistances are from separate calculations, shown beside each."""

import pytest

import plomada
from support import checked, findings, fixture_tree

MATERIALS = {"concrete": {"unit_weight": "24 kN/m3", "strength": "H-25 / A2"}, "steel": "ADN 420"}
HUGE = {"moment": "9000 kN*m/m", "shear": "9000 kN/m"}


def slab(main, cover="60 mm", **others):
    return {"cover_to_centre": cover, "main": main, **others}


def drawn(name, **blocks):
    """A fixture with materials and these blocks in place of its submitted resistances."""
    tree = fixture_tree(f"cirsoc-804/{name}")
    tree.pop("resistances", None)
    return tree | {"materials": MATERIALS} | blocks


def limits(report, rule):
    return [finding.limit.data / 1e3 for finding in findings(report, rule) if finding.limit]


def statuses(report, rule):
    return [finding.status for finding in findings(report, rule)]


@pytest.mark.parametrize("concrete", [MATERIALS["concrete"], {"unit_weight": "24 kN/m3"}])
def test_no_submitted_resistance_saves_a_stem_with_too_few_bars(concrete):
    tree = drawn("cantilever-pass", rebar={"stem": slab("Ø8 c/30 cm")}, materials=MATERIALS | {"concrete": concrete})
    report = checked(tree | {"resistances": dict.fromkeys(("stem", "toe", "heel"), HUGE)})
    assert statuses(report, "11.6.4/moment")[0] == "fail"
    assert limits(report, "11.6.4/moment")[0] == pytest.approx(34.1, rel=0.003)  # 0.9 × 70.37 × 0.538


def test_a_thin_stem_cannot_hold_what_is_submitted_for_it():
    tree = fixture_tree("cirsoc-804/cantilever-pass")
    tree["geometry"] |= {"stem_top": "0.12 m", "stem_base": "0.12 m"}
    assert statuses(checked(tree), "11.6.4/moment")[0] == "fail"


def test_a_wall_with_neither_bars_nor_resistances_is_asked_for_its_bars():
    stem = findings(checked(drawn("cantilever-pass")), "11.6.4/moment")[0]
    assert stem.status == "missing"
    assert "rebar.stem.cover_to_centre" in {name.path for name in stem.missing}


def test_a_counterfort_wall_needs_no_submitted_resistance():
    rebar = {
        "stem": slab("Ø16 c/15 cm", front="Ø12 c/12 cm", secondary="Ø12 c/12 cm", front_vertical="Ø12 c/20 cm"),
        "toe": slab("Ø25 c/12 cm", "90 mm"),
        "heel": slab("Ø25 c/10 cm", "65 mm", bottom="Ø20 c/15 cm"),
        "counterfort": {
            "cover_to_centre": "10 cm",
            "main": ["6 Ø25"],
            "stirrups": "Ø12 c/15 cm",
            "hangers": "Ø16 c/15 cm",
        },
        "key": slab("Ø16 c/15 cm", "85 mm"),
    }
    report = checked(drawn("counterfort-pass", rebar=rebar))
    assert {f.status for f in report.findings if f.rule.clause == "11.6.4"} <= {"pass", "review", "not_applicable"}
    assert statuses(report, "11.6.4/structural-design") == statuses(report, "shrinkage-steel") == ["not_applicable"]
    # d = 4.6 × cos 30.50° − 0.1 = 3.864 m; T = 1237 kN and a = 29.1 mm on a flange of 2 m.
    assert limits(report, "11.6.4/counterfort-moment") == pytest.approx([4285], rel=0.002)
    assert limits(report, "11.6.4/span-moment")[0] == pytest.approx(82.18, rel=0.002)  # 0.9 × 395.8 × (240 − 9.31)
    assert limits(report, "11.6.4/key-moment") == pytest.approx([254.2], rel=0.002)  # 0.9 × 563.0 × (515 − 13.25)


def test_a_pier_counts_its_axial_load_and_the_length_of_its_shaft():
    rebar = {
        "stem": slab("Ø25 c/15 cm", "70 mm"),
        "toe": slab("Ø25 c/15 cm", "90 mm"),
        "heel": slab("Ø25 c/15 cm", "90 mm"),
    }
    report = checked(drawn("pier-pass", rebar=rebar))
    assert set(statuses(report, "11.7.1/moment") + statuses(report, "11.7.1/seismic-shear")) == {"pass"}
    # In the earthquake the shaft carries 320 + 40 + 0.6 × 24 × 1.2 × 7.8 = 494.8 kN/m; by a sum over fibres.
    assert limits(report, "11.7.1/seismic-moment")[0] == pytest.approx(1166.9, rel=0.002)


def test_a_gravity_wall_is_plain_concrete():
    report = checked(drawn("gravity-pass", materials={"concrete": {"unit_weight": "23 kN/m3", "strength": "H-15"}}))
    assert statuses(report, "11.6.4/moment") == ["pass"]
    assert limits(report, "11.6.4/shear") == pytest.approx([613.5], rel=0.002)  # 0.6 × 0.11 × √15 × 2400


def test_bored_piles_and_their_facing_need_no_submitted_resistance():
    tree = drawn("soldier-piles-pass")
    tree["vertical_elements"] |= {"bars": "12 Ø25", "cover_to_centre": "90 mm", "stirrups": "Ø10 c/15 cm"}
    tree["facing"] = {"kind": "shotcrete", "thickness": "20 cm", "support": "simple", "effective_depth": "8 cm"}
    tree["facing"]["reinforcement"] = {"area": "1 cm2", "spacing": "20 cm"}
    submitted = checked(tree)
    del tree["vertical_elements"]["pile_nominal_moment"], tree["vertical_elements"]["pile_shear_resistance"]
    for report in (submitted, checked(tree)):
        assert limits(report, "11.8.5.1/flexure") == pytest.approx([0.9 * 460.55 / 2], rel=0.002)  # by fibres
        assert limits(report, "11.8.5.2/facing-flexure") == pytest.approx([21.746], rel=0.002)  # 0.9 × 210 × 115.06
        assert "missing" not in statuses(report, "11.8.5.1/shear") + statuses(report, "11.8.5.2/facing-shear")


@pytest.mark.parametrize(
    ("name", "block", "keys", "cause"),
    [
        ("cantilever-pass", "rebar", {"stem": {"cutoffs": [{"height": "5.4 m"}]}}, "below the top"),
        ("cantilever-pass", "rebar", {"stem": {"cutoffs": [{"height": "3 m"}, {"height": "2 m"}]}}, "above the one"),
        ("counterfort-pass", "rebar", {"key": {"cover_to_centre": "60 cm"}}, "less than the thickness"),
        ("soldier-piles-pass", "vertical_elements", {"cover_to_centre": "30 cm"}, "does not fit"),
        ("soldier-piles-pass", "vertical_elements", {"bars": "Ø25 c/15 cm"}, "number of bars"),
    ],
)
def test_bars_that_cannot_be_placed_are_refused(name, block, keys, cause):
    tree = drawn(name)
    tree[block] = tree.get(block, {}) | keys
    with pytest.raises(plomada.InputError, match=cause):
        checked(tree)


def test_the_guide_fails_a_stem_whose_bars_stop_too_low():
    tree = fixture_tree("usac-1997/cantilever-pass")
    assert set(statuses(checked(tree), "3/upper-stem-steel")) == {"pass"}
    tree["rebar"]["stem"]["cutoffs"] = [{"height": "0.8 m", "remaining": "No. 4 @ 30 cm"}]
    assert statuses(checked(tree), "3/upper-stem-steel")[0] == "fail"


def test_the_strips_above_a_change_of_bars_between_counterforts_take_their_own_pressure():
    stem = slab("Ø16 c/15 cm", cutoffs=[{"height": "2 m", "remaining": "Ø12 c/15 cm"}])
    tree = drawn("cantilever-pass", type="counterfort", rebar={"stem": stem})
    tree["geometry"] |= {
        "stem_top": "0.3 m",
        "stem_base": "0.3 m",
        "counterforts": {"thickness": "0.3 m", "spacing": "3 m"},
    }
    (strip,) = findings(checked(tree), "11.6.4/upper-moment")
    # 0.3073 × (1.5 × 18 × 3.425 + 1.75 × 12) × 3² / 10, against 0.9 × 316.7 × (240 − 7.45).
    assert (strip.actual.data, strip.limit.data) == pytest.approx((31.38e3, 66.28e3), rel=0.002)


def test_a_stepped_gravity_wall_is_checked_at_its_thin_top():
    tree = drawn("gravity-pass")
    tree["geometry"]["polygon"][-1] = ["0.95 m", "4 m"]
    tree["geometry"]["polygon"] += [["0.95 m", "2.5 m"], ["0 m", "2.5 m"]]
    report = checked(tree)
    assert statuses(report, "11.6.4/moment") == ["pass"]
    assert statuses(report, "11.6.4/upper-moment") == ["pass", "fail"]


def sway(tree):
    (found,) = [f for f in checked(tree).findings if f.rule.id.endswith(("/displacement", "/displacement-limit"))]
    return found


def bored_piles():
    tree = fixture_tree("cirsoc-804/soldier-piles-drawing-pass")
    sand = {"kind": "granular", "unit_weight": "18 kN/m3", "friction_angle": "30 deg", "spt_blows": "20"}
    tree |= {"soils": {"retained": sand, "foundation": sand}, "loads": {}, "site": {"firm_in_front": "true"}}
    tree["geometry"] = {"height": "5 m", "embedment": "8 m"}
    tree["vertical_elements"] |= {"kind": "tangent_piles", "spacing": "0.8 m"}
    return tree


def test_a_cantilever_sways_as_a_cracked_beam_fixed_at_a_quarter_of_its_embedment():
    """A sum over fibres gives 154.9 MN·m² a pile, and the sway is 6 kPa/m × (7 m)⁵ / 30 EI."""
    found = sway(bored_piles())
    assert (found.status, found.evidence) == ("pass", "computed")
    assert found.actual.data == pytest.approx(0.01736, rel=0.003)


def test_no_typed_displacement_saves_a_cantilever_that_is_far_too_slender():
    tree = bored_piles() | {"results": {"displacement": "10 mm"}}
    tree["vertical_elements"] |= {"width": "0.4 m", "spacing": "0.4 m", "bars": "8 Ø20"}
    assert sway(tree).status == "error"


def test_a_steel_sheet_pile_sways_by_its_inertia():
    tree = fixture_tree("usac-1997/sheet-pile-pass")
    tree["service"]["allowable_displacement"] = "25 mm"
    for soil in tree["soils"].values():
        soil["spt_blows"] = "20"
    assert sway(tree).status == "not_applicable"
    tree["vertical_elements"]["inertia"] = "500 cm4/m"
    assert sway(tree).status == "fail"
    tree["vertical_elements"]["inertia"] = "50000 cm4/m"
    assert sway(tree).status == "pass"
