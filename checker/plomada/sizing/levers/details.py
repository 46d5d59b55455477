"""Dimensions that move alone, or nearly so: each with its step and the furthest that it may go, in metres."""

from collections.abc import Iterator

from plomada.design.inputs.editing import value_at
from plomada.design.inputs.names import of_any_row
from plomada.design.submission import Submission
from plomada.problems import Location, field_path
from plomada.sizing.locks import Locks
from plomada.sizing.sketch import SAME, Follow, Lever, Sketch, dimension, places_of, stepped

_MEMBERS = ("stem", "toe", "heel", "key", "counterfort")
_FACINGS = ("facing", "second_facing")
_FRAME = ("masonry.columns", "masonry.bond_beams")
_WALERS = ("anchors[].waler", "props[].waler")
_PLATES = ("facing.plate", "facing.anchor_plate", "second_facing.plate", "anchors[].waler.plate")

_LARGER: dict[str, tuple[float, float]] = {
    "geometry.key.depth": (0.05, 2.0),
    "geometry.key.width": (0.05, 1.5),
    "geometry.counterforts.thickness": (0.05, 1.0),
    **{f"rebar.{member}.cover_to_centre": (0.005, 0.15) for member in _MEMBERS},
    **{f"rebar.{member}.anchorage": (0.05, 3.0) for member in _MEMBERS},
    "rebar.stem.cutoffs[].height": (0.1, 15.0),
    **{f"{member}.{key}": (0.05, 0.6) for member in _FRAME for key in ("width", "depth")},
    "bridge.wingwall.length": (0.1, 20.0),
    "bridge.wingwall.shorter_bars": (0.05, 3.0),
    "bridge.wingwall.longer_bars": (0.05, 4.0),
    "modular.front_support.width": (0.05, 2.0),
    "modular.rear_support.width": (0.05, 2.0),
    "vertical_elements.thickness": (0.05, 1.5),
    "vertical_elements.width": (0.05, 1.5),
    "vertical_elements.cover_to_centre": (0.005, 0.15),
    "deadman.distance": (0.25, 60.0),
    "deadman.bottom_depth": (0.1, 8.0),
    "deadman.height": (0.1, 5.0),
    **{f"{facing}.thickness": (0.01, 0.6) for facing in _FACINGS},
    **{f"{facing}.{key}": (0.005, 0.1) for facing in _FACINGS for key in ("cover", "earth_cover")},
    **{f"{facing}.head_bar_length": (0.1, 3.0) for facing in _FACINGS},
    "facing.steel_area": (0.5e-4, 60e-4),  # m²/m
    "facing.strip_height": (0.1, 4.0),
    "facing.pad_width": (0.05, 1.5),
    "facing.overlap": (0.1, 3.0),
    **{f"{plate}.width": (0.025, 0.6) for plate in _PLATES},
    **{f"{plate}.thickness": (0.002, 0.08) for plate in _PLATES},
    **{f"{waler}.concrete.{key}": (0.05, 1.5) for waler in _WALERS for key in ("width", "depth")},
    **{f"{waler}.steel.section_modulus": (25e-6, 4000e-6) for waler in _WALERS},  # m³
    **{f"{waler}.steel.web_thickness": (0.001, 0.03) for waler in _WALERS},
    "reinforced_soil.abutment.wing_extension": (0.1, 15.0),
    "reinforced_soil.abutment.gravel_bed": (0.05, 2.0),
    "drainage.weep_holes.diameter": (0.025, 0.2),
    "drainage.collector_pipe.diameter": (0.025, 0.3),
    "drainage.panels.bottom_depth": (0.1, 30.0),
}
_SMALLER: dict[str, tuple[float, float]] = {
    "geometry.counterforts.spacing": (0.1, 1.5),
    **{f"rebar.{member}.leg_spacing": (0.05, 0.1) for member in ("stem", "toe", "heel")},
    **{f"{member}.spacing": (0.2, 0.4) for member in _FRAME},
    "vertical_elements.leg_spacing": (0.05, 0.1),
    "piles.rows[].spacing": (0.1, 0.8),
    "props[].spacing": (0.25, 1.5),
    "joints.contraction_spacing": (0.5, 3.0),
    "joints.expansion_spacing": (0.5, 6.0),
    "drainage.weep_holes.horizontal_spacing": (0.1, 0.5),
    "drainage.weep_holes.vertical_spacing": (0.1, 0.5),
    "drainage.panels.top_depth": (0.1, 0.0),
}
_HALF_A_BAR = 0.015
_OF_CONCRETE = ("shotcrete", "cast_concrete", "panel", "lagging", None)


def gang_of(place: Location) -> str:
    return field_path(of_any_row(place)) if any(isinstance(part, int) for part in place) else ""


def detail_levers(submission: Submission, locks: Locks) -> Iterator[Lever]:
    design = submission.design
    for table, further in ((_LARGER, max), (_SMALLER, min)):
        for pattern, (step, limit) in table.items():
            for place in places_of(design, pattern):
                is_thickness = place[0] in _FACINGS and place[1:] == ("thickness",)
                if locks.hold(place) or (is_thickness and value_at(design, (place[0], "kind")) not in _OF_CONCRETE):
                    continue
                furthest = further(limit, value_at(design, place))
                # More cover lessens the least steel by wasting depth, which is no way to meet it.
                is_cover = "cover" in str(place[-1])
                yield dimension(submission, [place], step, furthest, _follower(place), None, gang_of(place), is_cover)
                if is_thickness and value_at(design, depth := (place[0], "effective_depth")):
                    yield dimension(submission, [place, depth], step, furthest)
                    if value_at(design, (place[0], "earth_cover")) is None:
                        yield dimension(submission, [place], step, furthest, _covering(place[0]), last_resort=True)


def _covering(facing: str | int) -> Follow:
    """A facing too thin for any cover is thickened behind its steel, and the cover that this gives is stated."""

    def follow(sketch: Sketch, _: float) -> None:
        room = sketch[(facing, "thickness")] - sketch[(facing, "effective_depth")] - _HALF_A_BAR
        sketch[(facing, "earth_cover")] = max(0.005, stepped(room + 2 * SAME, 0.005, -1))

    return follow


def _follower(place: Location) -> Follow | None:
    def thicken(sketch: Sketch, amount: float) -> None:
        """More cover leaves the steel where it is."""
        sketch.add((place[0], "thickness"), amount)
        if place[1] == "cover":
            sketch.add((place[0], "effective_depth"), amount)

    def bury(sketch: Sketch, _: float) -> None:
        bottom = ("deadman", "bottom_depth")
        if sketch[bottom] is not None:
            sketch[bottom] = max(sketch[bottom], sketch[place])

    if place[0] in _FACINGS and place[1] in ("cover", "earth_cover"):
        return thicken
    return bury if place == ("deadman", "height") else None
