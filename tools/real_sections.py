"""Walls of every type and standard, each on ground drawn at random from what real sites have.

python -m tools.real_sections [--each N] reports the share of them that get an `error`, with the causes.
"""

import argparse
import copy
import itertools
import math
import random
from collections import Counter
from functools import cache
from typing import Any

import plomada
from plomada.engine.findings import Finding
from plomada.files.yaml_text import parse_yaml
from tools.expectations import fixtures

Tree = dict[str, Any]
WALLS = [own.name for own in fixtures() if own.name.endswith("-pass.yaml") and not own.name.startswith("combined")]
# A slope has no wall, and the others repeat a wall that is already there.
WALLS = [name for name in WALLS if not any(word in name for word in ("slope", "drawing", "bars"))]
_OF_THE_GROUND = ("backslope", "backslope_height", "backslope_distance", "toe_slope", "berm_width", "freeboard")
_STRENGTHS = ("kind", "cohesion", "undrained_strength", "nominal_bearing", "base_friction", "top_depth", "bottom_depth")


@cache
def _fixture(name: str) -> Tree:
    path = next(own.path for own in fixtures() if own.name == name)
    tree: Tree = parse_yaml(path.read_text("utf-8"), name)[0].data
    return tree


class Site:
    """The wall of a fixture, with its ground, water and loads taken away and drawn again."""

    def __init__(self, wall: str, seed: int) -> None:
        self.random = random.Random(f"{wall} {seed}")
        self.wall = tree = copy.deepcopy(_fixture(wall))
        self.height = float(tree["geometry"]["height"].removesuffix(" m"))
        soils, strata = tree.setdefault("soils", {}), tree.pop("ground", {}).get("strata")
        # What is not strength or weight, such as a soil's chemistry, stays as the fixture has it.
        behind = soils.pop("retained", strata[0] if strata else {})
        below = soils.pop("foundation", strata[-1] if strata else {})
        self.retained = self.soil(behind, self.random.choice(["granular"] * 4 + ["silt", "cohesive"]))
        self.foundation = self.soil(below, self.random.choice(["granular"] * 3 + ["cohesive"]))
        tree.get("nail_works", {}).pop("test_plan", None)  # it names the fixture's strata
        for key in ("water", "loads"):
            tree.pop(key, None)
        if tree["type"] == "pier":
            self.foundation["nominal_bearing"] = below["nominal_bearing"]
            tree.pop("site", None)
        tree["geometry"] = {key: own for key, own in tree["geometry"].items() if key not in _OF_THE_GROUND}
        if tree["type"] != "pier":
            tree["geometry"] |= self._surface()
            tree["loads"] = self._loads()

    def between(self, low: float, high: float, unit: str = "") -> str:
        return f"{self.random.uniform(low, high):.2f} {unit}".strip()

    def happens(self, chance: float) -> bool:
        return self.random.random() < chance

    def soil(self, like: Tree, kind: str) -> Tree:
        weight = self.random.uniform(16.5, 20)
        soil = {key: own for key, own in like.items() if key not in _STRENGTHS} | {
            "kind": kind,
            "tested": "true",
            "unit_weight": f"{weight:.2f} kN/m3",
            "saturated_unit_weight": f"{weight + 1.5:.2f} kN/m3",
            "friction_angle": self.between(
                *{"granular": (30, 38), "silt": (27, 32), "cohesive": (24, 29)}[kind], "deg"
            ),
        }
        if kind == "cohesive":
            soil["undrained_strength"] = self.between(60, 160, "kPa")
        if kind != "granular" or self.wall["type"] == "soil_nail":
            soil["cohesion"] = self.between(2, 15, "kPa")
        return soil

    def _surface(self) -> Tree:
        surface: Tree = self.random.choice(
            [
                {},
                {"backslope": self.between(2, 8, "deg")},
                {"backslope": self.between(15, 40, "deg"), "backslope_height": self.between(0.3, 2.5, "m")},
                {
                    "backslope": self.between(20, 34, "deg"),
                    "backslope_height": self.between(1, 3, "m"),
                    "backslope_distance": self.between(0.5, 5, "m"),
                },
                {"backslope": self.between(-25, -5, "deg"), "backslope_height": self.between(0.3, 1, "m")},
            ]
        )
        if self.happens(0.25):
            surface |= {"toe_slope": self.between(3, 10, "deg"), "berm_width": self.between(0, 6, "m")}
        if self.wall["type"] in ("gravity", "cantilever", "counterfort", "masonry") and self.happens(0.25):
            surface["freeboard"] = self.between(0.1, 0.5, "m")
        return surface

    def _loads(self) -> Tree:
        loads: Tree = {"line_loads": []}
        if self.happens(0.5):
            loads["live_surcharge"] = self.between(3, 15, "kPa")
        if self.happens(0.2):
            loads["permanent_surcharge"] = self.between(3, 20, "kPa")
        if self.happens(0.25):
            loads["traffic"] = {"distance": self.between(0, 6, "m"), "pressure": "12 kPa"}
        if self.happens(0.35):
            loads["line_loads"].append(self.footing(self.random.uniform(1, 8)))
        if self.happens(0.2):
            fence = {"vertical": self.between(1, 6, "kN/m"), "horizontal": self.between(0.3, 1.5, "kN/m")}
            loads["line_loads"].append({"kind": "permanent", "distance": "-0.1 m", "height": "1 m", **fence})
        return loads

    def footing(self, distance: float) -> Tree:
        vertical = f"{12 * self.height:.1f} kN/m"
        return {"kind": "permanent", "vertical": vertical, "distance": f"{distance:.3f} m", "width": "1 m"}

    def water(self) -> Tree:
        depth = self.random.uniform(0.3, 1.2) * self.height
        front = {"depth_in_front": f"{depth + self.random.uniform(0, 1):.2f} m"} if self.happens(0.4) else {}
        return {"depth_behind": f"{depth:.2f} m", **front}

    def by_role(self) -> Tree:
        tree = copy.deepcopy(self.wall)
        tree["soils"] |= {"retained": dict(self.retained), "foundation": dict(self.foundation)}
        return tree

    def in_strata(self, *layers: tuple[float, Tree]) -> Tree:
        """Each soil with the depth of its top, besides the two that the site has."""
        ordered = sorted([(0.0, self.retained), (self.height, self.foundation), *layers], key=lambda layer: layer[0])
        strata = [soil | {"top_depth": f"{top} m"} for top, soil in ordered]
        for stratum, below in itertools.pairwise(strata):
            stratum["bottom_depth"] = below["top_depth"]
        return copy.deepcopy(self.wall) | {"ground": {"strata": strata}}

    def as_found(self) -> Tree:
        """With whatever strata and water the draw gives."""
        tree = self.by_role()
        if self.happens(0.5):
            depths = [round(self.random.uniform(low, high) * self.height, 2) for low, high in ((0.1, 0.8), (1.1, 1.8))]
            kinds = [self.random.choice(["granular", "silt", "cohesive"]) for _ in depths]
            soils = map(self.soil, (self.retained, self.foundation), kinds)
            tree = self.in_strata(*zip(depths, soils, strict=True))
        return tree | ({"water": self.water()} if self.happens(0.35) else {})


def findings_of(tree: Tree) -> list[Finding]:
    report = plomada.check(tree, traces=False, cross_check=False)
    if report.problems:
        raise plomada.InputError(*report.problems)
    return report.designs[0].findings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--each", type=int, default=20, help="sections for each wall")
    each = parser.parse_args().each
    causes: Counter[str] = Counter()
    examples: dict[str, str] = {}
    erring = 0
    for wall in WALLS:
        for seed in range(each):
            findings = findings_of(Site(wall, seed).as_found())
            own = {f.reason.en for f in findings if f.status == "error" and f.reason}
            erring += bool(own)
            causes.update(own)
            examples |= dict.fromkeys(own - examples.keys(), f"{wall} {seed}")
    total = each * len(WALLS)
    print(f"{erring} of {total} sections get an error ({math.ceil(1000 * erring / total) / 10} %)")
    for cause, count in causes.most_common():
        print(f"{count:5}  {cause} [{examples[cause]}]")


if __name__ == "__main__":
    main()
