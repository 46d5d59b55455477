"""Which declared results belonged to the section as it was."""

from collections.abc import Collection

from plomada.design.inputs.editing import leaves
from plomada.design.inputs.names import design_shape, input_name
from plomada.design.model import Design
from plomada.problems import Location, field_path

_STEM = ("geometry.stem_top", "geometry.stem_base", "geometry.polygon")
_FOOTING = ("geometry.base_thickness", "geometry.polygon")
_BASE = ("geometry.base_width", "geometry.embedment", "geometry.polygon", "gabions", "modular", "layers")
_OUTLINE = ("geometry", "gabions", "modular", "layers", "nails", "anchors", "props", "piles", "deadman")
_ELEMENTS = tuple(f"vertical_elements.{key}" for key in ("thickness", "width", "bars", "cover", "stirrups", "leg"))
_STRUCTURE = (*_OUTLINE, "vertical_elements", "facing", "second_facing", "masonry")
_FACING = (
    "facing.thickness",
    "facing.effective",
    "facing.cover",
    "facing.earth",
    "facing.exposed",
    "facing.reinf",
    "facing.steel",
)

# By how a result's path starts, the starts of the paths that outdate it. The first that matches holds, and `@` is the
# result's own block. Whatever is not listed is outdated by any change to the structure.
_OUTDATED_BY: dict[str, tuple[str, ...]] = {
    "resistances.stem": (*_STEM, "rebar.stem", "masonry"),
    "resistances.toe": (*_FOOTING, "rebar.toe"),
    "resistances.heel": (*_FOOTING, "rebar.heel"),
    "resistances.counterfort": (
        "geometry.counterforts.thickness",
        "geometry.base_width",
        "geometry.toe_length",
        *_STEM,
        "rebar.counterfort",
    ),
    "soils": _BASE,
    "ground": _BASE,
    "piles": ("piles.rows",),
    "modular": ("@",),
    "vertical_elements.pile_bearing": (*_ELEMENTS, "geometry.embedment"),
    "vertical_elements.bearing": (*_ELEMENTS, "geometry.embedment", "vertical_elements.spacing"),
    "vertical_elements.pile_": _ELEMENTS,
    "vertical_elements": (*_ELEMENTS, "vertical_elements.spacing"),
    "facing": _FACING,
    "anchors": ("@waler", "@steel", "@concrete", "@plate", "facing"),
    "props": ("@steel", "@concrete"),
    "failure_surface": ("geometry",),
    "results.stability": (*_OUTLINE, "vertical_elements.spacing", "vertical_elements.width"),
    "results.compound_stability": _OUTLINE,
}
# What the ground resists is its report's to say. It is to be confirmed for the new base, which it still sizes.
_OF_THE_GROUND = ("soils", "ground", "piles")
REPORTED: Location = ("reported",)


def results_of(design: Design) -> list[Location]:
    found = [
        place for place, _, _ in leaves(design_shape(), design) if (note := input_name(place).note) and note.is_result
    ]
    return [*found, *([REPORTED] if design.reported else [])]


def is_outdated(result: Location, changed: Collection[str]) -> bool:
    """`changed` are paths."""
    if result == REPORTED:
        return bool(changed)
    path, block = field_path(result), field_path(result[:-1])
    causes = next((own for start, own in _OUTDATED_BY.items() if path.startswith(start)), _STRUCTURE)
    if result[0] == "props" and result[-1] == "resistance":  # for each metre
        causes = ("@spacing",)
    starts = tuple(cause.replace("@", f"{block}.") for cause in causes)
    return any(own.startswith(starts) for own in changed)


def is_of_the_ground(result: Location) -> bool:
    return result[0] in _OF_THE_GROUND
