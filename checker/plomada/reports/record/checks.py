"""The findings by article: one entry for each rule, with a table where it has many rows."""

from collections.abc import Iterator

from plomada.engine.findings import DesignReport, Finding, Remedy
from plomada.reports.grouping import by_rule, missing_inputs, passes_by_evidence
from plomada.reports.record import marks
from plomada.reports.record.blocks import (
    Block,
    Bullets,
    Cell,
    Check,
    Checks,
    Column,
    Heading,
    Paragraph,
    Table,
)
from plomada.reports.record.calculation import Calculations
from plomada.reports.record.marks import finding_badge, governing, status_badge, tone_of, utilization_bar
from plomada.reports.wording import (
    BORROWED,
    EVIDENCE,
    EVIDENCE_MEANS,
    NOT_MET_WITHOUT,
    RESTS_ON,
    RULING,
    SIGNS,
    STATUSES,
    Style,
    citation,
)
from plomada.text import Text

_CALCULATION = Text("Cálculo", "Calculation")
_GOVERNS = Text("rige", "governs")
_WORST_OF = Text(
    "Se calcularon {n} combinaciones; estas son las más desfavorables.",
    "{n} combinations were computed; these are the worst.",
)
_QUESTION = Text("Pregunta", "Question")
_CAUSE = Text("Causa", "Cause")
_MISSING = Text("Falta", "Missing")
_OVERLAY = Text("Regla agregada o modificada por", "Rule added or amended by")
_OF_ROWS = Text("{rows} ({n} de {total})", "{rows} ({n} of {total})")
_NOT_APPLICABLE = Text("Reglas que no se aplican a este diseño", "Rules that do not apply to this design")
_PASSES_REST_ON = Text("Sustento de lo que cumple", "Evidence for what is met")
_REASON = Text("Motivo", "Reason")
_COMBINATIONS_SHOWN = 3
_LONGEST_NOTE = 120  # on a row that passes


def check_anchor(prefix: str, finding: Finding) -> str:
    return f"{prefix}-{finding.rule.id}".replace("/", "-").replace(" ", "-")


def checks(report: DesignReport, calculations: Calculations, style: Style) -> Checks:
    groups = by_rule(report.findings)
    applied = [group for group in groups if any(finding.status != "not_applicable" for finding in group)]
    titles = {(standard.id, c.clause): c.title for standard in report.applied for c in standard.clauses}
    blocks: list[Block] = list(_evidence(report, style))
    article = None
    for group in applied:
        rule = group[0].rule
        if (rule.standard, rule.clause) != article:
            article = (rule.standard, rule.clause)
            title = style(titles[article]) if article in titles else ""
            cited = citation(group[0], report, style) or f"{citation(group[0], report, style, in_full=True)}:"
            blocks.append(Heading(f"{cited}  {title}".strip(), 2))
        blocks.append(_check(group, report, calculations, style))
    tones = {tone_of(finding) for finding in report.findings} - {"not_applicable"}
    return Checks([status_badge(status, style) for status in STATUSES if status in tones], blocks)


def _evidence(report: DesignReport, style: Style) -> Iterator[Paragraph]:
    passes = passes_by_evidence(report.findings)
    shares = [
        f"{style(EVIDENCE[own])} ({style(means)}): {passes[own]}"
        for own, means in EVIDENCE_MEANS.items()
        if passes[own]
    ]
    if shares:
        yield Paragraph("; ".join(shares) + ".", style(_PASSES_REST_ON), quiet=True)


def not_applicable(report: DesignReport, style: Style) -> Iterator[Block]:
    """Rules that are excused for one reason share a row."""
    reasons: dict[str, dict[str, list[str]]] = {}
    for group in by_rule(report.findings):
        if all(finding.status == "not_applicable" for finding in group):
            reason = " ".join(dict.fromkeys(style.result(finding) for finding in group))
            reasons.setdefault(reason, {}).setdefault(citation(group[0], report, style), []).append(
                style(group[0].rule.title)
            )
    if reasons:
        yield Heading(style(_NOT_APPLICABLE), 2)
        rows = [
            [Cell(reason), Cell(". ".join(f"{clause} {'; '.join(titles)}".strip() for clause, titles in rules.items()))]
            for reason, rules in reasons.items()
        ]
        yield Table([Column(style(_REASON), 2), Column(style(marks.CHECK), 3)], rows)


