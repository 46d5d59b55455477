"""Solid walls under the USAC guide on real ground.

The figures come from a separate calculation: weights by rectangles and triangles, and thrusts by plane trial wedges at
60 depths.
"""

import copy

import pytest

from support import checked, findings, fixture_tree, value

SAND = {"kind": "granular", "unit_weight": "18 kN/m3", "friction_angle": "32 deg"}
CANTILEVER = {
    "standards": ["usac-1997"],
    "type": "cantilever",
    "decimal": "point",
    "geometry": {
        "height": "4 m",
        "embedment": "0.8 m",
        "base_width": "2.6 m",
        "base_thickness": "0.4 m",
        "toe_length": "0.7 m",
        "stem_top": "0.3 m",
        "stem_base": "0.3 m",
    },
    "materials": {"concrete": {"unit_weight": "24 kN/m3"}},
    "soils": {"retained": SAND, "foundation": SAND | {"base_friction": "0.5", "allowable_bearing": "200 kPa"}},
}
STABILITY = ("2.1/overturning", "2.1/sliding", "2.1/middle-third", "2.1/bearing")
EARTHQUAKE = ("1.4/overturning", "1.4/sliding", "1.4/bearing")


def wall(geometry=(), **blocks):
    tree = copy.deepcopy(CANTILEVER) | blocks
    tree["geometry"] |= dict(geometry)
    return tree


def solid(kind, geometry, **blocks):
    return wall(type=kind, **blocks) | {"geometry": geometry}


def footing(distance):
    return {"line_loads": [{"kind": "permanent", "vertical": "80 kN/m", "width": "0.8 m", "distance": f"{distance} m"}]}


def utilizations(tree, rules=STABILITY + EARTHQUAKE):
    report = checked(tree)
    return [findings(report, rule)[0].utilization for rule in rules]


FENCE = {"kind": "permanent", "vertical": "3 kN/m", "horizontal": "1.5 kN/m", "height": "1 m", "distance": "-0.15 m"}
LEANING = [["0 m", "0 m"], ["1.5 m", "0 m"], ["1.8 m", "3 m"], ["1.3 m", "3 m"]]
WALLS = {
    "footing behind the heel": (wall(loads=footing(2.5)), [1.1836, 1.6193, 2.2593, 1.6576, 1.302, 1.7812, 2.6484]),
    "footing astride the heel": (wall(loads=footing(1.6)), [0.8001, 0.9275, 1.1719, 0.8399, 0.8801, 1.0202, 0.9483]),
    "traffic at a distance": (
        wall(loads={"traffic": {"distance": "2.5 m", "pressure": "12 kPa"}}),
        [0.438, 0.811, 0.5136, 0.4646, 0.4817, 0.8921, 0.496],
    ),
    "fence on a stem above the fill, with both signs of kv": (
        wall({"freeboard": "0.6 m"}, loads={"line_loads": [FENCE]}, seismic={"kh": "0.15", "kv": "0.1"}),
        [0.3061, 0.5492, 0.2911, 0.3608, 0.7306, 1.1561, 0.6584],
    ),
    "short bank steeper than the fill stands": (
        wall({"backslope": "40 deg", "backslope_height": "1 m"}, seismic={"kh": "0.15"}),
        [0.5384, 0.8704, 0.6049, 0.5733, 1.1149, 1.5231, 1.4985],
    ),
    "ground that falls away": (
        wall({"backslope": "-10 deg"}),
        [0.2771, 0.5431, 0.1637, 0.3481, 0.3048, 0.5974, 0.3673],
    ),
    "at rest": (wall(loads={"earth_pressure": "at_rest"}), [0.5574, 1.0304, 0.7933, 0.5504, 0.6132, 1.1334, 0.5905]),
    "wall friction": (wall(loads={"wall_friction": "20 deg"}), [0.2681, 0.531, 0.0442, 0.3477, 0.2912, 0.5803, 0.3361]),
    "back that leans into the fill": (
        solid("gravity", {"height": "3 m", "embedment": "0.8 m", "polygon": LEANING}),
        [0.4769, 0.6667, 0.1327, 0.2813, 0.5245, 0.7334, 0.3145],
    ),
}


@pytest.mark.parametrize("name", WALLS)
def test_stability_is_that_of_a_separate_calculation(name):
    tree, expected = WALLS[name]
    assert utilizations(tree) == pytest.approx(expected, rel=0.005)


def test_a_far_load_changes_nothing():
    assert utilizations(wall(loads=footing(12))) == pytest.approx(utilizations(wall()))


def test_a_load_crosses_the_plane_of_the_thrust_without_a_jump():
    before, after = (utilizations(wall(loads=footing(distance)), STABILITY[:3]) for distance in (1.999, 2.001))
    assert before == pytest.approx(after, rel=0.01)


def test_thin_topsoil_weakens_only_its_own_depth():
    strata = [
        {"bottom_depth": "0.5 m", "unit_weight": "16 kN/m3", "friction_angle": "20 deg"},
        {"unit_weight": "18 kN/m3", "friction_angle": "34 deg"},
    ]
    tree = wall(ground={"strata": strata})
    del tree["soils"]["retained"]
    # Rankine by strata: 0.4903 × 8 × 0.5 / 2 + 0.2827 × (8 + 71) / 2 × 3.5
    assert value(tree, "usac-1997", "thrust") == pytest.approx(40.07e3, rel=1e-3)


