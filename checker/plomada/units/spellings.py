"""Units as people spell them. The field that is being filled decides whether `kg` and `t` are forces or masses."""

import re
from collections import Counter
from functools import lru_cache

from plomada.problems import CauseError
from plomada.text import Text
from plomada.typed_text import excerpt, folded
from plomada.units.display import unit_sign
from plomada.units.numbers import tidy
from plomada.units.table import STANDARD_GRAVITY, UNIT_NAMES, base_powers, si_size, unit_powers

# So many of a unit of the table, and its other spellings, in lower case and without accents.
_SPELLINGS = (
    (1, "m", "mt mts mtr mtrs ml metro metros meter meters metre metres"),
    (1, "cm", "cms centimetro centimetros centimeter centimeters centimetre centimetres"),
    (1, "mm", "mms milimetro milimetros millimeter millimeters millimetre millimetres"),
    (1, "um", "μm micra micras micron microns micrones micrometro micrometros"),
    (0.1, "m", "dm"),
    (1, "inch", "in inches pulg plg pulgada pulgadas"),
    (1, "ft", "foot feet pie pies"),
    (1e-3, "m3", "l lt lts litro litros liter liters litre litres"),
    (1, "deg", "degs degree degrees grado grados"),
    (1, "rad", "radian radians radianes"),
    (1, "degC", "c celsius"),
    (1, "N", "newton newtons"),
    (10, "N", "dan"),
    (1, "kN", "kilonewton kilonewtons"),
    (1, "kgf", "kp"),
    (1, "t", "tf tnf tonf"),
    (1, "kip", "kips klb"),
    (1, "lbf/ft", "plf"),
    (1, "kip/ft", "klf"),
    (1e3, "pcf", "kcf"),
    (2e3, "psf", "tsf"),
    (1, "bar", "bars bares"),
    (1, "N*m", "nm"),
    (1, "kN*m", "knm"),
    (1, "t*m", "tm tnm tonm tfm"),
    (1, "kgf*m", "kgm kgfm"),
    (1, "kgf*cm", "kgcm"),
    (1, "s", "seg sec segundo segundos second seconds"),
    (1, "minute", "min mins minutes minuto minutos"),
    (1, "hour", "h hr hrs hs hours hora horas"),
    (1, "day", "d days dia dias"),
    (7, "day", "week weeks semana semanas"),
    (1, "month", "months mes meses"),
    (1, "year", "yr yrs years ano anos anio anios"),
    (1, "ohm", "ω ohms ohmio ohmios"),
    (1e3, "ohm", "kω kohm"),
    (1, "ohm*m", "ωm ohmm"),
    (1, "ohm*cm", "ωcm ohmcm"),
    (1, "ohm*mm", "ωmm"),
    (1, "%", "percent pct"),
    (0.1, "%", "‰"),
)
# Masses in kilograms, which in a field of force, stress or unit weight stand for their weight.
_MASSES = (
    (1.0, "kg kgs kilo kilos kilogramo kilogramos kilogram kilograms"),
    (1e3, "t tn tns ton tons tonne tonnes tonelada toneladas"),
    (1e-3, "g gr grs gramo gramos gram grams"),
    (1e-6, "mg"),
    (0.45359237, "lb lbs libra libras pound pounds"),
)
_UNITS = {name.lower(): (1.0, name) for name in UNIT_NAMES} | {
    spelling: (size, unit) for size, unit, spellings in _SPELLINGS for spelling in spellings.split()
}
_KILOGRAMS = {spelling: size for size, spellings in _MASSES for spelling in spellings.split()}

_SYMBOLS = str.maketrans(
    {**dict.fromkeys("º˚", "°"), **dict.fromkeys("″”“", '"'), **dict.fromkeys("′’´", "'"), "℃": "°C"}
)
_REWRITES = tuple(
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"^[(\[](.*)[)\]]$", r"\1"),
        (r"(?:°|grados|degrees|deg) ?(?:c|celsius|cent[ií]grados)\b", "degC"),
        ("°", "deg"),
        ("\"|''", "inch"),
        ("'", "ft"),
        (r"\bpor ?ciento\b", "%"),
        (r" (?:por|per) ", "/"),
        (r" cuadrad[oa]s?\b", "2"),
        (r" c[uú]bic[oa]s?\b", "3"),
        (r" lineal(?:es)?\b|\.(?=/|[0-9]|$)", ""),
        (r"\b(kg|t|tn|ton|lb)[ -](?:f|fuerza|force)\b", r"\1f"),
    )
)
_FACTOR = re.compile(r"( ?/ ?| ?[*·•⋅∙×.-] ?| x | |^)([^\W\d_]+|[%‰])(?:(?:\^|\*\*)?(-?[1-6]))?")
_LENGTH = (("m", 1),)
_NO_UNIT_WORDS = "yes/no si/no h:v v:h n/a s/u text texto unitless adimensional adim u un ud unid no n° nro"
_NO_UNIT = frozenset(("", "sin unidad", *_NO_UNIT_WORDS.split()))