def _check(group: list[Finding], report: DesignReport, calculations: Calculations, style: Style) -> Check:
    lead = governing(group)
    alike = [finding for finding in group if tone_of(finding) == tone_of(lead)]
    result = style.figures(lead)
    if len(group) > 1:
        rows = style(_OF_ROWS.format(rows=marks.rows_named(alike, style), n=len(alike), total=len(group)))
        is_even = len({style.figures(finding) for finding in alike}) == 1
        worst = f"{style.subject(lead.subject)}: {result}"
        result = ": ".join(filter(None, (rows, result))) if is_even else worst if lead.status == "pass" else rows
    elif lead.subject:
        result = ": ".join(filter(None, (style.subject(lead.subject), result)))
    if lead.second and not lead.second.ours.is_met and lead.is_doubted and result:
        result += f"; Plomada: {style.compared(lead.second.ours)}"
    if len({finding.situation for finding in alike}) == 1:
        result = style.situated(result, lead)
    rests_on = dict.fromkeys(filter(None, map(style.evidence, group)))
    result = " · ".join(filter(None, (result, ", ".join(rests_on))))
    # A second opinion that agrees is not worked out.
    is_aside = lead.status == "pass" and any(s.companion and s.id == lead.rule.standard for s in report.applied)
    return Check(
        check_anchor(calculations.prefix, lead),
        lead.rule.id,
        citation(lead, report, style),
        style(lead.rule.title),
        finding_badge(lead, style),
        list(dict.fromkeys(tone_of(finding) for finding in group)),
        result,
        utilization_bar(lead, style),
        list(_body(group, lead, None if is_aside else calculations, style)),
    )


def _body(group: list[Finding], lead: Finding, calculations: Calculations | None, style: Style) -> Iterator[Block]:
    rule = lead.rule
    if rule.question and not (lead.status == "review" and lead.reason):
        yield Paragraph(style(rule.question), style(_QUESTION))
    if lead.resting:
        yield Paragraph(f"{style.resting(lead)}.", style(NOT_MET_WITHOUT))
    if lacking := missing_inputs(group):
        yield Paragraph("; ".join(style.input(item.name) for item in lacking), style(_MISSING))
    if len(group) > 1:
        yield from _rows_table(group, style)
    else:
        yield from _outcome(lead, style)
    if advice := marks.advice_on(lead):
        yield Paragraph(style(advice), style(marks.ADVICE))
    if len(group) == 1:
        yield from marks.remedy_paragraphs(lead.remedies, style)
    for label, text in ((RULING, rule.provenance.ruling), (BORROWED, rule.provenance.borrowed)):
        if text:
            yield Paragraph(style(text), style(label), quiet=True)
    if rule.overlay:
        yield Paragraph(rule.overlay, style(_OVERLAY), quiet=True)
    if calculations and _is_worth_tracing(lead):
        about = [style.subject(lead.subject), *(style(c.name) for c in lead.combinations if c.governs)]
        named = " · ".join(filter(None, about))
        yield calculations.of(lead, f"{style(_CALCULATION)}: {named}" if named else "")
    if len(lead.combinations) > 1 and lead.status != "missing":
        yield _combinations_table(lead, style)


def _is_worth_tracing(finding: Finding) -> bool:
    """Not while inputs are missing, nor for a question that only quotes them."""
    if finding.status == "review":
        return (
            any(step.formula and isinstance(step.value.data, float) for step in finding.shown)
            or finding.actual is not None
        )
    return bool(finding.trace) and finding.status != "missing"


