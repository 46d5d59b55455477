"""A sizing in words, as parts that the terminal and the page both show."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from plomada.design.inputs.names import EVERY_ROW, InputName, input_name, of_any_row
from plomada.engine.findings import DesignReport, Finding
from plomada.problems import field_path
from plomada.reports.wording import Style, citation
from plomada.sizing.outcome import Cause, Change, SizedDesign, Unmended
from plomada.sizing.search import Progress, Stage
from plomada.text import Text

_BEFORE, _AFTER = Text("Antes", "Before"), Text("Después", "After")
_STAGES: dict[Stage, Text] = {
    "checking": Text("verificando el diseño como está", "checking the design as it is"),
    "mending": Text("buscando un cambio que cumpla", "looking for a change that passes"),
    "lightening": Text("aligerando el cambio", "making the change lighter"),
    "verifying": Text("verificando el resultado completo", "checking the result in full"),
}
_CAUSES: dict[Cause, Text] = {
    "missing": Text("Faltan datos para verificarlo.", "It lacks inputs."),
    "declared": Text(
        "Depende de un resultado declarado, que no se toca: {results}.",
        "It rests on a declared result, which is never changed: {results}.",
    ),
    "outdated": Text(
        "Solo cumple con un resultado de la sección anterior, que debe rehacerse: {results}.",
        "It passes only on a result of the old section, which must be redone: {results}.",
    ),
    "locked": Text("No se logró con los datos que quedaron libres.", "It was not met with the inputs left unlocked."),
    "conflict": Text("Corregirlo haría incumplir: {rules}.", "Mending it would break: {rules}."),
    "out_of_reach": Text(
        "No se halló un cambio de medidas que lo cumpla.", "No change of dimensions was found that meets it."
    ),
    "not_a_size": Text("No se corrige con medidas ni con armadura.", "Dimensions and bars do not mend it."),
    "unfinished": Text(
        "La búsqueda llegó a su límite: fije algunos datos, o acerque el diseño a mano.",
        "The search reached its limit: lock some inputs, or bring the design nearer by hand.",
    ),
}
_NOTHING_TO_MEND = Text("No hay incumplimientos: nada cambia.", "There is no failure: nothing changes.")
_NOTHING_HELPS = Text("Ningún cambio de medidas corrige lo pendiente.", "No change of dimensions mends what is open.")
_REDO = Text(
    "Quedan en el diseño tal como estaban, pero son de la sección anterior.",
    "They stay in the design as they were, but they belong to the old section.",
)
_LIMITING = Text(
    "Con una resistencia mayor, o con las barras en su lugar, puede bastar un cambio menor.",
    "With a greater resistance, or with the bars in its place, a lighter change may do.",
)
_UNCONFIRMED = Text(
    "Plomada no puede confirmar con un cálculo propio: {rules}.",
    "Plomada cannot confirm by a calculation of its own: {rules}.",
)


@dataclass(frozen=True, slots=True)
class Part:
    title: str
    tone: str = ""  # "pass", "fail" or "warning"
    lines: list[list[str]] = field(default_factory=list)  # each a statement, and then its remarks
    table: list[list[str]] = field(default_factory=list)  # its first row is the headings


def progress_line(progress: Progress, style: Style) -> str:
    trials = Text(" ({n} tanteos)", " ({n} trials)").format(n=progress.trials)
    return style(_STAGES[progress.stage]) + (style(trials) if progress.trials > 1 else "")


def headline(sized: SizedDesign, style: Style) -> str:
    verdicts = f"{style.verdict(sized.before)} → {style.verdict(sized.after)}"
    is_unearned = sized.unmended and sized.after.verdict in ("complies", "needs_review")
    proviso = Text(", si se confirman los resultados declarados", ", if the declared results are confirmed")
    return verdicts + (style(proviso) if is_unearned else "")


def parts_of(sized: SizedDesign, style: Style, with_paths: bool = False) -> list[Part]:
    """`with_paths` for a reader who locks an input by typing its path."""
    style = style.under(sized.after.applied)
    if not sized.changes:
        return [Part(style(_NOTHING_HELPS if sized.unmended else _NOTHING_TO_MEND)), *_left(sized, style)]
    return [
        _table(
            Text("Cambios", "Changes"), Text("Dato", "Input"), _change_rows(sized.changes, style, with_paths), style
        ),
        _materials(sized, style),
        _mended(sized, style),
        *_left(sized, style),
        *_to_redo(sized, style),
        *_limits(sized, style),
        *_new_remarks(sized, style),
    ]


def _table(title: Text, first: Text, rows: Iterable[list[str]], style: Style, tone: str = "") -> Part:
    return Part(style(title), tone, table=[[style(first), style(_BEFORE), style(_AFTER)], *rows])


def _change_rows(changes: Sequence[Change], style: Style, with_paths: bool) -> Iterator[list[str]]:
    """Rows that change alike take one line."""
    for (place, old, new), alike in groupby(changes, lambda own: (of_any_row(own.input.location), own.old, own.new)):
        names = [own.input for own in alike]
        label = style(names[0].label)
        if len(names) > 1:
            at = next(n for n, step in enumerate(names[0].location) if isinstance(step, int))
            rows = _ranges([int(name.location[at]) + 1 for name in names])
            label = style(input_name((*place[:at], rows, *place[at + 1 :])).label)
        path = field_path(place if len(names) > 1 else names[0].location).replace(f".{EVERY_ROW}", "")
        yield [f"{label} ({path})" if with_paths else label, old, new]


def _ranges(numbers: Sequence[int]) -> str:
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda own: own[1] - own[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def _materials(sized: SizedDesign, style: Style) -> Part:
    def figure(amount: float, unit: str) -> str:
        digits = f"{amount:.{2 if unit in ('m³', '') else 1}f}"
        return f"{digits.replace('.', ',') if style.decimal == 'comma' else digits} {unit}".strip()

    rows = []
    for own in sized.quantities:
        share = round(100 * (own.new / own.old - 1)) if own.old else 0
        more = f" ({share:+} %)" if share else ""
        rows.append([style(own.title), figure(own.old, own.unit), figure(own.new, own.unit) + more])
    title = Text("Materiales por metro de muro, estimados", "Materials in a metre of wall, estimated")
    return _table(title, Text("Material", "Material"), rows, style)


def _named(finding: Finding, report: DesignReport, style: Style) -> str:
    return f"{citation(finding, report, style)} {style(finding.rule.title)}".strip()


def _severity(finding: Finding) -> float:
    ours = finding.second and finding.second.ours.utilization
    return max(finding.utilization or 0.0, ours or 0.0)


def _mended(sized: SizedDesign, style: Style) -> Part:
    """A line for each rule, with its worst row."""

    def figure(findings: Iterable[Finding], otherwise: Text) -> str:
        worst = max(findings, key=_severity)
        if worst.second and worst.second.ours.utilization == _severity(worst) != worst.utilization:
            return f"{_severity(worst):.2f} (Plomada)"
        return style.utilization(worst) or style(otherwise)

    rows = []
    for _, group in groupby(sized.mended, lambda pair: pair[0].rule.id):
        old, new = zip(*group, strict=True)
        figures = figure(old, Text("no cumple", "fails")), figure(new, Text("cumple", "passes"))
        rows.append([_named(old[0], sized.before, style), *figures])
    title = Text("Corregido: aprovechamiento", "Mended: utilization")
    return _table(title, Text("Verificación", "Check"), rows, style, "pass")


def _left(sized: SizedDesign, style: Style) -> Iterator[Part]:
    lines = []
    for _, group in groupby(sized.unmended, lambda own: (own.finding.rule.id, own.cause)):
        rows = list(group)
        worst = max(rows, key=lambda own: _severity(own.finding))
        more = Text(" (y {n} más)", " (and {n} more)").format(n=len(rows) - 1)
        said = f"{citation(worst.finding, sized.after, style)} {style.message(worst.finding)}".strip()
        advice = worst.finding.rule.advice if worst.cause == "not_a_size" else None
        lines.append(
            [said + (style(more) if rows[1:] else ""), _why(worst, style), *([style(advice)] if advice else [])]
        )
    if lines:
        yield Part(style(Text("Queda sin corregir", "Not mended")), "fail", lines)


def _why(unmended: Unmended, style: Style) -> str:
    results = "; ".join(sorted(style(input_name(own).label) for own in unmended.finding.declared))
    rules = "; ".join(f"{own.clause} {style(own.title)}" for own in unmended.obstacles)
    return style(_CAUSES[unmended.cause].format(results=results, rules=rules))


def _to_redo(sized: SizedDesign, style: Style) -> Iterator[Part]:
    if not sized.redo:
        return

    def block(name: InputName) -> InputName:
        """The members of `resistances`, and lists of stages, are named whole."""
        is_whole = name.location[0] == "resistances" or (name.location[0] == "results" and len(name.location) > 2)
        return input_name(name.location[:2] if is_whole else name.location)

    lines = [[f"{style(own.label)} ({own.path})"] for own in dict.fromkeys(map(block, sized.redo))]
    lines.append([style(_REDO)])
    if rules := dict.fromkeys(_named(own, sized.after, style) for own in sized.unconfirmed):
        lines.append([style(_UNCONFIRMED.format(rules="; ".join(rules)))])
    yield Part(style(Text("Resultados declarados que deben rehacerse", "Declared results to redo")), "warning", lines)


def _limits(sized: SizedDesign, style: Style) -> Iterator[Part]:
    if results := {style(input_name(place).label) for own in sized.limiting for place in own.declared}:
        title = Text("Resultados declarados que limitan el cambio", "Declared results that limit the change")
        yield Part(style(title), "warning", [*([own] for own in sorted(results)), [style(_LIMITING)]])


def _new_remarks(sized: SizedDesign, style: Style) -> Iterator[Part]:
    had = {(own.rule.id, own.status) for own in sized.before.findings}
    fresh = {
        own.rule.id: own
        for own in sized.after.findings
        if own.status in ("warning", "review") and (own.rule.id, own.status) not in had
    }
    if fresh:
        lines = [[f"{citation(own, sized.after, style)} {style.message(own)}".strip()] for own in fresh.values()]
        yield Part(style(Text("Advertencias y preguntas nuevas", "New warnings and questions")), "warning", lines)
