"""What differs by country in the product's own words: the terms of the trade, and the decimal mark."""

import re
from collections.abc import Collection, Iterable

from plomada.engine.standard import Standard, Vocabulary

# As each is said where concrete is hormigón, and where it is concreto. Each pair has one gender.
_TERMS = (
    ("hormigón armado", "concreto reforzado"),
    ("hormigón proyectado", "concreto lanzado"),
    ("hormigonadas", "fundidas"),
    ("hormigonados", "fundidos"),
    ("hormigonada", "fundida"),
    ("hormigonado", "fundido"),
    ("se hormigona", "se funde"),
    ("hormigone", "funda"),
    ("hormigones", "concretos"),
    ("hormigón", "concreto"),
    ("fundaciones", "cimentaciones"),
    ("fundación", "cimentación"),
)
_REPLACED: dict[Vocabulary, dict[str, str]] = {
    "concreto": {"hormigón (concreto)": "concreto"} | dict(_TERMS),
    # `Funda` and `fundido` have other meanings, and are left as they are.
    "hormigon": {"hormigón (concreto)": "hormigón"} | {b: a for a, b in _TERMS if b.startswith(("concr", "cimen"))},
}
_PATTERNS = {
    words: re.compile(rf"\b(?:{'|'.join(map(re.escape, terms))})(?!\w)", re.IGNORECASE)
    for words, terms in _REPLACED.items()
}
_DECIMAL = re.compile(r"(?<![\w.])\d+\.\d+(?!\.\d|-\d|\d|\.?[a-z]\b(?<!\dm))")
_CITING = re.compile(
    r"(?i)(?:\b(?:art|artículos?|articles?|clauses?|secci[oó]n(?:es)?|sections?|apartados?|tablas?|tables?|figuras?|"
    r"figures?|fig|ecuaci[oó]n(?:es)?|equations?|ec|eq|capítulos?|chapters?|ejemplo|example)\.?|§) ?"
    r"(?:[\d.\-a-z]+(?:,| y| and| a| to) )*$"
)
_MEASURED = re.compile(r" ?(?:[%°×·]|(?:[mck]?m|[kMG]Pa|kN|kgf?|t|H|B|veces|times)\b)")
_A_FACTOR = re.compile(r"(?:\b[A-Z]{2}|[=×·≤≥<>]) $")


def vocabulary_of(standards: Iterable[Standard]) -> Vocabulary:
    """That of the first which states one; else the one that the rules' own titles use more."""
    own = [standard for standard in standards if not standard.companion]
    if stated := next((standard.outline.words for standard in own if standard.outline.words), None):
        return stated
    titles = " ".join(rule.heading.title.es for standard in own for rule in standard.rules)
    foreign = {words: len(pattern.findall(titles)) for words, pattern in _PATTERNS.items()}
    return "concreto" if foreign["concreto"] < foreign["hormigon"] else "hormigon"


def in_vocabulary(words: str, vocabulary: Vocabulary) -> str:
    def replaced(match: re.Match[str]) -> str:
        term = _REPLACED[vocabulary][match[0].lower()]
        return term.capitalize() if match[0][0].isupper() else term

    return _PATTERNS[vocabulary].sub(replaced, words)


def has_regional_term(words: str) -> bool:
    return any(pattern.search(words) for pattern in _PATTERNS.values())


def with_decimal_comma(words: str, clauses: Collection[str]) -> str:
    """The number of an article, a table or an equation keeps its point."""

    def marked(match: re.Match[str]) -> str:
        before = words[: match.start()]
        is_figure = _MEASURED.match(words, match.end()) or _A_FACTOR.search(before)
        is_cited = _CITING.search(before[-60:]) or (match[0] in clauses and not is_figure)
        return match[0] if is_cited else match[0].replace(".", ",")

    return _DECIMAL.sub(marked, words)
