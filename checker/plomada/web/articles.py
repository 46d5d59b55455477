"""The standards' articles and their rules, to be browsed."""

from typing import Any

from plomada.engine.catalog import Catalog
from plomada.engine.standard import Clause, Rule, Standard
from plomada.reports.synonyms import searchable, sought
from plomada.reports.terminal.coverage import COVERAGES, clauses_with_rules
from plomada.reports.terminal.explanation import formula_of, rule_facts, rule_formulas, rule_inputs
from plomada.reports.wording import Style


def index(catalog: Catalog, chosen: str, query: str) -> dict[str, Any]:
    """One standard's articles; or those of any that have every word of a search."""
    standards = sorted(map(catalog.standard, catalog.all_ids), key=lambda own: (own.companion, -len(own.walls)))
    words = sought(query).split()
    current = next((standard for standard in standards if standard.id == chosen), None if words else standards[0])
    listed = [
        (standard, [(clause, rules) for clause, rules in clauses_with_rules(standard) if _has(clause, rules, words)])
        for standard in ([current] if current else standards)
    ]
    return {"standards": standards, "current": current, "listed": listed, "query": query, "coverages": COVERAGES}


def _has(clause: Clause, rules: list[Rule], words: list[str]) -> bool:
    texts = (clause.title, clause.summary, *(rule.heading.title for rule in rules))
    names = (clause.clause, *(rule.heading.id for rule in rules))
    searched = searchable(" ".join((*names, *(f"{text.es} {text.en}" for text in texts)))) if words else ""
    return all(word in searched for word in words)


def article(catalog: Catalog, name: str, number: str, style: Style) -> dict[str, Any] | None:
    if name not in catalog.all_ids:
        return None
    standard = catalog.standard(name)
    clauses = clauses_with_rules(standard)
    place = next((n for n, (clause, _) in enumerate(clauses) if clause.clause == number), None)
    if place is None:
        return None
    clause, rules = clauses[place]
    return {
        "standard": standard,
        "clause": clause,
        "coverage": COVERAGES[clause.coverage],
        "rules": [_explained(standard, rule, style) for rule in rules],
        "defined": [formula_of(own, style) for own in standard.definitions.values() if own.clause == number],
        "related": [own for own, _ in clauses if own.clause in clause.see or own.clause.rpartition(".")[0] == number],
        "before": clauses[place - 1][0] if place else None,
        "after": clauses[place + 1][0] if place + 1 < len(clauses) else None,
    }


def _explained(standard: Standard, rule: Rule, style: Style) -> dict[str, Any]:
    named = dict.fromkeys(node.name for whole in rule.nodes for node in whole.walk() if node.op == "ref")
    return {
        "heading": rule.heading,
        "facts": rule_facts(standard, rule, style),
        "terms": [standard.definitions[key] for key in named],
        "formulas": rule_formulas(standard, rule, style),
        "inputs": rule_inputs(standard, rule),
    }
