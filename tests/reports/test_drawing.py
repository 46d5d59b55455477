"""The section is to scale, shows what fails, and copes with what is missing."""

import math
from itertools import combinations

import pytest
from lxml import etree

import plomada
from plomada.design.inputs.names import WALL_LABELS
from plomada.reports.drawing import section_svg
from plomada.reports.drawing.base import contact_pressure
from plomada.reports.drawing.depth_chart import depth_charts
from plomada.reports.drawing.ground import level_at, surface_behind
from plomada.reports.drawing.known import Known
from plomada.reports.drawing.loads import loaded_strips
from plomada.reports.drawing.rigid_walls import rigid_wall
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.svg import RED
from plomada.reports.drawing.tied_walls import cut_wall
from plomada.reports.wording import Style
from report_samples import CANTILEVER, STEEL_STRIPS, fixture_report
from support import checked, findings, fixture_tree

STYLE = Style("en")
SPACES = {"s": "http://www.w3.org/2000/svg"}


def drawn(design):
    return etree.fromstring(section_svg(design, STYLE))


def find(root, path):
    return root.xpath(path, namespaces=SPACES)


def texts(root):
    return find(root, "//s:text/text()")


def corners(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]


def test_the_section_and_the_scale_bar_share_one_scale():
    root = drawn(fixture_report(CANTILEVER).designs[0])
    xs, ys = zip(*corners(find(root, "//s:polygon[@fill='#c4c9cf']")[0]), strict=True)
    scale = (max(ys) - min(ys)) / 6
    assert max(xs) - min(xs) == pytest.approx(3.6 * scale, abs=0.02)
    bar = [x for box in find(root, "/s:svg/s:polygon[@stroke-width='0.7']") for x, _ in corners(box)]
    assert max(bar) - min(bar) == pytest.approx(2 * scale, abs=0.02)
    assert {"2 m", "H = 6.00", "B = 3.60", "D = 1.50", "q = 12 kPa", "σ = 167.5 kPa"} <= set(texts(root))


def test_failing_layers_carry_a_cross_and_a_sound_wall_has_none():
    (design,) = fixture_report(STEEL_STRIPS).designs
    failing = {
        f.subject.number for f in design.findings if f.status == "fail" and f.subject and f.subject.kind == "layer"
    }
    root = drawn(design)
    red = {
        int(label.partition(":")[0])
        for label in find(root, f"//s:text[@fill='{RED}']/text()")
        if label[0].isdigit() and ": " in label[:4]
    }
    assert red == failing != set()
    assert len(find(root, f"//s:circle[@fill='{RED}'][@r='5.5']")) == len(failing)
    assert RED not in section_svg(fixture_report("cirsoc-804/mse-steel-pass").designs[0], STYLE)


def test_anchors_have_their_length_and_dip_and_the_wedge_its_angle():
    tree = fixture_tree("cirsoc-804/anchored-pass")
    tree["anchors"][0] |= {"free_length": "8 m", "bond_length": "6 m", "inclination": "20 deg"}
    tree |= {"failure_surface": {"angle": "55 deg"}}
    root = drawn(checked(tree))
    (x1, y1), (x2, y2) = corners(find(root, "//s:polyline[@stroke-width='7']")[0])
    foot, top = corners(find(root, "//s:polyline[@stroke-dasharray='6 4']")[0])
    scale = (foot[1] - top[1]) / checked(tree).submission.design.geometry.height
    assert math.hypot(x2 - x1, y2 - y1) / scale == pytest.approx(6, abs=0.01)
    assert math.degrees(math.atan2(y2 - y1, x2 - x1)) == pytest.approx(20, abs=0.05)
    assert math.degrees(math.atan2(foot[1] - top[1], top[0] - foot[0])) == pytest.approx(55, abs=0.05)


def test_a_slope_shows_its_strata_water_and_critical_circle():
    soil = {"unit_weight": "19 kN/m3", "friction_angle": "25 deg", "cohesion": "8 kPa"}
    ground = {
        "length_unit": "m",
        "surface": [[60, 10], [40, 10], [20, 0], [0, 0]],
        "water_line": [[0, -1], [60, 4]],
        "strata": [soil | {"name": "Limo"}, soil | {"name": "Toba", "top_line": [[0, -2], [60, 2]]}],
        "strip_loads": [{"start": 42, "end": 46, "pressure": "20 kPa"}],
    }
    said = " ".join(texts(drawn(checked({"type": "slope", "standards": ["amsig"], "ground": ground}))))
    for words in ("Limo: γ = 19 kN/m³", "Toba", "Water level", "critical circle", "H = 10.00", "qs = 20 kPa"):
        assert words in said


