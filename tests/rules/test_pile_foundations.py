"""Abutments and piers on piles, and an abutment before its deck, against statics that share no code with Plomada."""

from itertools import product
from math import atan, cos, radians, sin, sqrt, tan

import numpy as np
import pytest

from support import checked, figures_of, findings, fixture_tree

ABUTMENT, PIER = "cirsoc-804/abutment-piles-pass", "cirsoc-804/pier-piles-fail"


def _cases(tree, shaken):
    """For each combination: forces as (V, x, H, y, member), and the weight of the soil over the toe."""
    g, deck = figures_of(tree["geometry"]), figures_of(tree["superstructure"])
    h, b, t, toe, stem = (g[k] for k in ("height", "base_width", "base_thickness", "toe_length", "stem_base"))
    heel, is_pier = b - toe - stem, tree["type"] == "pier"
    cover = figures_of(tree["soils"]["foundation"])["unit_weight"] * (g["embedment"] - t)
    concrete = [(24 * toe * t, toe / 2, t / 2, "toe"), (24 * heel * t, b - heel / 2, t / 2, "heel")]
    concrete.append((24 * stem * h, toe + stem / 2, h / 2, ""))
    kh = float(tree["seismic"]["site_acceleration"]) * shaken
    if is_pier:
        gamma = ka = kae = q = 0
        soil = [
            (cover * toe, toe / 2, (g["embedment"] + t) / 2, "toe"),
            (cover * heel, b - heel / 2, (g["embedment"] + t) / 2, "heel"),
        ]
    else:
        fill = figures_of(tree["soils"]["retained"])
        gamma, phi, theta = fill["unit_weight"], radians(fill["friction_angle"]), atan(kh)
        ka = (1 - sin(phi)) / (1 + sin(phi))
        kae = cos(phi - theta) ** 2 / (cos(theta) + sqrt(sin(phi) * sin(phi - theta) * cos(theta))) ** 2
        q = gamma * 0.3048 * np.interp(h / 0.3048, [5, 10, 20], [4, 3, 2])
        soil = [(gamma * heel * (h - t), b - heel / 2, (h + t) / 2, "heel")]
    if shaken:
        factors = product(
            [1], [1, 0] if is_pier else [1], [1], [1], [0.5, 0], [1, -1] if is_pier else [1], [1], [1, 0.5]
        )
    else:
        stages = [1] if is_pier or tree["bridge"].get("backfilled_after_deck") else [1, 0]
        factors = product(
            [1.25, 0.9], [1.35, 1 - is_pier], [1.5, 0.9], [1.5, 0.65], [1.75, 0], [1, -is_pier], stages, [0]
        )
    live = 0.5 if shaken else 1.75
    for (dc, ev, eh, dw, ll, way, on, share), (pushes, weighs) in product(factors, [(0, 0), (1, 0), (1, 1)]):
        forces = [(f * w, x, 0, 0, part) for f, rows in ((dc, concrete), (ev, soil)) for w, x, _, part in rows]
        forces += [
            (0, 0, eh * ka * gamma * h**2 / 2, h / 3, ""),
            (live * weighs * q * heel, b - heel / 2, 0, 0, "heel"),
            (0, 0, live * pushes * ka * q * h, h / 2, ""),
            (on * (dc * deck["dead"] + dw * deck["wearing"] + ll * deck["live"]), deck["bearing_offset"], 0, 0, ""),
            (0, 0, on * way * live * deck["braking"], deck["braking_height"], ""),
            (0, 0, on * way * (deck["seismic"] if shaken else 1.2 * deck["thermal"]), deck["bearing_height"], ""),
            (0, 0, max(share * kae - ka, 0) * gamma * h**2 / 2, h / 2, ""),
        ]
        inertia = way * kh * (0.5 if share == 1 and not is_pier else 1)
        yield (
            forces + [(0, 0, inertia * w, y, "") for w, _, y, _ in concrete + soil],
            0 if is_pier else ev * cover * toe,
        )


