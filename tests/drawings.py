"""A passing wall of each type under each standard, as its drawing and its soil report give it."""

import copy

from support import fixture_tree

_RESULTS_OF_A_SOIL = ("nominal_bearing", "allowable_bearing")
_MATERIALS = {"materials.concrete.strength": "H-30", "materials.steel": "ADN 420"}
_ROOMY = {"service.allowable_settlement": "50 mm", "service.allowable_differential_settlement": "40 mm"}


def _slab(main, **more):
    return {"cover_to_centre": "90 mm", "main": main, "secondary": "Ø16 c/15 cm"} | more


_TIED = {"stirrups": "Ø12 c/15 cm", "leg_spacing": "30 cm"}
_FACE = {"front": "Ø16 c/15 cm", "front_vertical": "Ø16 c/15 cm"}
_MSE = {"soils.foundation.spt_blows": "50", "facing.settlement_tolerance": "30 mm"}

# What each fixture lacks once its results are taken out. None removes an input.
DRAWINGS = {
    "amsig/anchors-drawing-pass": {},
    "amsig/nails-drawing-pass": {},
    "amsig/slope-pass": {},
    "cirsoc-804/abutment-pass": _MATERIALS
    | _ROOMY
    | {
        "rebar.stem": _slab("Ø25 c/12 cm", **_FACE),
        "rebar.toe": _slab("Ø20 c/12 cm"),
        "rebar.heel": _slab("Ø25 c/10 cm", **_TIED),
    },
    "cirsoc-804/anchored-drawing-pass": {"anchors.*.head_resistance": None},
    "cirsoc-804/basement-pass": {},
    "cirsoc-804/cantilever-bars-pass": {},
    "cirsoc-804/counterfort-pass": _MATERIALS
    | _ROOMY
    | {
        "rebar.stem": _slab("Ø16 c/10 cm", **_FACE) | {"cover_to_centre": "60 mm"},
        "rebar.toe": _slab("Ø25 c/12 cm", **_TIED),
        "rebar.heel": _slab("Ø20 c/12 cm", bottom="Ø20 c/15 cm", **_TIED),
        "rebar.key": {"cover_to_centre": "90 mm", "main": "Ø16 c/15 cm"},
        "rebar.counterfort": {
            "cover_to_centre": "120 mm",
            "main": "8 Ø25",
            "stirrups": "Ø16 c/15 cm",
            "hangers": "Ø20 c/12 cm",
        },
    },
    "cirsoc-804/gravity-pass": {"materials": {"concrete": {"unit_weight": "23 kN/m3", "strength": "H-25"}}},
    "cirsoc-804/modular-gabions-pass": {},
    "cirsoc-804/modular-pass": {},
    "cirsoc-804/mse-blocks-pass": _MSE | {"service.allowable_displacement": "100 mm"},
    "cirsoc-804/mse-gabions-pass": {},
    "cirsoc-804/mse-steel-pass": _MSE
    | _MATERIALS
    | {"facing.settlement_tolerance": "40 mm", "facing.earth_cover": "55 mm", "facing.reinforcement": "Ø10 c/20 cm"},
    "cirsoc-804/pier-pass": _MATERIALS
    | {
        "service.allowable_settlement": "50 mm",
        "rebar.stem": _slab("Ø25 c/10 cm", **_FACE),
        "rebar.toe": _slab("Ø25 c/12 cm"),
        "rebar.heel": _slab("Ø25 c/12 cm"),
    },
    "cirsoc-804/propped-pass": {},
    "cirsoc-804/soldier-piles-drawing-pass": {},
    "usac-1997/anchored-sheet-pile-pass": {},
    "usac-1997/block-pass": {},
    "usac-1997/cantilever-pass": {},
    "usac-1997/counterfort-pass": {},
    "usac-1997/gabion-pass": {},
    "usac-1997/gravity-pass": {},
    "usac-1997/masonry-pass": {},
    "usac-1997/sheet-pile-pass": {},
}


def changed(tree, changes):
    """Sets inputs by their paths; `*` stands for every row of a list, or every entry of a block."""
    for path, value in changes.items():
        *parents, last = path.split(".")
        blocks = [tree]
        for key in parents:
            if key == "*":
                blocks = [row for rows in blocks for row in (rows.values() if isinstance(rows, dict) else rows)]
            else:
                blocks = [block.setdefault(key, {}) for block in blocks]
        for block in blocks:
            if value is None:
                block.pop(last, None)
            else:
                block[last] = value
    return tree


def drawing(name):
    tree = changed(fixture_tree(name), {"results": None, "resistances": None})
    for soil in [*tree.get("soils", {}).values(), *tree.get("ground", {}).get("strata", [])]:
        if soil.get("kind") != "rock":
            changed(soil, dict.fromkeys(_RESULTS_OF_A_SOIL))
        if soil.get("kind") == "granular":
            soil.setdefault("spt_blows", "30")
    return changed(tree, copy.deepcopy(DRAWINGS[name]))