@pytest.mark.parametrize("wall_type", WALL_LABELS)
def test_an_incomplete_design_is_drawn_as_far_as_it_is_known(wall_type):
    tree = {"type": wall_type, "standards": ["cirsoc-804"]}
    assert "without its height" in texts(drawn(checked(tree)))[0]
    said = texts(drawn(checked(tree | {"geometry": {"height": "4 m"}})))
    assert "H = 4.00" in said
    assert any("Dimensions are missing" in words for words in said) == (wall_type != "slope")


def test_a_resultant_outside_the_base_is_drawn_with_no_pressure():
    tree = fixture_tree(CANTILEVER)
    tree["geometry"] |= {"base_width": "1.2 m", "toe_length": "0.3 m"}
    design = checked(tree)
    assert findings(design, "11.6.3.2/bearing")[0].reason
    said = texts(drawn(design))
    assert any(words.startswith("Resultant V") for words in said)
    assert not any(words.startswith("σ") for words in said)


@pytest.mark.parametrize(
    ("eccentricity", "peak", "expected"),
    [  # 300 kN/m on a base of 3 m
        (0.5, 150, ((0, 150), (2, 150))),  # V / (B − 2e)
        (0.25, 150, ((0, 150), (3, 50))),  # V / B (1 ± 6e / B)
        (-0.25, 150, ((0, 50), (3, 150))),
        (1.0, 400, ((0, 400), (1.5, 0))),  # 2V / 3 (B / 2 − e)
        (0.5, 170, None),  # the peak of some other load
    ],
)
def test_the_pressure_drawn_is_in_equilibrium_with_the_resultant(eccentricity, peak, expected):
    assert contact_pressure(300, eccentricity, 3, peak) == expected


def test_labels_that_ask_for_one_place_do_not_overlap():
    sheet = Sheet.around([(0, 0), (5, 5)], 100, 50)
    for number in range(8):
        sheet.label((300, 200), f"label {number}")
    assert len(sheet.taken) == 8
    for (left, top, right, bottom), other in combinations(sheet.taken, 2):
        assert right <= other[0] or other[2] <= left or bottom <= other[1] or other[3] <= top


def test_utilization_against_depth_crosses_out_the_rows_that_fail():
    (design,) = fixture_report(STEEL_STRIPS).designs
    (chart,) = depth_charts(design, STYLE)
    (panel,) = find(etree.fromstring(chart), "//s:g[s:text='11.10.6.3.2'][s:text[contains(., 'ullout')]]")
    statuses = ["fail" if dot.get("fill") == RED else "pass" for dot in find(panel, "s:circle")]
    assert statuses == [finding.status for finding in findings(design, "11.10.6.3.2/pullout")]
    assert list(depth_charts(plomada.check(fixture_tree(CANTILEVER)).designs[0], STYLE)) == []


@pytest.mark.parametrize(
    ("name", "block", "rows"),
    [("cirsoc-804/modular-fail", "modular", "modules"), ("usac-1997/gabion-guide", "gabions", "courses")],
)
def test_a_stack_shows_each_course_with_its_size(name, block, rows):
    design = checked(fixture_tree(name))
    courses = getattr(getattr(design.submission.design, block), rows)
    sizes = [words for words in texts(drawn(design)) if "×" in words and words[0].isdigit()]
    assert sizes == [f"{course.width:.2f} × {course.height:.2f}" for course in courses]


def test_the_ground_behind_starts_at_the_fill_and_keeps_its_berm():
    tree = fixture_tree("usac-1997/gravity-guide")
    tree["geometry"] |= {"freeboard": "0.5 m", "backslope": "-45 deg", "backslope_height": "0.3 m"}
    tree["geometry"]["backslope_distance"] = "0.4 m"
    known = Known(checked(tree))
    surface = [figure for point in surface_behind(known, rigid_wall(known, 2.5), 5.0) for figure in point]
    assert surface == pytest.approx([1.75, 2, 2.15, 2, 2.45, 1.7, 5, 1.7])


def test_a_cut_shows_the_surface_and_the_loads_that_its_thrust_takes():
    tree = fixture_tree("cirsoc-804/sheet-pile-pass")
    tree["geometry"] |= {"backslope": "45 deg", "backslope_height": "1 m"}
    tree["ground"]["surface"] = [["-9 m", "0 m"], ["0 m", "0 m"], ["0 m", "3.5 m"], ["4 m", "3.5 m"], ["8 m", "5.5 m"]]
    tree["loads"]["traffic"] = {"pressure": "20 kPa", "distance": "5 m"}
    design = checked(tree)
    known = Known(design)
    surface = surface_behind(known, cut_wall(known, 3.5), 9.0)
    assert [level_at(surface, x) for x in (0.5, 3, 7)] == pytest.approx([4, 4.5, 5])  # the higher of the two
    assert loaded_strips(known, cut_wall(known, 3.5)) == [(0, 1000, "live", 12e3), (5, 1000, "live", 8e3)]
    assert {"q = 12 kPa", "Δq = 8 kPa (traffic)"} <= set(texts(drawn(design)))
