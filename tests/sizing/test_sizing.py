"""What sizing finds, and what it must never do to find it."""

from itertools import product

import pytest

import plomada
from plomada import resources
from plomada.design.inputs.editing import leaves
from plomada.design.inputs.names import design_shape, input_name
from plomada.sizing import search
from support import checked, figures_of, findings, fixture_tree
from toy import rule, toy_standard, wall

EXAMPLES = resources.FIXTURES.parent / "examples"
FOOTING = {
    "height": "3 m",
    "embedment": "0.5 m",
    "base_width": "1.5 m",
    "base_thickness": "0.3 m",
    "toe_length": "0.4 m",
    "stem_top": "0.3 m",
    "stem_base": "0.3 m",
}


def size(tree, **options):
    return plomada.size(tree, **options).designs[0]


def toy(folder, *rules, lock=(), **blocks):
    return size(wall(**{"geometry": FOOTING} | blocks), rules=toy_standard(folder, *rules), lock=lock)


def changes(sized):
    return {change.input.path: change.new for change in sized.changes}


def causes(sized):
    return {own.finding.rule.id.rpartition("/")[2]: own.cause for own in sized.unmended}


def inputs(report):
    return {place: value for place, _, value in leaves(design_shape(), report.submission.design)}


def test_a_wall_that_must_weigh_three_times_its_thrust_gets_just_that_width():
    # Rankine: 18 × 2.2² / 6 = 14.52 kN/m. Three times that, over 23 × 2.2, is 0.861 m: the next step is 0.9 m.
    section = dict.fromkeys(("base_width", "stem_top", "stem_base"), "0.5 m")
    tree = {
        "type": "gravity",
        "geometry": {"height": "2.2 m", "base_thickness": "0 m", "toe_length": "0 m", **section},
        "materials": {"concrete": {"unit_weight": "23 kN/m3"}},
        "soils": {"retained": {"unit_weight": "18 kN/m3", "friction_angle": "30 deg"}},
    }
    sized = size(tree, rules=EXAMPLES / "garden-walls")
    assert changes(sized) == {f"geometry.{key}": "0.9 m" for key in section}
    concrete = sized.quantities[0]
    assert (concrete.material, concrete.old, concrete.new) == ("concrete", pytest.approx(1.1), pytest.approx(1.98))


@pytest.mark.parametrize(("stiffness", "ballast"), [(1.9, 1.0), (2.6, 2.4), (1.2, 2.9)])
def test_it_finds_the_optimum_of_coupled_rules(tmp_path, stiffness, ballast):
    """Widening the base mends the first rule and breaks the second. Every buildable section is tried here."""
    rules = (
        rule(f"geometry.base_width^2 * geometry.base_thickness >= {stiffness} m3", "stiffness"),
        rule("geometry.base_width <= 6 * geometry.base_thickness + 2 * geometry.stem_base", "slenderness"),
        rule(f"geometry.base_width + 2 * geometry.stem_base >= {ballast} m", "ballast"),
    )

    def weight(width, slab, stem):
        return width * slab + stem * (3 - slab) + 0.1 * width * 0.5  # the excavation counts a tenth

    grid = product(*([n / 20 for n in range(start, end)] for start, end in ((30, 90), (6, 19), (6, 19))))
    passing = (
        weight(b, t, s)
        for b, t, s in grid
        if b * b * t >= stiffness - 1e-9 and b <= 6 * t + 2 * s + 1e-9 and b + 2 * s >= ballast - 1e-9
    )
    sized = toy(tmp_path, *rules)
    found = figures_of(sized.design["geometry"])
    assert sized.after.verdict == "complies"
    assert weight(found["base_width"], found["base_thickness"], found["stem_base"]) == pytest.approx(min(passing))


