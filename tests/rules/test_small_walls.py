"""Walls under the USAC guide: impossible inputs, and the same wall written in other ways."""

import pytest

import plomada
from support import checked, findings, fixture_tree


def wall(name):
    return fixture_tree(f"usac-1997/{name}")


def utilizations(tree):
    return {finding.rule.id: finding.utilization for finding in checked(tree).findings if finding.utilization}


@pytest.mark.parametrize(
    ("name", "path", "written", "place", "cause"),
    [
        ("gabion-pass", ("geometry", "height"), "3.5 m", "geometry.height", "courses give 3 m"),
        ("gabion-pass", ("geometry", "base_width"), "2 m", "geometry.base_width", "courses give 2.5 m"),
        ("gabion-pass", ("gabions", "courses", 0, "setback"), "0.5 m", "setback", "the first course is the lowest"),
        ("gabion-pass", ("gabions", "courses", 2, "setback"), "2 m", "gabions.courses", "outside the one below"),
        ("cantilever-pass", ("rebar", "toe", "cover_to_centre"), "50 cm", "rebar.toe", "less than the thickness"),
        ("cantilever-pass", ("rebar", "stem", "cover_to_centre"), "45 cm", "rebar.stem", "less than the thickness"),
        ("block-pass", ("masonry", "system"), "gravity", "masonry.columns", "only in a cantilever wall"),
        ("block-pass", ("masonry", "columns", "bars"), "No. 4 @ 20 cm", "columns.bars", "not their spacing"),
        ("block-pass", ("masonry", "columns", "width"), "1.5 m", "columns.width", "under the spacing"),
        ("block-pass", ("masonry", "bond_beams", "cover_to_centre"), "11 cm", "bond_beams", "does not fit"),
        ("block-fail", ("masonry", "face_shell"), "11 cm", "masonry.face_shell", "do not fit"),
        ("anchored-sheet-pile-pass", ("deadman", "height"), "4 m", "deadman.height", "taller than it is deep"),
    ],
)
def test_an_impossible_wall_is_refused_at_its_place(name, path, written, place, cause):
    block = tree = wall(name)
    for step in path[:-1]:
        block = block[step]
    block[path[-1]] = written
    with pytest.raises(plomada.InputError) as refused:
        checked(tree)
    message = " ".join(problem.describe("en") for problem in refused.value.problems)
    assert place in message
    assert cause in message


def test_the_guides_bearing_value_is_never_assumed():
    tree = wall("gravity-guide")
    del tree["soils"]["foundation"]["allowable_bearing"]
    # A third of 0.8 × 14.72 + 0.8 × 1.685 × 16.72 t/m², on the effective width, and not the guide's 15 t/m².
    (bearing,) = findings(checked(tree), "2.1/bearing")
    assert bearing.limit.data == pytest.approx(11.44 * 9806.65, rel=0.005)
    del tree["soils"]["foundation"]["friction_angle"]
    report = checked(tree)
    (bearing,) = findings(report, "2.1/bearing")
    assert [name.path for name in bearing.missing] == ["soils.foundation.allowable_bearing"]
    assert bearing.status == "missing"


def test_a_polygon_gives_what_its_dimensions_give():
    plain, drawn = wall("masonry-pass"), wall("masonry-pass")
    corners = [(0, 0), (1.4, 0), (1.4, 0.25), (0.65, 0.25), (0.65, 2.2), (0.45, 2.2), (0.45, 0.25), (0, 0.25)]
    for key in ("toe_length", "stem_top", "stem_base"):
        del drawn["geometry"][key]
    drawn["geometry"]["polygon"] = [[f"{x} m", f"{y} m"] for x, y in corners]
    assert utilizations(drawn) == pytest.approx(utilizations(plain))


