"""What would pass."""

import pytest

from plomada.api.checks import Checker
from plomada.design.inputs.editing import changed, leaves
from plomada.design.inputs.names import EVERY_ROW, design_shape
from plomada.engine.judge import Judge
from plomada.engine.runtime.evaluation import Evaluation
from plomada.reports.wording import Style
from support import checked
from tools.expectations import fixtures
from toy import ANCHORS, rule, sized, toy_standard, wall


def remedies(folder, design, *rules, style=None):
    report = checked(design, rules=toy_standard(folder, *rules, subjects=ANCHORS), remedies=True)
    return [(style or Style()).remedy(remedy).partition("(")[2] for f in report.findings for remedy in f.remedies]


def test_the_nearest_value_is_rounded_to_the_safe_side(tmp_path):
    own = rule("geometry.base_width >= 0.674 * geometry.height", remedies=["geometry.base_width", "geometry.height"])
    # 0.674 × 6 = 4.044, and 3 / 0.674 = 4.451
    assert remedies(tmp_path, sized(height="6 m", base_width="3 m"), own) == [
        "geometry.base_width) ≥ 4.05 m",
        "geometry.height) ≤ 4.45 m",
    ]


@pytest.mark.parametrize(("comparison", "bound"), [(">=", "4 m"), (">", "4.01 m")])
def test_a_round_limit_is_given_as_it_is_only_where_it_passes(tmp_path, comparison, bound):
    own = rule(f"geometry.base_width {comparison} 4 m", remedies="geometry.base_width")
    assert remedies(tmp_path, sized(base_width="3 m"), own) == [f"geometry.base_width) ≥ {bound}"]


def test_it_stays_on_the_safe_side_in_other_units(tmp_path):
    own = rule("loads.live_surcharge <= 10 kPa", remedies="loads.live_surcharge")
    found = remedies(tmp_path, wall(loads={"live_surcharge": "12 kPa"}), own, style=Style(units="t-m"))
    assert found == ["loads.live_surcharge) ≤ 1.019 t/m²"]  # 1.01972


def test_it_says_what_would_break_and_when_nothing_helps(tmp_path):
    rules = [
        rule("geometry.base_width >= 4 m", "wide", remedies=["geometry.base_width", "geometry.height"]),
        rule("geometry.base_width <= 3.5 m", "narrow"),
    ]
    assert remedies(tmp_path, sized(height="6 m", base_width="3 m"), *rules) == [
        "geometry.base_width) ≥ 4 m, but that would break: 1 narrow",
        "geometry.height): no value is enough alone",
    ]


def test_the_base_of_a_wall_with_no_footing_widens_with_its_stem(tmp_path):
    own = rule("geometry.base_width >= 2.5 m", remedies="geometry.base_width")
    design = sized(height="4 m", base_width="2 m", base_thickness="0 m", toe_length="0 m", stem_base="2 m")
    assert remedies(tmp_path, design, own) == ["geometry.base_width) ≥ 2.5 m, and the same for geometry.stem_base"]


def test_a_count_is_whole_and_belongs_to_its_row(tmp_path):
    own = rule("anchor.tendon.count >= 3.2", for_each="anchor", remedies="anchor.tendon.count")
    design = wall(anchors=[{"tendon": {"count": "5"}}, {"tendon": {"count": "2"}}])
    assert remedies(tmp_path, design, own) == ["anchors[2].tendon.count) ≥ 4"]


@pytest.mark.parametrize(("rows", "bounds"), [(12, 12), (13, 1)])
def test_a_rule_that_fails_on_many_rows_gets_one_value_for_them_all(tmp_path, rows, bounds):
    own = rule("anchor.bond_length >= anchor.depth / 2", for_each="anchor", remedies="anchor.bond_length")
    design = wall(anchors=[{"depth": f"{10 + row} m", "bond_length": "4 m"} for row in range(rows)])
    found = remedies(tmp_path, design, own)
    assert len(found) == rows and len(set(found)) == bounds
    assert found[-1].endswith(f"bond_length) ≥ {(9 + rows) / 2:g} m")


@pytest.mark.parametrize("fixture", [f for f in fixtures() if f.name.endswith("-fail.yaml")], ids=lambda f: f.name)
def test_applying_each_suggested_value_makes_its_rule_pass(fixture):
    report = Checker(remedies=True, cross_checks=False).design(fixture.submission(), "open")
    design = report.submission.design
    submitted = {location: value for location, _, value in leaves(design_shape(), design)}
    rules = {own.heading.id: (standard, own) for standard in report.applied for own in standard.rules}
    assert any(finding.status == "fail" for finding in report.findings)
    for finding, remedy in [(f, remedy) for f in report.findings for remedy in f.remedies if remedy.value]:
        wanted, towards = remedy.input.location, max if remedy.comparison == ">=" else min
        places = [
            at
            for at in submitted
            if len(at) == len(wanted) and all(w in (a, EVERY_ROW) for w, a in zip(wanted, at, strict=True))
        ]
        places += [other.location for other in remedy.along_with]
        value = Style(units="t-m").bound(remedy).data
        standard, own = rules[finding.rule.id]
        mended = changed(design, {at: towards(submitted[at], value) for at in places})
        after = Judge(Evaluation(standard, mended)).findings(own)
        assert after[finding.subject.number - 1 if finding.subject else 0].status in ("pass", "review"), (
            own.heading.id,
            wanted,
        )
