"""A laid-out formula as MathML. Browsers do not break a line inside `<math>`, so each piece is one of its own."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

from markupsafe import Markup, escape

_TAGS = {"row": "mrow", "sub": "msub", "sup": "msup", "fraction": "mfrac", "root": "msqrt"}
_RELATIONS = "=→≤≥<>≠∈"


def mathml(formula: Iterable[Mapping[str, Any]]) -> Markup:
    """`formula` holds the pieces of `notation`, as plain data."""
    runs: list[list[Mapping[str, Any]]] = [[]]
    for piece in formula:
        if piece["kind"] in ("sign", "break") or (runs[-1] and runs[-1][-1]["text"] == "; "):
            runs.append([])
        runs[-1].append(piece)
    return Markup("<wbr/>".join(_run(run) for run in runs if run))


def _run(pieces: list[Mapping[str, Any]]) -> str:
    """Words stay outside the mathematics, where they can wrap."""
    if pieces[0]["kind"] == "break":
        return "<br>"
    return "".join(
        f'<span class="{kind}">{escape("".join(piece["text"] for piece in group))}</span>'
        if kind
        else f'<math displaystyle="true">{"".join(map(_element, group))}</math>'
        for kind, group in groupby(pieces, lambda piece: piece["kind"] if piece["kind"] in ("words", "name") else "")
    )


def _element(piece: Mapping[str, Any]) -> str:
    kind, text = piece["kind"], escape(piece["text"].replace(" ", "\u00a0"))
    inner = "".join(map(_element, piece["parts"]))
    if kind in _TAGS:
        return f"<{_TAGS[kind]}>{inner}</{_TAGS[kind]}>"
    if kind == "fenced":
        mark = "<mo>" if "<mfrac>" in inner else '<mo stretchy="false" lspace="0" rspace="0">'
        return f"<mrow>{mark}{text[0]}</mo>{inner}{mark}{text[1]}</mo></mrow>"
    if kind == "sign":
        space = ".35em" if piece["text"] in _RELATIONS or piece["text"].isalpha() else ".2em"
        return f'<mo lspace="{space}" rspace="{space}">{text}</mo>'
    tag = "mi" if kind == "letter" else "mn" if piece["text"].lstrip("−")[:1].isdigit() else "mtext"
    return f"<{tag}>{text}</{tag}>"