@pytest.mark.parametrize(
    ("name", "changed", "left"),
    [
        ("usac-1997/gravity-fail", "geometry.stem_base", {}),
        ("usac-1997/gabion-fail", "gabions.courses[1].width", {"mesh-protection": "not_a_size"}),
        ("usac-1997/block-fail", "rebar.stem.main", {}),
        ("usac-1997/cantilever-fail", "geometry.base_width", {}),
        ("usac-1997/counterfort-fail", "rebar.counterfort.hangers", {}),
        ("cirsoc-804/basement-fail", "rebar.stem.front_vertical", {}),
        ("cirsoc-804/pier-piles-fail", "piles.rows[1].spacing", {}),
        ("cirsoc-804/sheet-pile-fail", "geometry.embedment", {"flexure": "declared"}),
        ("cirsoc-804/anchored-deadman-fail", "deadman.distance", {}),
        ("cirsoc-804/propped-fail", "props[2].spacing", {}),
        ("cirsoc-804/modular-blocks-fail", "modular.modules[4].width", {}),
        ("cirsoc-804/mse-blocks-fail", "layers.*.depth", {"shear-devices": "not_a_size"}),
        ("amsig/benched-fail", "second_facing.reinforcement", {"slot-safety": "not_a_size"}),
        ("amsig/slope-fail", None, {"static-safety": "not_a_size"}),
    ],
)
def test_each_kind_of_wall_is_mended_with_nothing_else_touched(first_answer, name, changed, left):
    sized = size(fixture_tree(name))
    assert changed in changes(sized) if changed else not sized.changes
    assert causes(sized) == left
    again = checked(sized.design)
    assert {
        own.rule.id.rpartition("/")[2] for own in again.findings if own.status in ("fail", "error", "missing")
    } == set(left)
    old, new = inputs(sized.before), inputs(again)
    fixed = ("soils", "ground", "water", "loads", "seismic", "site", "service", "materials", "results", "resistances")
    for place, value in old.items():
        note = input_name(place).note
        if place[0] in fixed or (note and note.is_result) or str(place[-1]).endswith("_load"):
            assert new[place] == value, place
    assert new["geometry", "height"] == old["geometry", "height"]


def test_a_design_that_passes_is_left_alone():
    tree = fixture_tree("usac-1997/gravity-pass")
    sizing = plomada.size(tree)
    assert (sizing.designs[0].design, sizing.designs[0].redo, sizing.exit_status()) == (tree, [], 0)


def test_an_overlay_is_met_by_founding_deeper_and_not_by_retaining_less(first_answer):
    tree = fixture_tree("usac-1997/gravity-fail")
    tree["geometry"]["embedment"] = "0.4 m"
    sized = size(tree, rules=EXAMPLES / "municipality")
    old, new = figures_of(tree["geometry"]), figures_of(sized.design["geometry"])
    assert (new["embedment"], new["height"]) == (0.6, pytest.approx(old["height"] + 0.2))
    assert not sized.unmended
    assert findings(sized.after, "1.4/overturning")[0].limit.data == 2.0


def test_gabions_are_founded_deeper_by_a_course_and_no_course_juts_out(first_answer):
    sized = size(fixture_tree("usac-1997/gabion-fail"), rules=EXAMPLES / "municipality")
    courses = [figures_of(own) for own in sized.design["gabions"]["courses"]]
    assert [own["height"] for own in courses] == [0.5, 1, 1, 1, 1]
    assert figures_of(sized.design["geometry"]) == {"height": 4.5, "embedment": 0.8, "backslope": 10}
    widths = [own["width"] for own in courses]
    assert all(own % 0.5 == 0 for own in widths)
    assert all(0 <= lower - upper <= 1 for lower, upper in zip(widths, widths[1:], strict=False))  # noqa: RUF007
    assert causes(sized) == {"mesh-protection": "not_a_size"}


def test_a_polygon_is_stretched(tmp_path):
    points = [["0 m", "0 m"], ["1.2 m", "0 m"], ["0.4 m", "3 m"], ["0 m", "3 m"]]
    widest = rule("max(p.x for p in geometry.polygon) >= 1.52 m")
    sized = toy(tmp_path, widest, geometry={"polygon": points})
    assert sized.design["geometry"]["polygon"] == [points[0], ["1.55 m", "0 m"], *points[2:]]


