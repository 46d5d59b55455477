"""What has changed in a model since one of its analyses was solved."""

from collections.abc import Iterable

from plomada.importers.geostudio.definition import Definition, Element, text_of
from plomada.text import Text

# How the model looks and how it is managed, which cannot change a result.
_COSMETIC = {"Name", "Color", "Description", "ToSolve", "Len", "Pinned", "IsDefined", "Label", "Hatch"}
_WATER = ("Piezometric", "MaterialUses")
_LOADS = ("Surcharge", "PressureLine", "LineLoad")
_BARS = ("Reinforcement",)
_SETTINGS = Text("las opciones del análisis", "the settings of the analysis")
_PARENT = Text("el análisis del que depende", "the analysis that it depends on")


def changes(now: Definition, solved: Definition) -> list[Text]:
    if not solved.having("Analyses/Analysis", "ID", solved.key):
        return [_SETTINGS]
    before = _parts(solved)
    changed = [name for name, part in _parts(now).items() if part != before[name]]
    return changed + [_PARENT] * (not changed and _ancestry(now) != _ancestry(solved))


def _ancestry(own: Definition) -> list[object]:
    found: dict[str, object] = {}
    while (parent := own.parent) and parent.key not in found:
        own = parent
        used = {use.get("Entry") for context in own.contexts for use in context.iter() if "BC" in str(use.tag)}
        conditions = [condition for condition in own.root.iterfind("BCs/BC") if condition.get("ID") in used]
        functions = own.root.findall("Functions/Boundary")
        found[own.key] = (_parts(own), _all([*own.contexts, *conditions, *functions]))
    return list(found.values())


def _parts(own: Definition) -> dict[Text, object]:
    places = {text_of(point, "Number"): _place(point) for point in own.settings("DataPoints/DataPoint")}
    settings = [part for part in own.settings("*") if part.tag != "DataPoints"]

    def group(*prefixes: str) -> list[object]:
        """Each with the places of its points, since their numbers stay when they are moved."""
        parts = [part for part in settings if str(part.tag).startswith(prefixes)]
        named = [text_of(part, name) for own in parts for part in own.iter() for name in ("Point1Id", "Point2Id")]
        named += [(point.text or "").strip() for part in parts for point in part.iter("DataPoint")]
        named += [text_of(load, "ID") for part in parts for load in part.iter("LineLoadPoint")]
        return [_all(parts), [places.get(name) for name in named if name]]

    used = {line.get("Reinforcement") for line in own.settings("ReinforcementLines/*")}
    products = [bar for bar in own.root.iterfind("Reinforcements/*") if text_of(bar, "ID") in used]
    others = {str(part.tag) for part in settings if not str(part.tag).startswith((*_WATER, *_LOADS, *_BARS, "Seismic"))}
    return {
        Text("la geometría", "the geometry"): _geometry(own),
        Text("los suelos", "the soils"): (own.assignments, _all([*own.materials, *_functions(own)])),
        Text("el agua", "the water"): (group(*_WATER), _all(own.water("*"))),
        Text("las cargas", "the loads"): group(*_LOADS),
        Text("el sismo", "the earthquake"): group("Seismic"),
        Text("los refuerzos", "the reinforcement"): (group(*_BARS), _all(products)),
        _SETTINGS: (group(*others), _all([own.analysis, *(own.design_factors or ())])),
    }


def _geometry(own: Definition) -> object:
    """The regions in use: what was drawn afterwards for another analysis is no change to this one."""
    places = {text_of(point, "ID"): _place(point) for point in own.geometry("Points/Point")}
    used = own.assignments
    regions = [region for region in own.geometry("Regions/Region") if f"Regions-{text_of(region, 'ID')}" in used]
    return [[places.get(key.strip()) for key in text_of(own, "PointIDs").split(",")] for own in regions] or places


def _functions(own: Definition) -> list[Element]:
    """Those of strength, weight or flow that its materials may name."""
    parts = [part for material in own.materials for part in material.iter()]
    named = {value for part in parts for name, value in (*part.items(), (part.tag, part.text)) if "FnNum" in str(name)}
    kinds = own.root.findall("Functions/Material") + own.root.findall("Functions/Func3Ds")
    return [function for kind in kinds for function in kind.iter() if function.findtext("ID", "?") in named]


def _place(point: Element) -> tuple[object, ...]:
    return tuple(_value(point.get(axis) or "") for axis in "XY")


def _all(elements: Iterable[Element]) -> list[object]:
    return [content for element in elements if (content := _content(element))]


def _content(element: Element) -> object:
    """None where all of it has the default value, which a release may write or leave out."""
    if element.tag in _COSMETIC or element.get("Missing") == "true":
        return None
    values = {name: _value(str(written)) for name, written in element.items() if name not in _COSMETIC}
    parts = ({name: value for name, value in values.items() if value}, _value(element.text or ""), _all(element))
    return (element.tag, *parts) if any(parts) else None


def _value(written: str) -> object:
    try:
        return float(f"{round(float(written), 14):.8g}") or None
    except ValueError:
        return None if written.strip() in ("", "false") else written.strip()
