"""Bars and meshes as drawings name them: `No. 6`, `2 #4`, `Ø16 c/20cm`, `1/2"`, `doble electromalla 6x6 6/6`."""

import re
from fractions import Fraction

from plomada.design.materials.grades import STEEL_GRADE, yield_of
from plomada.problems import CauseError
from plomada.text import Text
from plomada.typed_text import Inferred, PlainNumber, excerpt, folded
from plomada.units.spellings import plain_symbols

PLAUSIBLE_SPACING = (0.04, 1.2)  # m

_MAX_LENGTH = 120
_PER_METRE = {"m": 1, "cm": 100, "mm": 1000}
_MILLIMETRES = {"in": 25.4, "cm": 10.0, "mm": 1.0}
_NOMINAL_ROUNDING = 0.07  # a No. 4 is 12.7 mm, and is sold as 12 or 13
_NUMBER = r"\d+(?:[.,]\d+)?"
_INCH = r"(?:\"|''|in\b|inch\b|pulg(?:adas?)?\b|plg\b)\.?"
_DIAMETER_SIGNS = str.maketrans(dict.fromkeys("ØΦφϕ⌀∅", "ø") | {"×": "x", "⁄": "/"})
_FRACTION_SIGN = re.compile("([¼½¾⅛⅜⅝⅞])")
_NOUNS = re.compile(
    r"\b(?:varillas?|barras?|hierros?|bars?|(?:electro)?mallas?|(?:electro)?soldadas?|welded|wire|mesh|wwf|wwr"
    r"|calibre|cal|gauge|de)\b\.?|,(?= )"
)
_COUNT = re.compile(r"(doble|double)\b|(\d+) ?x? ?(?=[#nø])|(\d+) ?x ?|(\d+) ")
_GRADE = re.compile(rf"\(?\b{STEEL_GRADE}(?![\w.,/])\)?")
_CENTRES = re.compile(r" ?(?:c/c|c\.? ?a\.? ?c\.?|c\.c\.?|o\.? ?c\.?|centro a centro|on cent(?:er|re)s?)$")
_SPACING = re.compile(r"@|\ba/c\b|(?<![a-z])c ?/|\b(?:a cada|cada|at|every)\b|(?<![a-z])a(?= ?[\d.,])")
# `Ø12/15`. The fractions of an inch in which bars are sold are tried first.
_SLASHED = re.compile(rf"((?:\d+ ?)?ø ?{_NUMBER}(?: ?mm)?) ?/ ?({_NUMBER}(?: ?[mc]?m)?)")
_RESTATED = re.compile(r"(.+?) ?\((.+)\)")
_SIZE = re.compile(r"(?:#|n(?:o|ro|um)?\.? ?°?\.?) ?(\d+)")
_INCHES = re.compile(
    rf"ø? ?((?:1 )?\d{{1,2}}/\d{{1,2}}|{_NUMBER}) ?{_INCH}|ø ?((?:1 )?(?:1/2|[13]/4|[1357]/8|[13579]/16))"
)
_METRIC = re.compile(rf"ø ?({_NUMBER})|ø? ?({_NUMBER} ?[mc]m)")
_MESH = re.compile(
    rf"([46]) ?(?:{_INCH})? ?x ?\1 ?(?:{_INCH})? "
    rf"(?:({_NUMBER}) ?[/x] ?({_NUMBER})|[wd]({_NUMBER}) ?[/x] ?[wd]({_NUMBER}))"
)
# The gauged mesh sold as 6" x 6" is welded at 15 cm.
_GAUGED_PITCH = {"6": "15 cm", "4": "4 in"}
_THINNEST_BARE_DIAMETER = 3  # mm: `Ø1` and `Ø1.27` are not millimetres

_UNREADABLE = Text(
    "no se entiende el acero «{text}»: escriba, por ejemplo, «No. 6», «2 No. 4», «No.4@25cm», «Ø16» o «6x6 6/6»",
    "cannot read the steel '{text}': write, for example, 'No. 6', '2 No. 4', 'No.4@25cm', 'Ø16' or '6x6 6/6'",
)
_NO_UNIT = Text(
    "falta la unidad de la separación en «{text}»: escriba, por ejemplo, «@ 25 cm»",
    "the spacing in '{text}' has no unit: write, for example, '@ 25 cm'",
)
_TWO_UNITS = Text(
    "la separación de «{text}» no lleva unidad, y puede ser {number} cm o {number} mm: escriba cuál",
    "the spacing in '{text}' has no unit, and may be {number} cm or {number} mm: write which",
)
_INFERRED = Text(
    "la separación de «{text}» no lleva unidad, y se lee como {spacing}",
    "the spacing in '{text}' has no unit, and is read as {spacing}",
)
_TWO_BARS = Text(
    "«{text}» nombra dos barras distintas: de {one:.3g} mm y de {other:.3g} mm",
    "'{text}' names two different bars: of {one:.3g} mm and of {other:.3g} mm",
)
_UNEQUAL = Text(
    "la malla «{text}» es distinta en cada sentido: dé la del sentido más débil",
    "the mesh '{text}' differs in its two directions: give that of the weaker one",
)