def test_ground_in_front_that_is_not_described_gives_no_help():
    tree = wall()
    tree["soils"]["foundation"] = {"base_friction": "0.5", "allowable_bearing": "200 kPa"}
    # Concrete 50.88 and fill 103.68 kN/m, against 0.3073 × 18 × 4² / 2.
    assert utilizations(tree, ["2.1/sliding"]) == pytest.approx([1.5 * 44.25 / (0.5 * 154.56)], rel=1e-3)
    assert None not in utilizations(tree)


def test_soil_on_the_steps_of_gabions_pushes_as_by_rankine():
    courses = [{"setback": "0 m", "width": f"{width} m", "height": "1 m"} for width in (3, 2.5, 2, 1.5)]
    gabions = {"courses": courses, "stone_unit_weight": "26 kN/m3", "porosity": "30 %"}
    tree = solid("gabion", {"height": "4 m", "embedment": "0 m"}, gabions=gabions)
    # 9 m² of gabions and 3 m² of soil.
    assert utilizations(tree, ["2.1/sliding"]) == pytest.approx([1.5 * 44.25 / (0.5 * (163.8 + 54))], rel=1e-3)


def test_declaring_water_does_not_ease_the_pressure_on_the_ground():
    tree = wall(water={"depth_behind": "3.2 m"})
    for soil in ("retained", "foundation"):
        tree["soils"][soil] = tree["soils"][soil] | {"saturated_unit_weight": "19 kN/m3"}
    assert utilizations(tree, ["2.1/bearing"]) == pytest.approx(utilizations(wall(), ["2.1/bearing"]))


def test_ground_that_liquefies_never_passes_the_earthquake():
    report = checked(wall(seismic={"ground_failure": "yes"}))
    assert {findings(report, rule)[0].status for rule in EARTHQUAKE} == {"error"}


def test_a_slope_beyond_the_passive_wedge_takes_nothing_from_sliding():
    bermed = wall({"toe_slope": "33.7 deg", "berm_width": "4 m"})
    assert utilizations(bermed, ["2.1/sliding"]) == pytest.approx(utilizations(wall(), ["2.1/sliding"]), rel=1e-3)


def on_soft_clay():
    clay = {"kind": "cohesive", "unit_weight": "17 kN/m3", "friction_angle": "25 deg", "undrained_strength": "15 kPa"}
    return wall(ground={"strata": [SAND | {"bottom_depth": "4.2 m"}, clay]})


def test_the_wall_slides_on_soft_clay_under_a_pad():
    # W = 159.6 kN/m at e = 0.1479 m, so the clay resists over 2.304 + 0.2 m. On the plane 4.2 m down, the passive
    # thrust is 3.255 × 9 × 1² and the active one 0.3073 × 9 × 4.2², of which 44.25 is on the wall.
    resistance = 15 * 2.504 + 29.29 - (48.78 - 44.25)
    assert utilizations(on_soft_clay(), ["2.1/sliding"]) == pytest.approx([1.5 * 44.25 / resistance], rel=0.005)


def test_soft_clay_under_a_pad_governs_the_pressure():
    allowed = (5.14 * 15 + 18 * 0.8) * 2.504 / 2.304 / 3
    assert utilizations(on_soft_clay(), ["2.1/bearing"]) == pytest.approx([159.6 / 2.304 / allowed], rel=0.005)


def test_a_key_resists_down_to_its_tip():
    keyed = wall({"key": {"depth": "0.5 m", "width": "0.3 m", "offset": "0.7 m"}})
    assert utilizations(keyed, ["2.1/sliding", "1.4/sliding"]) == pytest.approx(
        [0.5063, 0.557], rel=0.002
    )  # 0.674 without


def test_a_railing_needs_no_weight():
    railing = {"kind": "live", "horizontal": "1.5 kN/m", "height": "1 m", "distance": "-0.15 m"}
    found = utilizations(wall(loads={"line_loads": [railing]}), STABILITY)
    assert found == pytest.approx([0.4107, 0.6967, 0.4497, 0.4449], rel=0.002)


def test_the_batter_of_the_face_divides_the_taper_of_the_stem():
    found = utilizations(wall({"stem_base": "0.6 m", "face_batter": "3 deg"}), STABILITY)
    assert found == pytest.approx([0.3647, 0.6836, 0.2972, 0.3912], rel=0.002)


def test_a_footing_is_as_near_as_the_foot_of_a_battered_stem():
    tree = wall({"stem_base": "0.5 m", "battered_face": "back"}, loads=footing(2))
    moment = value(tree, "usac-1997", "max(stem_moment_at(0.4 m) for case in service_loads)")
    assert moment == pytest.approx(151.44e3, rel=0.01)


@pytest.mark.parametrize(("backslope", "moment"), [(0.1, 235.4e3), (15, 243.9e3)])
def test_a_footing_is_as_near_under_a_backslope(backslope, moment):
    """By separate trial wedges. From the top of the back they give only 176.2 and 198.6 kN·m/m."""
    tree = fixture_tree("usac-1997/cantilever-pass")
    tree["geometry"] |= {"stem_top": "0.2 m", "stem_base": "0.8 m", "battered_face": "back"}
    tree["geometry"]["backslope"] = f"{backslope} deg"
    load = {"kind": "permanent", "vertical": "100 kN/m", "distance": "1.8 m", "width": "0.6 m"}
    tree["loads"] = {"line_loads": [load]}
    assert value(tree, "usac-1997", "stem_foot_moment") == pytest.approx(moment, rel=0.003)
