"""`plomada permit ACTION`: the whole round of a permit, from its first submission to its approval."""

import argparse

from plomada.cli.permit import keeping, profile, review_round
from plomada.cli.replacing import refuse_others_work
from plomada.text import Language, Text


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    actions = parser.add_subparsers(
        title=Text("acciones", "actions")(language), metavar=Text("ACCIÓN", "ACTION")(language), required=True
    )
    for module in (review_round, keeping, profile):
        module.configure(actions, language)


def run(arguments: argparse.Namespace) -> int:
    # Before the action, so that no paper is issued whose copy is then refused.
    if getattr(arguments, "output", None) and not arguments.force:
        refuse_others_work(arguments.output)
    arguments.act(arguments)
    return 0
