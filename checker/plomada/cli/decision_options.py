"""The options by which `plomada review` and `plomada permit decide` are told a decision."""

import argparse

from plomada.permits.decisions import Action
from plomada.problems import CauseError
from plomada.text import Language, Text

_ACTIONS: dict[str, tuple[Action, Text]] = {
    "accept": (
        "accepted",
        Text("responde que sí a la pregunta de esa regla", "answer that rule's question with a yes"),
    ),
    "reject": ("rejected", Text("responde que no: el diseño no cumple", "answer it with a no: the design fails")),
    "waive": ("waived", Text("dispensa el incumplimiento de esa regla", "waive the failure of that rule")),
    "confirm": (
        "confirmed",
        Text("confirma una decisión caducada, o todas con «all»", "confirm a lapsed decision, or every one with 'all'"),
    ),
    "lift": ("lifted", Text("levanta un rechazo, u otra decisión", "lift a rejection, or any other decision")),
}
_DETAILS = {
    "by": Text("quién decide", "who decides"),
    "reason": Text("por qué", "why"),
    "subject": Text("la fila, como «layer 3», o «all»", "the row, such as 'layer 3', or 'all'"),
}
_UNSIGNED = Text(
    "una decisión necesita --by (quién) y --reason (por qué)", "a decision needs --by (who) and --reason (why)"
)


def add_decision_options(parser: argparse.ArgumentParser, language: Language, required: bool = False) -> None:
    group = parser.add_mutually_exclusive_group(required=required)
    for flag, (_, about) in _ACTIONS.items():
        group.add_argument(f"--{flag}", metavar=Text("REGLA", "RULE")(language), help=about(language))
    for flag, about in _DETAILS.items():
        parser.add_argument(f"--{flag}", default="", help=about(language))


def decision_asked(arguments: argparse.Namespace) -> tuple[Action, str] | None:
    """What is to be done, and to which rule."""
    for flag, (action, _) in _ACTIONS.items():
        if (rule := getattr(arguments, flag)) is not None:
            if not (arguments.by and (arguments.reason or action == "confirmed")):
                raise CauseError(_UNSIGNED)
            return action, rule
    return None