def keys_of(name: str) -> dict[str, str]:
    """The keys of `Bars` that a name stands for, still as text."""
    if len(name) > _MAX_LENGTH:
        raise CauseError(_UNREADABLE.format(text=excerpt(name)))
    text = _plain(name)
    keys = {}
    if grade := _GRADE.search(text):
        text, keys["yield_strength"] = f"{text[: grade.start()]} {text[grade.end() :]}", yield_of(grade)
    text, *spacing = _apart(text)
    if spacing:
        keys["spacing"] = _spacing(spacing[0], name)
    steel = _one_kind(text, name)
    # `2 1/2"` could be two bars or one: a count before a bare fraction needs its `x`.
    if steel is None and (count := _COUNT.match(text)) and not re.match(r"\d+ \d+/", text):
        keys["count"] = count[2] or count[3] or count[4] or "2"
        steel = _one_kind(text[count.end() :].strip(), name)
    if steel is None or steel.keys() & keys.keys():
        raise CauseError(_UNREADABLE.format(text=excerpt(name)))
    return steel | keys


def _plain(name: str) -> str:
    if re.search(r"(?:^|[@/]) *-", name):
        raise CauseError(_UNREADABLE.format(text=excerpt(name)))
    text = folded(_FRACTION_SIGN.sub(r" \1", plain_symbols(name).translate(_DIAMETER_SIGNS)))
    # A noun between a count and a fraction parts them as an `x` does.
    text = re.sub(r"^(\d+) (?=varilla|barra|hierro|bar)", r"\1 x ", text.translate(_DIAMETER_SIGNS))
    text = re.sub(r"\b(?:fi|phi|db)(?= ?\d)", "ø", text)
    return " ".join(_NOUNS.sub(" ", text).split())


def _apart(text: str) -> list[str]:
    """The steel, and then its spacing if it has one."""
    text = _CENTRES.sub("", " ".join(text.split()))
    parts = [part.strip() for part in _SPACING.split(text, maxsplit=1)]
    if (
        len(parts) == 1
        and not _INCHES.fullmatch(text, max(text.find("ø"), 0))
        and (slashed := _SLASHED.fullmatch(text))
    ):
        return [slashed[1], slashed[2]]
    return parts


def _spacing(written: str, name: str) -> str:
    """A bare number takes the one metric unit in which it is a plausible spacing."""
    if written.strip("0123456789.,"):
        return written
    number = written.replace(",", ".").removesuffix(".")
    value = float(number) if re.fullmatch(r"\d*\.?\d+", number) else 0.0
    low, high = PLAUSIBLE_SPACING
    units = [unit for unit, many in _PER_METRE.items() if low <= value / many <= high]
    if len(units) != 1:
        raise CauseError((_TWO_UNITS if units else _NO_UNIT).format(text=excerpt(name), number=written))
    spacing = Inferred(f"{value:g} {units[0]}")
    spacing.reading = _INFERRED.format(text=excerpt(name), spacing=str(spacing))
    return spacing


def _restated(first: str, second: str, name: str) -> dict[str, str] | None:
    """`#6 (3/4")`: one bar by two names, which must agree. Its number is the more exact."""
    names = [_one_kind(part, name) or _one_kind(f"ø{part}", name) or {} for part in (first, second.strip())]
    if not (_one_kind(first, name) and all(own.keys() & {"size", "diameter"} for own in names)):
        return None
    one, other = map(_millimetres, names)
    if abs(one - other) > _NOMINAL_ROUNDING * max(one, other):
        raise CauseError(_TWO_BARS.format(text=excerpt(name), one=one, other=other))
    return names[1] if "size" in names[1] else names[0]


def _millimetres(bar: dict[str, str]) -> float:
    if "size" in bar:
        return int(bar["size"]) / 8 * _MILLIMETRES["in"]
    number, unit = bar["diameter"][:-2].replace(",", "."), bar["diameter"][-2:]
    parts = (Fraction(part) for part in number.split() if not re.search("/0+$", part))
    return float(sum(parts)) * _MILLIMETRES[unit]


def _one_kind(text: str, name: str) -> dict[str, str] | None:
    if restated := _RESTATED.fullmatch(text):
        return None if "(" in restated[2] else _restated(restated[1], restated[2], name)
    if size := _SIZE.fullmatch(text):
        return {"size": size[1]}
    if inches := _INCHES.fullmatch(text):
        return {"diameter": f"{inches[1] or inches[2]} in"}
    if metric := _METRIC.fullmatch(text):
        if metric[2]:
            return {"diameter": metric[2]}
        is_millimetres = float(metric[1].replace(",", ".")) >= _THINNEST_BARE_DIAMETER
        return {"diameter": f"{metric[1]} mm"} if is_millimetres else None
    if mesh := _MESH.fullmatch(text):
        one, other = (wire.replace(",", ".") for wire in mesh.groups()[1:] if wire)
        if one != other:
            raise CauseError(_UNEQUAL.format(text=excerpt(name)))
        if mesh[2]:
            return {"gauge": one, "spacing": _GAUGED_PITCH[mesh[1]]}
        # A W or D number is the wire's area in hundredths of a square inch.
        return {"area": PlainNumber(f"{float(one) / 100:.6f} in2"), "spacing": f"{mesh[1]} in"}
    return None