def test_the_bridge_stays_on_its_stem_and_at_its_level(tmp_path):
    rules = rule("geometry.toe_length >= 1.4 m", "toe"), rule("geometry.embedment >= 0.8 m", "depth")
    bridge = {"dead": "100 kN/m", "bearing_offset": "0.55 m", "bearing_height": "3 m"}
    sized = toy(tmp_path, *rules, superstructure=bridge)
    assert sized.design["superstructure"] == {"dead": "100 kN/m", "bearing_offset": "1.55 m", "bearing_height": "3.3 m"}


def test_nails_grow_in_half_metres_and_their_count_follows_their_spacing(tmp_path):
    rows = [{"depth": f"{z} m", "length": "4 m", "spacing": "2 m", "bar": "No. 6"} for z in (1, 2.5)]
    rules = (
        rule("min(n.length for n in nails) >= 5.2 m", "long"),
        rule("max(n.spacing for n in nails) <= 1.6 m", "near"),
    )
    sized = toy(tmp_path, *rules, type="anchored", geometry={"height": "3 m"}, nails=rows, nail_works={"count": "40"})
    assert sized.design["nails"] == [row | {"length": "5.5 m", "spacing": "1.6 m"} for row in rows]
    assert sized.design["nail_works"] == {"count": "50"}


WIDE_OR_THICK = rule("geometry.base_width + 4 * geometry.base_thickness >= 3.1 m")


@pytest.mark.parametrize(
    ("lock", "expected"),
    [
        ((), {"geometry.base_thickness": "0.4 m"}),
        ("geometry.base_thickness", {"geometry.base_width": "1.9 m"}),
        (["Geometry.Base_Thickness", "geometry.base_width"], {}),
        ("geometry", {}),
    ],
)
def test_what_is_locked_stays(tmp_path, lock, expected):
    sized = toy(tmp_path, WIDE_OR_THICK, lock=lock)
    assert changes(sized) == expected
    assert causes(sized) == ({} if expected else {"rule": "locked"})


@pytest.mark.parametrize(("lock", "main"), [("size", "No. 4 @ 20 cm"), ("spacing", "No. 7 @ 80 cm")])
def test_half_of_a_bar_may_be_locked(tmp_path, lock, main):
    """For 4.5 cm²/m, a No. 4 goes at 28 cm, which in blocks is every cell; and at 80 cm it takes a No. 7."""
    sizes = {"5": 1.98, "6": 2.85, "7": 3.88}
    area = "".join(f'{own} cm2 if rebar.stem.main.size == "{n}" else ' for n, own in sizes.items()) + "1.27 cm2"
    steel = rule(f"({area}) / rebar.stem.main.spacing >= 4.5 cm2/m")
    folder = toy_standard(tmp_path, steel)
    (folder / "standard.yaml").write_text((folder / "standard.yaml").read_text().replace("gravity", "masonry"))
    tree = wall(type="masonry", geometry=FOOTING, rebar={"stem": {"main": "No. 4 @ 80 cm"}})
    assert changes(size(tree, rules=folder, lock=f"rebar.stem.main.{lock}")) == {"rebar.stem.main": main}


def test_a_width_that_only_the_courses_give_may_be_locked(first_answer):
    sized = size(fixture_tree("usac-1997/gabion-fail"), lock="geometry.base_width")
    assert sized.design["gabions"]["courses"][0]["width"] == "1.5 m"
    assert causes(sized)["middle-third"] == "locked"


def test_a_row_may_be_locked_alone(tmp_path):
    rows = [{"depth": f"{z} m", "bond_length": "4 m"} for z in (1, 2)]
    total = rule("sum(a.bond_length for a in anchors) >= 10 m")
    sized = toy(tmp_path, total, lock="anchors[1]", type="anchored", geometry={"height": "3 m"}, anchors=rows)
    assert changes(sized) == {"anchors[2].bond_length": "6 m"}


def test_locked_depths_keep_the_layers_where_they_are(first_answer):
    tree = fixture_tree("cirsoc-804/mse-blocks-fail")
    sized = size(tree, lock=["layers.depth", "layers[].length", "geometry"])
    assert sized.design["layers"] == tree["layers"]
    assert causes(sized)["connection"] == "locked"