def _outcome(finding: Finding, style: Style) -> Iterator[Block]:
    if finding.reason:
        yield Paragraph(style(finding.reason), style(_CAUSE) if finding.status in ("fail", "error") else "")
    if backing := style.backing(finding):
        yield Paragraph(backing, style(RESTS_ON), quiet=not (finding.is_doubted or finding.set_aside))
    if finding.status == "review" and finding.shown:
        yield Bullets(style.submitted(finding))
    if finding.decision:
        yield Paragraph(style.decision(finding.decision), style(marks.DECISION))


def _row_notes(finding: Finding, style: Style) -> list[str]:
    notes = [style(finding.reason)] if finding.reason else []
    if finding.status == "review" or not (finding.actual or notes):
        submitted = style.submitted(finding)
        notes += submitted if finding.status != "pass" or len("".join(submitted)) < _LONGEST_NOTE else []
    notes += filter(None, [style.backing(finding)])
    notes += [style.decision(finding.decision)] if finding.decision else []
    return notes + [f"→ {_in_brief(remedy, style)}" for remedy in finding.remedies]


def _in_brief(remedy: Remedy, style: Style) -> str:
    """Beside its row, an input needs only its own label."""
    name = remedy.input
    return style.remedy(remedy).replace(style.input(name), style(name.label).rpartition(" › ")[2])


def _rows_table(group: list[Finding], style: Style) -> Iterator[Table]:
    """Neighbouring rows whose results read the same share a line."""
    has_figures = any(finding.comparison for finding in group)
    measures = 2 * has_figures + any(finding.utilization is not None for finding in group)
    situations_vary = len({finding.situation for finding in group}) > 1
    runs: list[tuple[list[Finding], list[Cell]]] = []
    for finding in group:
        actual, limit = style.sides(finding)
        figures = [
            Cell(actual),
            Cell(f"{SIGNS[finding.comparison]} {limit}" if finding.comparison else ""),
            Cell(bar=utilization_bar(finding, style)),
        ]
        situation = [style(finding.situation)] if situations_vary and finding.situation else []
        cells = [
            *figures[:measures],
            Cell(badge=finding_badge(finding, style)),
            Cell(notes=situation + _row_notes(finding, style)),
        ]
        if runs and runs[-1][1] == cells:
            runs[-1][0].append(finding)
        else:
            runs.append(([finding], cells))
    has_notes = any(cells[-1].notes for _, cells in runs)
    if len(runs) == 1 and not has_notes:
        return  # the rule's own heading says it all
    spare = 0 if has_notes else 1
    figure_columns = [Column(style(marks.VALUE), spare, "number"), Column(style(marks.LIMIT), spare, "number")]
    columns = [
        Column(style(group[0].subject.title) if group[0].subject else "", spare),
        *[*figure_columns, Column(style(marks.USED))][:measures],
        Column(style(marks.STATUS)),
        *[Column("", 1)] * has_notes,
    ]
    yield Table(columns, [[Cell(marks.rows_named(run, style)), *cells][: len(columns)] for run, cells in runs])


def _combinations_table(finding: Finding, style: Style) -> Table:
    ordered = sorted(finding.combinations, key=lambda c: (not c.governs, c.status == "pass", -(c.utilization or 0)))
    rows = []
    for combination in ordered[:_COMBINATIONS_SHOWN]:
        own = Finding(
            finding.rule,
            combination.status,
            utilization=combination.utilization,
            actual=combination.actual,
            limit=combination.limit,
        )
        name = style(combination.name) + f" — {style(_GOVERNS)}" * combination.governs
        figures = [Cell(side) for side in style.sides(own)]
        rows.append([Cell(name), *figures, Cell(style.utilization(own)), Cell(badge=finding_badge(own, style))])
    numbers = [Column(style(title), 0, "number") for title in (marks.VALUE, marks.LIMIT, marks.USED)]
    caption = style(_WORST_OF.format(n=len(ordered))) if len(ordered) > len(rows) else ""
    return Table([Column(style(marks.case_title(finding)), 1), *numbers, Column(style(marks.STATUS))], rows, caption)
