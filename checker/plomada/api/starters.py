"""What a file to fill in says about its inputs: which articles read each, and which hardly any wall can do without."""

from collections.abc import Iterable, Sequence

from plomada.api.asking import inputs_to_ask
from plomada.design.inputs.paths import Path, any_row, parse_path
from plomada.design.model import Design
from plomada.engine.catalog import Catalog
from plomada.engine.reach import inputs_needed
from plomada.engine.standard import Standard
from plomada.formats.guide import Guide
from plomada.formats.sketches import Dimension, sketch_of
from plomada.problems import CauseError
from plomada.reports.wording import Style

Wall = tuple[str, Sequence[str]]  # a type, and its standards


def walls_of(designs: Iterable[Design]) -> list[Wall]:
    return [(design.type, design.standards or ()) for design in designs]


def guide_for(walls: Iterable[Wall], catalog: Catalog, style: Style, mark_basic: bool = True) -> Guide:
    """A standard that the catalog lacks adds no input."""
    needed: dict[str, tuple[str, ...]] = {}
    basic: set[Path] = set()
    for wall_type, name in dict.fromkeys((wall_type, name) for wall_type, names in walls for name in names):
        try:
            standard = catalog.standard(name)
        except CauseError:
            continue
        for path, citations in inputs_needed([standard], wall_type).items():
            needed[path] = tuple(dict.fromkeys((*needed.get(path, ()), *citations)))
        basic |= _basic_inputs(wall_type, standard) if mark_basic else set()
    return Guide(style.language, needed, style.units, frozenset(basic))


def _basic_inputs(wall_type: str, standard: Standard) -> set[Path]:
    """What a blank design is asked for and what its sketch shows, with the blocks on the way to it."""
    asked = inputs_to_ask(Design.model_construct(type=wall_type), [standard])
    drawn = (parse_path(own.key) for own in sketch_of(wall_type) if isinstance(own, Dimension) and not own.when)
    paths = {*map(any_row, (*asked, *drawn)), ("type",), ("standards",)}
    return {path[:depth] for path in paths for depth in range(1, len(path) + 1)}
