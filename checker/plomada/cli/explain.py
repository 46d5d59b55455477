"""`plomada explain`: what a rule, a clause or a quantity says."""

import argparse
import re

from plomada.cli.arguments import add_country_options, add_rules_option, add_standard_option
from plomada.cli.output import screen_for, write
from plomada.engine.catalog import Catalog
from plomada.engine.standard import Standard
from plomada.problems import CauseError, with_suggestion
from plomada.reports.synonyms import searchable, sought
from plomada.reports.terminal.coverage import clauses_with_rules
from plomada.reports.terminal.explanation import formula_of, write_clause, write_formula, write_rule
from plomada.reports.terminal.screen import Screen
from plomada.reports.wording import Style
from plomada.text import Language, Text


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    about = Text(
        "una regla (cirsoc-804/11.6.3.6/sliding), un artículo (11.6.3.6), una cantidad o palabras de un título",
        "a rule (cirsoc-804/11.6.3.6/sliding), a clause (11.6.3.6), a quantity, or words of a title",
    )
    parser.add_argument("name", metavar=Text("REGLA-O-ARTÍCULO", "RULE-OR-CLAUSE")(language), help=about(language))
    add_standard_option(parser, language)
    add_rules_option(parser, language)
    add_country_options(parser, language)


def run(arguments: argparse.Namespace) -> int:
    catalog, style, screen = (
        Catalog(arguments.rules),
        Style(arguments.lang, arguments.units, arguments.decimal, arguments.words),
        screen_for(),
    )
    name: str = arguments.name.strip()
    prefix = name.partition("/")[0]
    standards = [
        catalog.standard(own)
        for own in arguments.standard or ([prefix] if prefix in catalog.all_ids else catalog.all_ids)
    ]
    for standard in standards:
        _explain(standard, name, style.under([standard]), screen)
    if not screen.lines:
        _list_titled(standards, name, style, screen)
    if not screen.lines:
        known = [key for s in standards for r in s.rules for key in (r.heading.id, r.heading.clause)]
        cause = Text("no hay regla ni artículo «{name}»", "there is no rule or clause '{name}'").format(name=name)
        raise CauseError(with_suggestion(cause, name, known))
    write(screen.text().lstrip("\n"))
    return 0


def _list_titled(standards: list[Standard], words: str, style: Style, screen: Screen) -> None:
    """The rules whose title has all of these words, in either language."""
    wanted = set(sought(words).split())
    for standard in standards:
        own = style.under([standard])
        for rule in (rule.heading for rule in standard.rules):
            if wanted and wanted <= set(re.findall(r"\w+", searchable(f"{rule.title.es} {rule.title.en}"))):
                screen.add(f"{rule.id}  {own(rule.title)}")


def _explain(standard: Standard, name: str, style: Style, screen: Screen) -> None:
    wanted = name.removeprefix(f"{standard.id}/")
    clauses = clauses_with_rules(standard)
    for clause, rules in clauses:
        is_asked = clause.clause.lower() == wanted.lower().rstrip(".")
        chosen = [rule for rule in rules if is_asked or f"/{rule.heading.id}".endswith(f"/{name}")]
        if is_asked or chosen:
            write_clause(standard, clause, style, screen)
        for rule in chosen:
            write_rule(standard, rule, style, screen, in_full=len(chosen) == 1)
        if len(chosen) > 1:
            hint = Text(
                "Fórmulas y datos de cada regla: plomada explain {id}",
                "A rule's formulas and inputs: plomada explain {id}",
            )
            screen.heading(style(hint.format(id=chosen[0].heading.id)), "")
        for inner, _ in clauses if is_asked and not rules else ():
            if inner.clause.startswith(f"{clause.clause}."):
                screen.add(f"{inner.clause}  {style(inner.title)}", 2)
        for definition in standard.definitions.values() if is_asked and not rules else ():
            if definition.clause == clause.clause:
                write_formula(formula_of(definition, style), screen)
    if wanted in standard.definitions:
        screen.heading(f"{standard.edition.name} {standard.definitions[wanted].clause}")
        write_formula(formula_of(standard.definitions[wanted], style), screen)
