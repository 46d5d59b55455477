"""What a rule demands, with its formulas and inputs, apart from any design."""

from dataclasses import dataclass

from plomada.design.inputs.names import EVERY_ROW, WALL_LABELS, InputName, input_name
from plomada.engine.language.nodes import Node, Provenance
from plomada.engine.language.printer import written
from plomada.engine.needs import definitions_of
from plomada.engine.reach import inputs_of
from plomada.engine.standard import Clause, Definition, Rule, Standard
from plomada.reports.terminal.coverage import COVERAGES
from plomada.reports.terminal.screen import BOLD, DIM, Screen
from plomada.reports.wording import BORROWED, RULING, Style
from plomada.text import Text

LEVELS = {"shall": Text("Exige", "Requires"), "should": Text("Recomienda", "Recommends")}


@dataclass(frozen=True, slots=True)
class Formula:
    title: str
    statement: str  # "Q_R = phi * pi * d * tau * L_b", in the rule language
    notes: list[str]


def rule_facts(standard: Standard, rule: Rule, style: Style) -> list[tuple[str, str]]:
    """Labelled lines: what it applies to, what it requires or asks, and where that comes from."""
    heading = rule.heading
    facts: list[tuple[Text, str]] = [
        (Text("Muros", "Walls"), ", ".join(style(WALL_LABELS[wall]) for wall in rule.walls))
    ]
    if rule.subject:
        facts.append((Text("Para cada", "For each"), style(standard.subjects[rule.subject].title)))
    for condition in rule.applies + rule.row_applies:
        facts.append((Text("Se aplica si", "Applies if"), written(condition.node)))
        facts.append((Text("Si no", "Otherwise"), style(condition.otherwise)))
    if rule.combinations:
        names = (style(standard.definitions[key].title) for key in rule.combinations)
        facts.append((Text("Combinaciones", "Load combinations"), "; ".join(names)))
    if rule.require:
        facts.append((LEVELS[heading.level], written(rule.require)))
    if rule.asks_if:
        facts.append((Text("Pregunta en su lugar si", "Asks instead if"), written(rule.asks_if)))
    for label, text in (
        (Text("Pregunta", "Asks"), heading.question),
        (Text("Si no cumple", "If not met"), heading.advice),
    ):
        facts += [(label, style(text))] if text else []
    facts += [(Text("Modificada por", "Amended by"), heading.overlay)] if heading.overlay else []
    return [(style(label), text) for label, text in [*facts, *_sources(heading.provenance, style)]]


def _sources(provenance: Provenance, style: Style) -> list[tuple[Text, str]]:
    marks = ((BORROWED, provenance.borrowed), (RULING, provenance.ruling))
    equation = [(Text("Ecuación", "Equation"), provenance.equation)] if provenance.equation else []
    return [*equation, *((label, style(text)) for label, text in marks if text)]


def formula_of(definition: Definition, style: Style) -> Formula:
    parameters = f"({', '.join(definition.parameters)})" if definition.parameters else ""
    nodes = list(definition.node.walk())
    sources = [definition.provenance, *(node.provenance for node in nodes if node.provenance)]
    notes = [f"{style(label)}: {text}" for source in sources for label, text in _sources(source, style)]
    notes += [_guard(node, style) for node in nodes if node.cause]
    notes += [f"overlay: {definition.overlay}"] if definition.overlay else []
    return Formula(
        style(definition.title),
        f"{definition.name}{parameters} = {written(definition.node)}",
        list(dict.fromkeys(notes)),
    )


def _guard(node: Node, style: Style) -> str:
    if node.op == "believed":
        label = Text("El valor presentado se descarta si", "The submitted value is set aside if")
        return f"{style(label)} {written(node.args[1])}"
    label = Text("Válida si", "Valid if") if node.op == "valid_if" else Text("Falla salvo que", "Fails unless")
    return f"{style(label)} {written(node.args[0])}"


def rule_formulas(standard: Standard, rule: Rule, style: Style) -> list[Formula]:
    """From those nearest the requirement down to the inputs."""
    return [formula_of(definition, style) for definition in reversed(definitions_of(standard, rule))]


def rule_inputs(standard: Standard, rule: Rule) -> list[InputName]:
    paths = inputs_of(standard, rule)
    leaves = [path for path in paths if not any(other.startswith((f"{path}.", f"{path}[")) for other in paths)]
    return [input_name(tuple(path.replace("[]", f".{EVERY_ROW}").split("."))) for path in leaves]


def write_clause(standard: Standard, clause: Clause, style: Style, screen: Screen) -> None:
    screen.heading(f"{standard.edition.name} {clause.clause}  {style(clause.title)}")
    screen.add(style(clause.summary), hanging=0)
    screen.add(f"{style(Text('Cobertura', 'Coverage'))}: {style(COVERAGES[clause.coverage])}", paint=DIM)
    if clause.see:
        screen.add(f"{style(Text('Véase', 'See'))}: {', '.join(clause.see)}")
    for label, text in ((Text("No se verifica", "Not checked"), clause.not_checked), (RULING, clause.ruling)):
        if text:
            screen.add(f"{style(label)}: {style(text)}")


def write_rule(standard: Standard, rule: Rule, style: Style, screen: Screen, in_full: bool) -> None:
    screen.heading(f"{rule.heading.id}  {style(rule.heading.title)}")
    for label, text in rule_facts(standard, rule, style):
        screen.add(f"{label}: {text}", 2)
    if not in_full:
        return
    if formulas := rule_formulas(standard, rule, style):
        screen.add(style(Text("Fórmulas", "Formulas")), 2, BOLD)
    for formula in formulas:
        write_formula(formula, screen)
    screen.add(style(Text("Datos que puede leer", "Inputs that it may read")), 2, BOLD)
    for name in rule_inputs(standard, rule):
        screen.add(f"{name.path}: {style(name.label)}", 4)


def write_formula(formula: Formula, screen: Screen) -> None:
    screen.add(formula.title, 4, DIM)
    screen.add(formula.statement, 6, hanging=4)
    for note in formula.notes:
        screen.add(note, 8, DIM)