@pytest.mark.parametrize("name", ["cantilever-fail", "gabion-pass", "sheet-pile-pass", "anchored-sheet-pile-pass"])
def test_strata_give_what_soils_by_role_give(name):
    by_role, layered = wall(name), wall(name)
    for tree in (by_role, layered):
        tree["soils"]["retained"] = tree["soils"]["foundation"] | {"saturated_unit_weight": "2000 kg/m3"}
        tree["soils"]["foundation"] = tree["soils"]["retained"]
    soil = layered.pop("soils")["retained"]
    layered["ground"] = {
        "strata": [soil | {"top_depth": "0 m", "bottom_depth": "1.3 m"}, soil | {"top_depth": "1.3 m"}]
    }
    assert utilizations(layered) == pytest.approx(utilizations(by_role))


@pytest.mark.parametrize("name", ["sheet-pile-pass", "anchored-sheet-pile-pass"])
def test_a_line_load_beside_sheet_piles_is_calculated(name):
    tree = wall(name)
    tree["loads"]["line_loads"] = [{"kind": "permanent", "vertical": "30 kN/m", "distance": "1 m"}]
    rule = "usac-1997/1.4/sheet-pile-embedment"
    assert utilizations(tree)[rule] > utilizations(wall(name))[rule]


@pytest.mark.parametrize(("written", "decimal"), [("0.30", "point"), ("0,3", "comma"), (0.3, "comma")])
def test_a_porosity_typed_as_a_fraction_is_read_so_and_says_it(written, decimal):
    report = checked({"type": "gabion", "decimal": decimal, "gabions": {"porosity": written}}, standards=["usac-1997"])
    assert report.submission.design.gabions.porosity == pytest.approx(0.30)
    (reading,) = findings(report, "values/fraction")
    assert reading.status == "warning"
    assert reading.reason.en.endswith("is read as 30 %")


@pytest.mark.parametrize("written", ["30", "0.05", "0.9", "0"])
def test_no_other_bare_number_is_guessed_to_be_a_percentage(written):
    tree = wall("gabion-pass")
    tree["gabions"]["porosity"] = written
    with pytest.raises(plomada.InputError) as refused:
        checked(tree)
    assert "the unit is missing" in refused.value.problems[0].cause.en


def test_leaving_out_a_low_allowable_pressure_does_not_earn_a_silent_pass():
    tree = wall("masonry-pass")
    tree["soils"]["foundation"]["allowable_bearing"] = "3 t/m2"
    assert findings(checked(tree), "2.1/bearing")[0].status == "fail"
    del tree["soils"]["foundation"]["allowable_bearing"]
    assert findings(checked(tree), "2.1/unstated-bearing-value")[0].status == "review"


@pytest.mark.parametrize(("surcharge", "status"), [("0.2 t/m2", "pass"), ("3 t/m2", "error")])
def test_no_stated_friction_holds_a_wall_that_the_soil_lets_slide(surcharge, status):
    """Under 3 t/m², 3.22 t/m push. With 3.90 t/m of weight and 0.94 of passive thrust, tan 32° gives 1.05."""
    tree = wall("masonry-pass")
    tree["soils"]["foundation"]["base_friction"] = "1.05"
    tree["loads"]["live_surcharge"] = surcharge
    assert findings(checked(tree), "2.1/sliding")[0].status == status


def test_columns_take_only_what_the_bars_in_the_cells_do_not():
    """The bars resist 1 / 3.441 of the moment, so a column has 0.7094 of the shear that it would have alone."""
    tree = wall("block-fail")
    tree["masonry"]["columns"] = wall("block-pass")["masonry"]["columns"]
    assert utilizations(tree)["usac-1997/5/column-shear"] == pytest.approx(0.7094 * 0.3472, rel=0.002)
    assert checked(tree).verdict == "needs_review"


def test_light_columns_do_not_fail_a_wall_whose_bars_are_enough():
    tree = wall("masonry-pass")
    light = {"spacing": "3 m", "width": "0.15 m", "bars": "2 No. 3", "cover_to_centre": "4 cm"}
    tree["masonry"] |= {"grouting": "full", "columns": light}
    assert checked(tree).verdict == "needs_review"
