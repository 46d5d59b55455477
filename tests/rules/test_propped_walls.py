"""Basement, strutted and deadman walls, against calculations that share no code with Plomada."""

from itertools import pairwise, product
from math import radians, sin, tan

import numpy as np
import pytest

from support import checked, figures_of, findings, fixture_tree, value

SUBMITTED = {"stability": [{"stage": "finished", "static": "2", "seismic": "2"}]}  # spares the slope search


def _wall(name, props=None, **blocks):
    tree = fixture_tree(f"cirsoc-804/{name}")
    for block, values in blocks.items():
        tree[block] = tree.get(block, {}) | values
    return tree | ({"props": props} if props else {})


def _kilo(report, rule):
    return [f.actual.data / 1000 for f in findings(report, rule) if f.actual]


def _spared(tree):
    return checked(tree | {"results": tree.get("results", {}) | SUBMITTED})


def _elements(z, pressure, supports, end_force, end_moment, fixed):
    """Reactions of a beam of cubic elements. `end_moment` does work with the slope at its lower end."""
    stiffness, loads = np.zeros((2 * len(z), 2 * len(z))), np.zeros(2 * len(z))
    for n, (s, p) in enumerate(zip(np.diff(z), pressure, strict=True)):
        own = [[12, 6 * s, -12, 6 * s], [6 * s, 4 * s * s, -6 * s, 2 * s * s]]
        own += [[-k for k in own[0]], [6 * s, 2 * s * s, -6 * s, 4 * s * s]]
        stiffness[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += np.array(own) / s**3
        loads[2 * n : 2 * n + 4] += p * s * np.array([0.5, s / 12, 0.5, -s / 12])
    loads[-2:] += end_force, end_moment
    held = [2 * int(np.argmin(abs(z - depth))) for depth in supports]
    free = np.delete(np.arange(len(loads)), held + [held[-1] + 1] * fixed)
    moved = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return (loads - stiffness[:, free] @ moved)[held]


def basement_cases(tree, limit_state):
    """For each combination: the reactions, the moments down the stem, and V on the base."""
    g, soil, props = (
        figures_of(tree["geometry"]),
        figures_of(tree["soils"]["retained"]),
        list(map(figures_of, tree["props"])),
    )
    h, b, t, toe, stem = (g[k] for k in ("height", "base_width", "base_thickness", "toe_length", "stem_base"))
    gamma, k0, heel = soil["unit_weight"], 1 - sin(radians(soil["friction_angle"])), b - toe - stem
    q, fixed = figures_of(tree["loads"])["live_surcharge"], "fixed_base" in tree["basement"]
    kh = float(tree["seismic"]["kh"]) if limit_state == "extreme" else 0
    depths = [prop["depth"] for prop in props]
    supports = depths if depths[-1] > h - g["embedment"] - 0.5 else [*depths, h - t * fixed]
    z = np.linspace(0, h, round(h / 0.05) + 1)
    mid, live = z[1:] - 0.025, {"strength": 1.75, "extreme": 0.5, "service": 1}[limit_state]
    factors = product([1.25, 0.9], [1.35, 1], [1.35, 0.9]) if limit_state == "strength" else [(1, 1, 1)]
    for (dc, ev, eh), ll, (pushes, weighs) in product(factors, [live, 0], [(0, 0), (live, 0), (live, live)]):
        masses = [(dc * 24 * stem * (h - t), toe + stem / 2, (h + t) / 2), (dc * 24 * b * t, b / 2, t / 2)]
        masses.append((ev * gamma * heel * (h - t), b - heel / 2, (h + t) / 2))
        weights = [*masses, (weighs * q * heel, b - heel / 2, 0)]
        weights += [(dc * prop.get("dead", 0) + ll * prop.get("live", 0), toe + stem / 2, 0) for prop in props]
        static = k0 * (eh * gamma * mid + pushes * q)
        pressure = (static + kh * (gamma * (h - t) + 24 * stem)) * (mid < h - t)
        pushing = [(static.sum() * 0.05, (static * (h - mid)).sum() / static.sum()), (kh * gamma * h**2, h / 2)]
        pushing += [(kh * w, y) for w, _, y in masses]
        moment = sum(f * y for f, y in pushing) + sum(w * (b / 2 - x) for w, x, _ in weights)
        ends = sum(f for f, _ in pushing) - pressure.sum() * 0.05, (pressure * (h - mid)).sum() * 0.05 - moment
        reactions = _elements(z, pressure, supports, *ends, fixed)
        bending = np.maximum(z[:, None] - mid, 0) @ pressure * 0.05 - np.maximum(z[:, None] - supports, 0) @ reactions
        yield reactions, dict(zip(np.round(z, 2), bending, strict=True)), sum(w for w, *_ in weights)


def basement_demands(tree, limit_state):
    reactions, bending, _ = zip(*basement_cases(tree, limit_state), strict=True)
    g, depths = figures_of(tree["geometry"]), [figures_of(prop)["depth"] for prop in tree["props"]]
    foot = round(g["height"] - g["base_thickness"], 2)
    tops = [z for z in depths if z < g["height"] - g["embedment"] - 0.5]
    spans = zip(tops, [*tops[1:], foot], strict=True)
    return {
        "slabs": np.abs(reactions).max(axis=0)[: len(depths)],
        "spans": [max(-m for own in bending for z, m in own.items() if top <= z <= end) for top, end in spans],
        "supports": [max(own[z] for own in bending) for z in depths if z < foot],
        "foot": max(0, *(own[foot] for own in bending)),
    }


def _slabs(*depths):
    return [{"kind": "slab", "depth": f"{z} m", "resistance": "400 kN/m", "dead": "25 kN/m"} for z in depths]


_AFTER = {"backfilled_after_slabs": "yes"}
_SHAKEN = {"kh": "0.2", "live_load_factor": "0.5"}
BASEMENTS = {
    "two levels on a property line": _wall("basement-pass"),
    "one level, on its base": _wall("basement-fail", basement=_AFTER, seismic=_SHAKEN),
    "one level, fixed": _wall("basement-fail", basement=_AFTER | {"fixed_base": "yes"}, seismic=_SHAKEN),
    "three levels": _wall(
        "basement-pass",
        _slabs(0.1, 3.1, 6, 8.9),
        geometry={"height": "9.5 m", "base_width": "1.75 m", "toe_length": "0.7 m"},
        rebar={"heel": fixture_tree("cirsoc-804/basement-fail")["rebar"]["heel"]},
    ),
}


@pytest.mark.parametrize("name", BASEMENTS)
def test_a_basement_wall_is_a_continuous_beam(name):
    report = _spared(BASEMENTS[name])
    close = {"rel": 5e-3, "abs": 0.1}
    for prefix, limit_state in (("", "strength"), ("seismic-", "extreme")):
        expected = basement_demands(BASEMENTS[name], limit_state)
        assert _kilo(report, f"{prefix}basement-slab") == pytest.approx(expected["slabs"], **close)
        assert _kilo(report, f"{prefix}inside-face-moment") == pytest.approx(expected["spans"], **close)
        assert _kilo(report, f"11.6.4/{prefix}moment")[0] == pytest.approx(expected["foot"], **close)
    assert _kilo(report, "moment-at-slab") == pytest.approx(
        basement_demands(BASEMENTS[name], "strength")["supports"], **close
    )
    assert not [f.rule.id for f in report.findings if f.status in ("missing", "error")]


def test_a_footing_at_the_wall_bends_it_more_than_one_further_off():
    """Its thrust's resultant is above the top slab, which must not take it whole."""

    def upper_span(distance):
        footing = {"kind": "permanent", "vertical": "80 kN/m", "distance": distance, "width": "1 m"}
        tree = fixture_tree("cirsoc-804/basement-pass")
        tree["loads"] = {"line_loads": [footing]}
        tree["geometry"] |= {"backslope": "16 deg", "backslope_height": "1.2 m"}
        tree["soils"]["retained"]["friction_angle"] = "24 deg"
        return findings(checked(tree), "11.6.4/inside-face-moment")[0].actual.data

    assert upper_span("0.6 m") > upper_span("2.5 m") > upper_span("40 m")


def test_without_a_floor_slab_the_base_takes_the_last_reaction():
    tree = BASEMENTS["one level, on its base"]
    ratios = [reactions[-1] / (v * tan(radians(33))) for reactions, _, v in basement_cases(tree, "strength")]
    assert findings(_spared(tree), "11.6.3.6/sliding")[0].utilization == pytest.approx(max(ratios), rel=2e-3)


def test_before_its_slabs_a_basement_wall_is_a_bare_cantilever():
    (sliding,) = findings(_spared(_wall("basement-fail")), "11.6.3.6/sliding")
    push, weight = (1.5 * 18 * 4**2 / 2 + 1.75 * 10 * 4) / 3, 0.9 * 24 * (1.6 * 0.4 + 0.25 * 3.6) + 18 * 0.65 * 3.6
    assert sliding.utilization == pytest.approx(push / (weight * tan(radians(33))))
    assert sliding.situation.en == "before the slabs are built"


def test_the_slabs_hold_the_slip_circle():
    tree = _wall("basement-pass")
    found = value(tree, "cirsoc-804", "critical_slip")
    circle = found["circle"]
    x0, y0, radius = circle["centre"]["x"], circle["centre"]["y"], circle["radius"]
    x, step = np.linspace(circle["exit"]["x"], circle["entry"]["x"], 20001, retstep=True)
    y, sine = y0 - np.sqrt(np.maximum(radius**2 - (x - x0) ** 2, 1e-9)), (x - x0) / radius
    above_base = np.select(
        [x < 0, x < 0.85, x < 1.2], [19 * 0.7, 24 * 0.5 + 19 * 0.2, 24 * 6.6 + 106 / 0.35], 18 * 6.6 + 10
    )
    weight = (above_base - np.where((y > 0) & (x > 0), 18, 19) * y) * step
    friction = np.tan(np.radians(np.where((y > 0) & (x > 0), 32, 36)))
    reactions = np.max([own for own, *_ in basement_cases(tree, "service")], axis=0)
    driving, factor = weight @ sine - reactions @ (y0 - 6.6 + np.array([0.1, 3, 6])) / radius, 2.0
    for _ in range(50):
        factor = (weight * friction / (np.sqrt(1 - sine**2) + sine * friction / factor)).sum() / driving
    assert found["factor"] == pytest.approx(factor, rel=0.02)


def _ground(tree):
    soil, h = figures_of(tree["soils"]["retained"]), figures_of(tree["geometry"])["height"]
    return h, soil["unit_weight"], sin(radians(soil["friction_angle"])), figures_of(tree["loads"])["live_surcharge"]


def _apparent(tree, depths, z):
    """Strength I over the cut."""
    h, gamma, sine, q = _ground(tree)
    ka = (1 - sine) / (1 + sine)
    peak = ka * gamma * h**2 / (1.5 * h - depths[0] / 2 - (h - depths[-1]) / 2)
    corners = [0, 2 * depths[0] / 3, depths[-1] + (h - depths[-1]) / 3, h]
    return 1.35 * np.interp(z, corners, [0, peak, peak, 0]) + 1.75 * ka * q


def prop_loads(tree, shaken=False):
    """By tributary area, for the supports above the floor. The ground holds the wall 0.6 m under the floor."""
    h, gamma, sine, q = _ground(tree)
    depths = [z for prop in tree["props"] if (z := figures_of(prop)["depth"]) < h - 0.5]
    z = np.arange(0.0005, h, 0.001)
    diagrams = [] if shaken else [_apparent(tree, depths, z)]
    if shaken:
        diagrams.append((1 - sine) * (gamma * z + 0.5 * q) + 0.15 * (gamma * h + 173 / h))
    elif tree["service"]["duration"] == "permanent":
        diagrams.append((1 - sine) * (1.35 * gamma * z + 1.75 * q))
    edges = [0, *(np.add(depths, [*depths[1:], h + 0.6 * (not shaken)]) / 2)]
    return [max(p[(z > a) & (z < b)].sum() * 0.001 for p in diagrams) for a, b in pairwise(edges)]


def _struts(*depths):
    return [fixture_tree("cirsoc-804/propped-fail")["props"][0] | {"depth": f"{z} m"} for z in depths]


PROPPED = {
    "slabs": _wall("propped-pass"),
    "struts": _wall("propped-fail"),
    "three levels of struts": _wall("propped-fail", _struts(1, 4, 7), geometry={"height": "9.5 m"}),
    "three slabs": _wall(
        "propped-pass",
        _slabs(0.2, 3.4, 6.6),
        geometry={"height": "10 m"},
        soils={
            "foundation": {"kind": "granular", "unit_weight": "18 kN/m3", "friction_angle": "36 deg", "spt_blows": "40"}
        },
    ),
}


@pytest.mark.parametrize("name", PROPPED)
def test_each_prop_takes_its_tributary_area(name):
    report, spacing = _spared(PROPPED[name]), 4 if "struts" in name else 1
    expected = np.array(prop_loads(PROPPED[name])) * spacing
    assert _kilo(report, "prop-load")[: len(expected)] == pytest.approx(expected, rel=2e-3)
    assert not [f.rule.id for f in report.findings if f.status in ("missing", "error")]


def test_a_wall_held_by_slabs_takes_woods_pressure():
    tree = PROPPED["slabs"]
    assert _kilo(_spared(tree), "seismic-prop-load")[1] == pytest.approx(prop_loads(tree, shaken=True)[1], rel=2e-3)


def deadman_demands(tree):
    """Utilizations of its resistance and of its position, in one dry sand."""
    h, gamma, sine, q = _ground(tree)
    ka, block, tie = (1 - sine) / (1 + sine), figures_of(tree["deadman"]), figures_of(tree["anchors"][0])
    z = np.arange(0.0005, h + figures_of(tree["geometry"])["embedment"], 0.001)
    pushing = np.where(z < h, _apparent(tree, [tie["depth"]], z), ka * (1.5 * gamma * z + 1.75 * q))
    net, floor = pushing - 0.75 * gamma * np.maximum(z - h - 0.6, 0) / ka, h + 0.6
    tip = z[(np.cumsum(net * (z - tie["depth"])) <= 0) & (z > floor)][0]
    hinged = (pushing * np.maximum(floor - z, 0)).sum() / (floor - tie["depth"])
    pull = max(net[z < tip].sum(), hinged, pushing[z < (tie["depth"] + floor) / 2].sum()) * 0.001
    stress = gamma * (block["bottom_depth"] - block["height"] / 2)
    held = (0.75 * stress / ka - ka * (1.5 * stress + 1.75 * q)) * block["height"] * block["length"] / tie["spacing"]
    return pull / held, (tip * ka**0.5 + block["bottom_depth"] / ka**0.5) / block["distance"]


@pytest.mark.parametrize(
    "tree",
    [
        _wall("anchored-deadman-pass"),
        _wall("anchored-deadman-fail"),
        _wall("anchored-deadman-pass", geometry={"height": "3.5 m"}, deadman={"distance": "9 m", "length": "1.5 m"}),
        _wall(
            "anchored-deadman-pass",
            geometry={"height": "6.5 m", "embedment": "6 m"},
            loads={"live_surcharge": "20 kPa"},
        ),
    ],
)
def test_a_deadman_is_checked_in_place_of_a_bond(tree):
    report = _spared(tree)
    found = [findings(report, f"deadman-{rule}")[0].utilization for rule in ("resistance", "position")]
    assert found == pytest.approx(deadman_demands(tree), rel=2e-3)
    assert not [f.rule.id for f in report.findings if f.status in ("missing", "error")]


@pytest.mark.parametrize(
    ("name", "standard"),
    [("basement-pass", "usac-1997"), ("propped-pass", "amsig"), ("anchored-deadman-pass", "amsig")],
)
def test_a_standard_that_does_not_reach_the_wall_says_so_once(name, standard):
    report = _spared(_wall(name) | {"standards": [standard]})
    assert [f.status for f in report.findings if f.status in ("error", "missing", "fail")] == ["error"]