def demands(tree, shaken):
    """The cap settles and tilts on equal springs."""
    g, rows = figures_of(tree["geometry"]), [figures_of(row) for row in tree["piles"]["rows"]]
    x, n = np.array([row["offset"] for row in rows]), 1 / np.array([row["spacing"] for row in rows])
    batter, width = np.radians([row.get("batter", 0) for row in rows]), figures_of(tree["piles"])["width"]

    def springs(force, moment):
        settlement, tilt = np.linalg.solve([[n.sum(), n @ x], [n @ x, n @ x**2]], [force, moment])
        return settlement + tilt * x

    axial, lateral, toe, heel = [], [], [], []
    for forces, cover in _cases(tree, shaken):
        piles = springs(sum(f[0] for f in forces), sum(v * at - h * y for v, at, h, y, _ in forces))
        axial += [(piles + springs(w, w * g["toe_length"] / 2)) / np.cos(batter) for w in (0, cover)]
        lateral.append(abs(sum(f[2] for f in forces) - piles * n @ np.tan(batter)) / n.sum())
        for moments, part, face, sign in (
            (toe, "toe", g["toe_length"], -1),
            (heel, "heel", g["toe_length"] + g["stem_base"], 1),
        ):
            arms = np.maximum(sign * (x[:, None] + width * np.linspace(-0.4995, 0.4995, 1000) - face), 0).mean(axis=1)
            moments.append(piles * n @ arms - sum(v * sign * (at - face) for v, at, *_, own in forces if own == part))
    return {
        "compression": np.max(axial, 0),
        "uplift": -np.min(axial, 0),
        "lateral": max(lateral),
        "toe": toe,
        "heel": heel,
    }


def _changed(name, rows=None, **blocks):
    tree = fixture_tree(name)
    for block, values in blocks.items():
        tree[block] |= values
    if rows:
        tree["piles"]["rows"] = [{"offset": f"{x} m", "spacing": f"{s} m", "batter": f"{a} deg"} for x, s, a in rows]
    tree["results"] = fixture_tree(PIER)["results"]
    return tree


WALLS = {
    "abutment": _changed(ABUTMENT),
    "pier": _changed(PIER),
    "low abutment": _changed(
        ABUTMENT,
        [(0.5, 1.8, 18), (2.7, 3, 0)],
        geometry={"height": "4.5 m", "base_width": "3.2 m", "toe_length": "1 m", "base_thickness": "0.9 m"},
        superstructure={"bearing_offset": "1.4 m", "bearing_height": "4.5 m", "braking_height": "6.3 m"},
    ),
    "splayed pier": _changed(
        PIER,
        [(0.7, 2.5, 10), (2.8, 2.5, 0), (4.9, 2.5, -10)],
        geometry={"base_width": "5.6 m", "toe_length": "2.3 m"},
        superstructure={"bearing_offset": "2.8 m"},
    ),
}


@pytest.mark.parametrize("name", WALLS)
def test_each_pile_and_the_cap_take_their_statics(name):
    report = checked(WALLS[name])

    def kilo(rule):
        return [f.actual.data / 1000 for f in findings(report, rule) if f.actual]

    for prefix, shaken in (("", False), ("seismic-", True)):
        expected = demands(WALLS[name], shaken)
        assert kilo(f"{prefix}pile-compression") == pytest.approx(expected["compression"], rel=1e-3)
        assert kilo(f"{prefix}pile-uplift") == pytest.approx([t for t in expected["uplift"] if t > 0], rel=1e-3)
        assert kilo(f"{prefix}pile-lateral") == pytest.approx([expected["lateral"]], rel=1e-3)
        toe = kilo(f"{'11.7.1' if 'pier' in name else '11.6.4'}/{prefix}moment")[1]
        assert toe == pytest.approx(max(expected["toe"]), rel=1e-3)
    assert {f.status for rule in ("sliding", "bearing", "eccentricity") for f in findings(report, rule)} == {
        "not_applicable"
    }
    assert not [f.rule.id for f in report.findings if f.status in ("missing", "error")]


def test_a_heel_that_its_piles_push_up_needs_bottom_bars():
    tree = _changed(ABUTMENT, [(0.6, 1.5, 0), (4.4, 1.5, 0)], superstructure={"dead": "900 kN/m"})
    del tree["rebar"]["heel"]["opposite"]
    heel = findings(checked(tree), "cap-reversed-moment")[-1]
    assert heel.actual.data / 1000 == pytest.approx(max(demands(tree, False)["heel"]), rel=1e-3)
    assert heel.status == "fail"


@pytest.mark.parametrize(("bridge", "status"), [({}, "fail"), ({"backfilled_after_deck": "yes"}, "pass")])
def test_an_abutment_that_needs_its_deck_to_hold_it_slides_before_it(bridge, status):
    geometry = {"base_width": "3.9 m", "base_thickness": "0.8 m", "stem_top": "0.6 m", "stem_base": "0.6 m"}
    tree = _changed(ABUTMENT, geometry=geometry, superstructure={"dead": "300 kN/m"}, bridge=bridge)
    del tree["piles"]
    ratios = [sum(f[2] for f in own) / (tan(radians(33)) * sum(f[0] for f in own)) for own, _ in _cases(tree, False)]
    (sliding,) = findings(checked(tree), "11.6.3.6/sliding")
    assert (sliding.status, sliding.utilization) == (status, pytest.approx(max(ratios), rel=1e-3))
    assert (sliding.situation and sliding.situation.en) == (None if bridge else "before the deck is placed")