_KINDS = {
    "m": Text("una longitud", "a length"),
    "m2": Text("un área", "an area"),
    "deg": Text("un ángulo", "an angle"),
    "kN": Text("una fuerza", "a force"),
    "kN/m": Text("una fuerza por metro", "a force per metre"),
    "kN*m": Text("un momento", "a moment"),
    "kPa": Text("una presión o tensión", "a pressure or stress"),
    "kN/m3": Text("un peso unitario", "a unit weight"),
    "year": Text("un tiempo", "a time"),
}


def plain_symbols(text: str) -> str:
    """One sign each for degrees, feet and inches."""
    return text.translate(_SYMBOLS)


def unit_label(unit: str) -> Text:
    """A unit of the table as people write it, and as `parse_unit` reads it back."""
    return Text(unit_sign(unit, "es"), unit_sign(unit, "en"))


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    try:
        return bool(_factors(text))
    except CauseError:
        return False


def means_no_unit(text: str) -> bool:
    """What people write under "Unit" for a value that has none."""
    return folded(text).strip("–—[](). ") in _NO_UNIT


@lru_cache(maxsize=4096)
def parse_unit(text: str, unit: str) -> float:
    """How many SI units make one of the written unit, which must measure the same thing as `unit`."""
    factors = _factors(text)
    wanted = dict(base_powers(unit))
    for weigh in (True, False):
        size, measures = _measure(factors, weigh)
        if measures == wanted and not _lacks_its_run(factors, unit):
            return size
    if unit == "ppm" and factors == [("mg", 1), ("l", -1)]:
        return si_size("ppm")  # a litre of water is a kilogram
    raise CauseError(_wrong_kind(text, _measure(factors, True)[1], unit))


def _factors(text: str) -> list[tuple[str, int]]:
    spelt = plain_symbols(tidy(text))
    for pattern, replacement in _REWRITES:
        spelt = pattern.sub(replacement, spelt)
    spelt = spelt.removeprefix("1") if spelt.startswith("1/") else spelt
    found = list(_FACTOR.finditer(spelt))
    factors = [("t" if f[2] == "Mg" else folded(f[2]), int(f[3] or 1) * (-1 if "/" in f[1] else 1)) for f in found]
    names = {name for name, _ in factors}
    is_whole = "".join(factor[0] for factor in found) == spelt and spelt[:1] not in ".-*"
    if not is_whole or len(factors) > 5 or any(name not in _UNITS and name not in _KILOGRAMS for name in names):
        raise CauseError(Text("unidad desconocida «{text}»", "unknown unit '{text}'").format(text=excerpt(text)))
    if any(_KILOGRAMS.get(n) == 1e3 for n in names) and any(_UNITS.get(n, (1, ""))[1] in ("ft", "inch") for n in names):
        cause = Text(
            "«{text}» es ambiguo: la tonelada puede ser métrica o corta; use t/m², ksf o tsf",
            "'{text}' is ambiguous: the ton may be metric or short; use t/m², ksf or tsf",
        )
        raise CauseError(cause.format(text=excerpt(text)))
    return factors


def _measure(factors: list[tuple[str, int]], weigh: bool) -> tuple[float, dict[str, int]]:
    size = 1.0
    powers: Counter[str] = Counter()
    for name, power in factors:
        if name in _KILOGRAMS:
            many, unit = (_KILOGRAMS[name] * STANDARD_GRAVITY, "N") if weigh else (_KILOGRAMS[name], "kg")
        else:
            many, unit = _UNITS[name]
        size *= (many * si_size(unit)) ** power
        for base, base_power in base_powers(unit):
            powers[base] += power * base_power
    return size, {base: power for base, power in powers.items() if power}


def _lacks_its_run(factors: list[tuple[str, int]], unit: str) -> bool:
    """Steel per metre has the dimension of a length, but `12 mm` there is a bar's diameter and not 120 cm²/m."""
    is_per_length = base_powers(unit) == _LENGTH and any(power < 0 for _, power in unit_powers(unit))
    return is_per_length and all(power > 0 for _, power in factors)


def _wrong_kind(text: str, measures: dict[str, int], unit: str) -> Text:
    kind = next((kind for example, kind in _KINDS.items() if dict(base_powers(example)) == measures), None)
    cause = (
        Text(
            "la unidad «{text}» mide {kind}; aquí va {unit} o una unidad equivalente",
            "the unit '{text}' measures {kind}; this takes {unit} or an equivalent unit",
        )
        if kind
        else Text(
            "la unidad «{text}» no corresponde; aquí va {unit} o una unidad equivalente",
            "the unit '{text}' does not fit; this takes {unit} or an equivalent unit",
        )
    )
    return cause.format(text=excerpt(text), kind=kind, unit=unit_label(unit or "%"))