@pytest.mark.parametrize(
    ("lock", "said"),
    [
        ("geometry.base_widht", "did you mean 'base_width'"),
        ("geometry.height.x", "has no parts"),
        ("gabions.courses[9].width", "no such row"),
        ("", "is not a key"),
    ],
)
def test_a_lock_that_names_nothing_is_refused(lock, said):
    with pytest.raises(plomada.InputError, match=said):
        size(fixture_tree("usac-1997/gabion-fail"), lock=[lock])


@pytest.mark.parametrize(
    "escape",
    [
        rule("geometry.height <= 2 m", applies="geometry.base_width < 1.6 m"),
        rule("geometry.height <= 2 m if geometry.base_width < 1.6 m else geometry.length > 1 m"),
        rule("sqrt(1.6 - geometry.base_width / 1 m) >= 5"),
    ],
    ids=["not applicable", "missing", "error"],
)
def test_a_failure_is_not_escaped_by_losing_its_verdict(tmp_path, escape):
    """Not for its own sake, and not on the way to mending another."""
    sized = toy(tmp_path, escape, rule("geometry.base_width + geometry.base_thickness >= 2.1 m", "other"))
    assert findings(sized.after, "rule")[0].status == "fail"
    assert findings(sized.after, "other")[0].status == "pass"
    assert list(causes(sized)) == ["rule"]


def test_a_rule_that_is_met_is_never_given_for_one_that_is_not(tmp_path):
    rules = rule("geometry.base_width >= 2.5 m", "wide"), rule("geometry.base_width <= 2 m", "narrow")
    sized = toy(tmp_path, *rules)
    assert (sized.changes, causes(sized)) == ([], {"wide": "conflict"})
    assert [own.id for own in sized.unmended[0].obstacles] == ["toy/1/narrow"]


STEM = {"stem": {"moment": "30 kN*m/m"}, "toe": {"moment": "30 kN*m/m"}}
THICKER_HELPS = rule("resistances.stem.moment * geometry.stem_base >= 12 kN*m", "stem")


def test_a_member_is_not_resized_to_pass_on_the_resistance_of_the_old_one(tmp_path):
    sized = toy(tmp_path, THICKER_HELPS, resistances=STEM)
    assert (sized.changes, causes(sized)) == ([], {"stem": "declared"})


def test_such_a_pass_that_comes_by_the_way_is_not_counted(tmp_path):
    rules = toy_standard(tmp_path, THICKER_HELPS, rule("geometry.stem_base >= 0.45 m", "thick"))
    sizing = plomada.size(wall(geometry=FOOTING, resistances=STEM), rules=rules)
    sized = sizing.designs[0]
    assert (sized.after.verdict, causes(sized), sizing.exit_status()) == ("complies", {"stem": "outdated"}, 3)
    assert [own.path for own in sized.redo] == ["resistances.stem.moment"]
    assert [old.rule.id for old, _ in sized.mended] == ["toy/1/thick"]


def test_a_submitted_factor_of_safety_is_not_enough_for_the_new_wall(first_answer):
    sized = size(fixture_tree("cirsoc-804/mse-steel-fail"), lock=["layers.depth", "geometry"])
    compound = findings(sized.after, "compound-stability")[0]
    assert (compound.evidence, compound.second.ours.is_met) == ("confirmed", True)
    assert "results.compound_stability[1].static" in [own.path for own in sized.redo]


def test_a_search_that_runs_out_says_so_and_breaks_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(search, "_FOR_ALL", 0)
    sized = toy(tmp_path, WIDE_OR_THICK)
    assert (sized.changes, causes(sized)) == ([], {"rule": "unfinished"})


def test_progress_is_told(tmp_path):
    told = []
    plomada.size(wall(geometry=FOOTING), rules=toy_standard(tmp_path, WIDE_OR_THICK), progress=told.append)
    assert list(dict.fromkeys(own.stage for own in told)) == ["checking", "mending", "lightening", "verifying"]
    assert told[-1].trials > 1
