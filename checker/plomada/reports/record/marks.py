"""How a finding's status and utilization are shown, the same in every document."""

from collections.abc import Iterable, Iterator

from plomada.engine.findings import DesignReport, Finding, Remedy, Status, Verdict
from plomada.engine.standard import Standard
from plomada.reports.grouping import worst_first
from plomada.reports.record.blocks import Badge, Bar, Paragraph
from plomada.reports.wording import OUTCOMES, STATUS_SIGNS, STATUSES, Style
from plomada.text import Text

ARTICLE = Text("Artículo", "Article")
CHECK = Text("Verificación", "Check")
STATUS = Text("Estado", "Status")
VALUE = Text("Valor", "Value")
LIMIT = Text("Límite", "Limit")
USED = Text("Aprovechamiento", "Utilization")
VERDICT = Text("Dictamen", "Verdict")
DESIGN = Text("Diseño", "Design")
FILE = Text("Archivo", "File")
WALL_TYPE = Text("Tipo de muro", "Wall type")
STANDARD = Text("Norma", "Standard")
COMBINATION = Text("Combinación de cargas", "Load combination")
SITUATION = Text("Situación", "Situation")
DECISION = Text("Decisión", "Decision")
ADVICE = Text("Qué hacer", "What to do")
REMEDY = Text("Qué valor cumpliría", "What would pass")
UNREADABLE = Text("Archivos que no se pudieron verificar", "Files that could not be checked")
NO_DESIGN = Text("No se verificó ningún diseño.", "No design was checked.")
HASH = Text("Huella SHA-256", "SHA-256 hash")

VERDICT_TONES: dict[Verdict, Status] = {
    "fails": "fail",
    "incomplete": "missing",
    "needs_review": "review",
    "complies": "pass",
}
FULL_BAR = 1.5  # the utilization at which a bar ends
_NOT_ENOUGH = Text("No se halló un valor que baste por sí solo para", "No value was found to be enough alone for")
_LAPSED = Text("decisión caducada", "decision lapsed")
_URGENCY = list(STATUSES)


def own_standards(report: DesignReport) -> list[Standard]:
    """Without the second opinions that run beside them."""
    return [standard for standard in report.applied if not standard.companion]


def status_badge(status: Status, style: Style, count: int | None = None) -> Badge:
    return Badge(status, STATUS_SIGNS[status], style(STATUSES[status]) + ("" if count is None else f": {count}"))


def outcome_badge(outcome: str, count: int, style: Style) -> Badge:
    tone: Status = "warning" if outcome == "waived" else "pass"
    return Badge(tone, STATUS_SIGNS[tone], f"{style(OUTCOMES[outcome])}: {count}")


def tone_of(finding: Finding) -> Status:
    """A waiver turns a failure amber, never green; an answer turns a question green or red."""
    return "warning" if is_excused(finding) else finding.standing


def is_excused(finding: Finding) -> bool:
    """A failure that was waived, or an implausible value that was vouched for."""
    return finding.status in ("fail", "error") and finding.standing == "pass"


def advice_on(finding: Finding) -> Text | None:
    is_unmet = finding.status in ("fail", "warning") or (finding.status == "error" and finding.decidable)
    return finding.rule.advice if is_unmet else None


def finding_badge(finding: Finding, style: Style) -> Badge:
    """The original result, and then what a reviewer made of it."""
    text, decision = style(STATUSES[finding.status]), finding.decision
    if decision and finding.status == "review" and not decision.lapsed:
        text = style(OUTCOMES[decision.outcome])
    elif decision:
        text += f" · {style(_LAPSED if decision.lapsed else OUTCOMES[decision.outcome]).lower()}"
    return Badge(tone_of(finding), STATUS_SIGNS[tone_of(finding)], text)


def verdict_badge(report: DesignReport, style: Style) -> Badge:
    tone = VERDICT_TONES[report.verdict]
    return Badge(tone, STATUS_SIGNS[tone], style.verdict(report))


def utilization_bar(finding: Finding, style: Style) -> Bar | None:
    if finding.utilization is None or (finding.status == "error" and finding.is_doubted):
        return None
    share = round(min(finding.utilization / FULL_BAR, 1), 3)
    return Bar(share, round(1 / FULL_BAR, 3), tone_of(finding), style.utilization(finding))


def governing(findings: Iterable[Finding]) -> Finding:
    """The one that speaks for a rule: the gravest status, undecided before decided, then the most utilized."""
    return min(worst_first(findings), key=lambda f: (_URGENCY.index(tone_of(f)), _URGENCY.index(f.standing)))


def remedy_paragraphs(remedies: Iterable[Remedy], style: Style) -> Iterator[Paragraph]:
    """One for each value that would pass, and one for all the inputs of which none would."""
    useless: dict[str, None] = {}
    for remedy in dict.fromkeys(remedies):
        if remedy.comparison:
            yield Paragraph(style.remedy(remedy), style(REMEDY))
        else:
            useless[style.input(remedy.input)] = None
    if useless:
        yield Paragraph("; ".join(useless), style(_NOT_ENOUGH), quiet=True)


def rows_named(findings: list[Finding], style: Style) -> str:
    """`Capa 1–4, 7`."""
    subjects = [finding.subject for finding in findings if finding.subject]
    if len(subjects) < 2:
        return style.subject(subjects[0]) if subjects else ""
    return f"{style(subjects[0].title)} {number_runs(subject.number for subject in subjects)}"


def number_runs(numbers: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def case_title(finding: Finding) -> Text:
    """What its `combinations` are: a rule without load combinations lists only its situations there."""
    return SITUATION if finding.situation and finding.case is None else COMBINATION
