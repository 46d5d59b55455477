"""What holds of the ground under every type of wall and every standard, on seeded sections that look real."""

import copy
import os
import re
from functools import cache
from itertools import pairwise

import pytest

from plomada.engine.needs import definitions_of
from support import built
from tools.real_sections import WALLS, Site, findings_of

SEEDS = range(int(os.environ.get("PLOMADA_SECTIONS", "1")))
RETAINING = [wall for wall in WALLS if "pier" not in wall]
MET = ("pass", "review", "warning", "not_applicable")
pytestmark = pytest.mark.parametrize("seed", SEEDS)
every_wall = pytest.mark.parametrize("wall", WALLS)


def results(tree):
    """Findings about each stratum, or that count the strata, are left out: there are as many as were typed."""
    found = (f for f in findings_of(tree) if not (f.subject and f.subject.kind.endswith("stratum")))
    return {
        (f.rule.id, f.subject and f.subject.id): f for f in found if f.rule.id != "amsig/IV.B.9.a/verification-tests"
    }


@cache
def placed_by_the_wedge(name):
    """The greatest thrust has no jump, but the wedge that gives it has: it leaps to the far edge of a footing."""
    if name not in ("amsig", "cirsoc-804"):
        return set()
    standard = built(name).standard
    rests_on = {rule.heading.id: {own.key for own in definitions_of(standard, rule)} for rule in standard.rules}
    return {rule for rule, keys in rests_on.items() if "critical_wedge_angle" in keys}


def differences(one, other, tolerance):
    def shown(found, key):
        return (found[key].status, found[key].utilization) if key in found else ("not_applicable", None)

    def same(rule, a, b):
        # Hough's layers start again at each stratum, so splitting one moves their midpoints.
        share = max(tolerance, 0.02) if rule.endswith("settlement") else tolerance
        return a[0] == b[0] and (a[1] == b[1] or a[1] == pytest.approx(b[1], rel=share, abs=1e-4))

    pairs = {key: (shown(one, key), shown(other, key)) for key in one.keys() | other.keys()}
    return {key: pair for key, pair in pairs.items() if not same(key[0], *pair)}


def forgiven(before, after):
    return [key for key, own in before.items() if own.status == "fail" and key in after and after[key].status in MET]


def overloaded(tree):
    """So that several checks fail, and could wrongly stop failing."""
    if tree["type"] == "pier":
        tree["superstructure"]["dead"] = "1500 kN/m"
    else:
        tree["loads"]["permanent_surcharge"] = "35 kPa"
    return tree


@every_wall
def test_the_same_ground_gives_the_same_findings_however_it_is_typed(wall, seed):
    site = Site(wall, seed)
    water = {"water": site.water()} if site.happens(0.4) else {}
    halves = (round(0.4 * site.height, 2), site.retained), (round(1.15 * site.height, 2), site.foundation)
    in_strata = results(site.in_strata() | water)
    assert differences(in_strata, results(site.in_strata(*halves) | water), 1e-3) == {}
    if site.wall["type"] in ("embedded", "anchored", "propped", "soil_nail"):
        assert differences(in_strata, results(site.by_role() | water), 1e-3) == {}
        return
    # By role, a built wall retains a fill, and the foundation soil is the natural ground: in front of it too.
    filled = site.by_role() | {"ground": {"strata": [site.foundation | {"top_depth": "0 m"}]}}
    del filled["soils"]["foundation"]
    assert differences(results(site.by_role() | water), results(filled | water), 1e-3) == {}
    site.foundation = site.retained | {
        key: site.foundation[key] for key in site.foundation.keys() & {"nominal_bearing"}
    }
    found = differences(results(site.by_role() | water), results(site.in_strata() | water), 1e-3)
    # CIRSOC asks more of a fill than of natural ground, and asks about the cut that natural ground needs.
    assert {key: pair for key, pair in found.items() if not re.search("/11.4.1/|stability-analysis", key[0])} == {}


@pytest.mark.parametrize("wall", RETAINING)
def test_a_load_far_away_changes_nothing(wall, seed):
    site = Site(wall, seed)
    bare = site.as_found()
    loaded = copy.deepcopy(bare)
    loaded["loads"]["line_loads"].append(site.footing(30 * site.height))
    assert differences(results(bare), results(loaded), 2e-3) == {}


@pytest.mark.parametrize("wall", RETAINING)
def test_results_vary_without_jumps_as_a_load_comes_nearer(wall, seed):
    """The steepest stretch is halved again and again: a slope flattens out, and a jump stays."""
    site = Site(wall, seed)
    bare = site.by_role()

    def at(distance):
        tree = copy.deepcopy(bare)
        tree["loads"]["line_loads"].append(site.footing(distance))
        found = {key: own for key, own in results(tree).items() if key[0] not in placed_by_the_wedge(own.rule.standard)}
        return distance, {key: min(own.utilization, 2) for key, own in found.items() if own.utilization}

    def change(pair):
        (_, near), (_, far) = pair
        return max((abs(near[key] - far[key]), key) for key in near.keys() & far.keys())

    steepest = max(pairwise(at(0.6 + share * site.height) for share in (0, 0.4, 0.8, 1.4, 2.5)), key=change)
    for _ in range(11):
        if change(steepest)[0] < 0.03:
            break
        near, far = steepest
        steepest = max(pairwise([near, at((near[0] + far[0]) / 2), far]), key=change)
    assert change(steepest)[0] < 0.03, (change(steepest), steepest[0][0])


@every_wall
def test_declaring_a_hazard_never_turns_a_failure_into_a_pass(wall, seed):
    site = Site(wall, seed)
    site.wall["seismic"] = {"zone": "1", "live_load_factor": "0.5", "structure_needs_design": "false"}
    calm = overloaded(site.in_strata())
    shaken = calm | {"seismic": calm["seismic"] | {"kh": site.between(0.05, 0.2), "kv": "0.05"}}
    before = results(calm)
    assert forgiven(before, results(calm | {"water": site.water()})) == []
    assert forgiven(before, results(shaken)) == []
    for like, low, high in ((site.retained, 0.2, 0.9), (site.foundation, 1.02, 1.5)):
        angle = float(like["friction_angle"].removesuffix(" deg"))
        weaker = like | {"friction_angle": f"{angle - 5:.2f} deg"}
        if "undrained_strength" in like:
            weaker["undrained_strength"] = "35 kPa"
        depth = round(site.random.uniform(low, high) * site.height, 2)
        assert forgiven(before, results(overloaded(site.in_strata((depth, weaker))))) == []


@every_wall
def test_a_wall_on_real_ground_gets_no_error(wall, seed):
    """An error with no reason is a fixture's submitted result, which other ground rightly contradicts."""
    found = findings_of(Site(wall, seed).as_found())
    assert {f.reason.en for f in found if f.status == "error" and f.reason} == set()
