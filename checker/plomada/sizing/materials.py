"""The materials in a metre of wall: an estimate from the section, with no laps, hooks or waste."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from plomada.design.inputs.editing import value_at
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.model import Design
from plomada.problems import Location
from plomada.sizing.levers.bars import bars_of
from plomada.sizing.sketch import INCH
from plomada.text import Text

_STEEL = 7850.0  # kg/m³
# The wires of a mesh, in mm, by the steel wire gauge.
_WIRES = {"10": 3.43, "9": 3.77, "8": 4.11, "7": 4.5, "6": 4.88, "4.5": 5.5, "4": 5.72, "3": 6.19, "2": 6.67}


class Material(NamedTuple):
    title: Text
    unit: str  # for each metre of wall
    weight: float  # in m³ of concrete. It only ranks changes that all pass: no verdict rests on it


MATERIALS = {
    "concrete": Material(Text("Concreto", "Concrete"), "m³", 1.0),
    "masonry": Material(Text("Mampostería", "Masonry"), "m³", 0.8),
    "gabions": Material(Text("Gaviones", "Gabions"), "m³", 0.4),
    "modules": Material(Text("Módulos, con su relleno", "Modules, with their fill"), "m³", 0.4),
    "bars": Material(Text("Acero en barras y mallas", "Steel in bars and meshes"), "kg", 0.01),
    "inclusions": Material(Text("Acero en fajas, barras y tendones", "Steel in strips, nails and tendons"), "kg", 0.02),
    "fittings": Material(Text("Acero en placas y vigas de reparto", "Steel in plates and walers"), "kg", 0.02),
    "geosynthetic": Material(Text("Geosintético", "Geosynthetic"), "m²", 0.025),
    "sheeting": Material(Text("Tablestacas o pantalla", "Sheet piles or continuous wall"), "m²", 1.0),
    "piles": Material(Text("Pilotes", "Piles"), "m", 1.0),
    "struts": Material(Text("Puntales", "Struts"), "", 5.0),
    "drilling": Material(Text("Perforación", "Drilling"), "m", 0.2),
    "grout": Material(Text("Lechada", "Grout"), "m³", 3.0),
    "fill": Material(Text("Relleno reforzado", "Reinforced fill"), "m³", 0.1),
    "excavation": Material(Text("Excavación para la base", "Excavation for the base"), "m³", 0.1),
}
_Amounts = Iterator[tuple[str, float]]


def quantities_of(design: Design) -> dict[str, float]:
    """What a design leaves out counts as nothing."""
    totals: dict[str, float] = defaultdict(float)
    for part in (_body, _stack, _piles, _facings, _layers, _drilled, _bars):
        for material, amount in part(_Figures(design)):
            totals[material] += amount
    return {key: totals[key] for key in MATERIALS if totals[key] > 0}


class _Figures:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.height, self.embedment = self("geometry.height"), self("geometry.embedment")
        self.width = (design.geometry and design.geometry.width) or 0.0
        self.slab, self.toe = self("geometry.base_thickness"), self("geometry.toe_length")
        self.foot = self("geometry.stem_base")
        self.heel, self.stem = max(0.0, self.width - self.toe - self.foot), self.height - self.slab

    def __call__(self, path: str, within: Any = None) -> float:
        return float(value_at(within or self.design, tuple(path.split("."))) or 0.0)

    def per_metre(self, path: str, within: Any = None) -> float:
        """How many there are in a metre, from their spacing."""
        spacing = self(path, within)
        return 1 / spacing if spacing else 0.0


def _body(of: _Figures) -> _Amounts:
    design, geometry = of.design, of.design.geometry
    if geometry is None or not (geometry.polygon or of.foot):
        return
    is_masonry = design.type == "masonry" or (
        value_at(design, ("materials", "concrete")) is None and of("materials.masonry.unit_weight")
    )
    stem = "masonry" if is_masonry else "concrete"
    if points := geometry.polygon:
        sides = zip(points, [*points[1:], points[0]], strict=True)
        yield stem, abs(sum(one.x * other.y - other.x * one.y for one, other in sides)) / 2
    else:
        yield stem, (of("geometry.stem_top") + of.foot) / 2 * of.stem
        yield "concrete" if of("materials.concrete.unit_weight") else stem, of.width * of.slab
    yield "concrete", of("geometry.key.depth") * of("geometry.key.width")
    share = of("geometry.counterforts.thickness") * of.per_metre("geometry.counterforts.spacing")
    yield "concrete", share * of.heel * of.stem / 2
    for member in ("columns", "bond_beams"):
        section = of(f"masonry.{member}.width") * (of(f"masonry.{member}.depth") or of.foot)
        volume = section * of.stem * of.per_metre(f"masonry.{member}.spacing")
        yield from (("concrete", volume), (stem, -volume))
    yield "excavation", of.width * of.embedment


def _stack(of: _Figures) -> _Amounts:
    modular, gabions = of.design.modular, of.design.gabions
    courses: list[Any] = (modular.modules if modular else gabions and gabions.courses) or []
    kind = (
        {"gabion": "gabions", "solid_block": "concrete"}.get(modular.material or "", "modules")
        if modular
        else "gabions"
    )
    for course in courses:
        yield kind, of("width", course) * of("height", course)
    if courses:
        yield "concrete", of("modular.footing.width") * of("modular.footing.thickness")
        yield "excavation", (of("modular.footing.width") or of("width", courses[0])) * of.embedment


def _piles(of: _Figures) -> _Amounts:
    design = of.design
    if design.vertical_elements or (design.type in ("embedded", "anchored", "propped") and of.embedment):
        length, piles = of.height + of.embedment, of.per_metre("vertical_elements.spacing")
        if piles:
            yield "piles", length * piles
            yield "concrete", math.pi * of("vertical_elements.width") ** 2 / 4 * of.embedment * piles
        elif thickness := of("vertical_elements.thickness"):
            yield "concrete", thickness * length
        else:
            yield "sheeting", length
    for row in (design.piles and design.piles.rows) or ():
        yield "piles", of("piles.length") * of.per_metre("spacing", row)
    for prop in design.props or ():
        yield "struts", of.per_metre("spacing", prop)
    for row in (*(design.props or ()), *(design.anchors or ())):
        yield "concrete", of("waler.concrete.width", row) * of("waler.concrete.depth", row)
        if depth := of("waler.steel.depth", row):
            # An I or a channel: two flanges, which give what the web does not of the modulus.
            web = of("waler.steel.web_thickness", row) * depth
            flanges = 2 * max(0.0, of("waler.steel.section_modulus", row) / depth - web / 6)
            yield "fittings", (of("waler.steel.count", row) or 1) * (web + flanges) * _STEEL


def _facings(of: _Figures) -> _Amounts:
    for facing in (of.design.facing, of.design.second_facing):
        if facing and facing.kind in ("shotcrete", "cast_concrete", "panel", "block", None):
            yield "concrete", of("thickness", facing) * of.height
    yield "bars", 2 * of("facing.steel_area") * of.height * _STEEL


def _layers(of: _Figures) -> _Amounts:
    layers, products = of.design.layers or [], of.design.reinforcements or {}
    for layer in layers:
        product, length = products.get(layer.reinforcement or ""), of("length", layer)
        if product is None:
            continue
        each = of.per_metre("spacing", layer) or (of("coverage", product) or 1.0) / (of("width", product) or 1.0)
        steel = of("width", product) * of("thickness", product)
        steel = steel or of("bar_count", product) * math.pi * of("bar_diameter", product) ** 2 / 4
        if product.kind in ("geogrid", "geotextile", "polymer_strip") or not steel:
            yield "geosynthetic", length * (of("coverage", product) or each * (of("width", product) or 1.0))
        else:
            yield "inclusions", steel * each * length * _STEEL
    if layers:
        yield "fill", of.height * sum(of("length", layer) for layer in layers) / len(layers)


def _drilled(of: _Figures) -> _Amounts:
    design = of.design
    for row in (*(design.nails or ()), *(design.anchors or ())):
        each, bonded = of.per_metre("spacing", row), of("length", row) + of("bond_length", row)
        length = bonded + (of("free_length", row) or of("deadman.distance"))
        steel = _area(getattr(row, "bar", None)) + (of("tendon.count", row) or 1) * of("tendon.area", row)
        yield "inclusions", steel * length * each * _STEEL
        if hole := of("hole_diameter", row):
            yield from (("drilling", length * each), ("grout", math.pi * hole**2 / 4 * bonded * each))
        plates = (("waler.plate", row), ("facing.plate", None), ("facing.anchor_plate", None))
        for path, within in plates:
            yield "fittings", of(f"{path}.width", within) ** 2 * of(f"{path}.thickness", within) * each * _STEEL


def _area(bars: Bars | None) -> float:
    if bars is None:
        return 0.0
    diameter = int(bars.size) * INCH / 8 if bars.size else _WIRES.get(bars.gauge or "", 0.0) / 1000 or bars.diameter
    return (bars.count or 1) * (bars.area or math.pi * (diameter or 0.0) ** 2 / 4)


def _bars(of: _Figures) -> _Amounts:
    for place, bars in bars_of(of.design):
        yield "bars", _area(bars) / (bars.spacing or 1.0) * _extent(of, place) * _STEEL


def _extent(of: _Figures, place: Location) -> float:
    """In a metre of wall: the area that spaced bars cover, or the length of those that are counted."""
    block, member, layer = place[0], place[1], place[-1]
    if block == "rebar":
        return _extent_in_member(of, place)
    if block == "masonry":
        girth = 2 * (of(f"masonry.{member}.width") + (of(f"masonry.{member}.depth") or of.foot))
        return of.stem * of.per_metre(f"masonry.{member}.spacing") * (girth if layer == "stirrups" else 1.0)
    if layer == "head_bars":
        heads = sum(of.per_metre("spacing", row) for row in (*(of.design.nails or ()), *(of.design.anchors or ())))
        return 2 * of(f"{block}.head_bar_length") * heads
    if layer == "added_bars":
        return of("facing.strip_height") * len(of.design.anchors or ())
    if block in ("facing", "second_facing"):
        return 2 * of.height  # both ways
    if block == "vertical_elements":
        return (of.height + of.embedment) * (of.per_metre("vertical_elements.spacing") or 1.0)
    return of("modular.footing.width") if block == "modular" else 0.0 if block == "bridge" else 1.0


def _extent_in_member(of: _Figures, place: Location) -> float:
    member, layer = place[1], place[2]
    if member == "counterfort":
        each = {"main": math.hypot(of.stem, of.heel)}.get(str(layer), of.heel * of.stem)
        return each * of.per_metre("geometry.counterforts.spacing")
    if member == "key":
        return of("geometry.key.depth") + of.slab
    span = {"stem": of.stem, "toe": of.toe, "heel": of.heel}[str(member)]
    if layer == "stirrups":
        return span * (of.foot if member == "stem" else of.slab) * of.per_metre(f"rebar.{member}.leg_spacing")
    cutoffs = value_at(of.design, ("rebar", "stem", "cutoffs")) or ()
    levels = [*(of("height", cutoff) for cutoff in cutoffs), of.stem]
    if layer == "cutoffs":
        return levels[int(place[3]) + 1] - levels[int(place[3])]
    if layer == "main":
        return levels[0] + of.slab if member == "stem" else span + of.foot
    return span
