"""The report as JUnit XML, for a designer's CI: a suite for each design, and a case for each finding."""

from lxml import etree

from plomada.engine.findings import DesignReport, Finding, Report, Status, Verdict
from plomada.reports.filing import cover_of
from plomada.reports.record import marks
from plomada.reports.wording import Style
from plomada.text import printable

# What could not be decided is an error, never a skip: a CI shows skips as green.
_OUTCOMES: dict[Status, str] = {
    "fail": "failure",
    "error": "error",
    "missing": "error",
    "review": "skipped",
    "not_applicable": "skipped",
}
_VERDICT_OUTCOMES: dict[Verdict, str] = {"fails": "failure", "incomplete": "error", "needs_review": "skipped"}
_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def render(report: Report, style: Style) -> bytes:
    root = etree.Element("testsuites", name="plomada")
    if report.problems or not report.designs:
        suite = _add(root, "testsuite", name=style(marks.UNREADABLE))
        for number, problem in enumerate(report.problems, 1):
            case = _add(suite, "testcase", classname=problem.file or "plomada", name=f"input {number}")
            _outcome(case, "error", "unreadable", problem.describe(style.language))
        if not report.problems:
            _outcome(
                _add(suite, "testcase", classname="plomada", name="input"), "error", "empty", style(marks.NO_DESIGN)
            )
    for design in report.designs:
        _suite(root, design, style)
    for element in (root, *root):
        for attribute, tag in _COUNTED.items():
            element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _add(parent: etree._Element, tag: str, **attributes: str) -> etree._Element:
    return etree.SubElement(parent, tag, {name: printable(value) for name, value in attributes.items()})


def _outcome(case: etree._Element, tag: str, kind: str, *lines: str) -> None:
    attributes = {} if tag == "system-out" else {"message": lines[0]} | ({} if tag == "skipped" else {"type": kind})
    _add(case, tag, **attributes).text = "\n".join(map(printable, lines))


def _suite(root: etree._Element, design: DesignReport, style: Style) -> None:
    submission = design.submission
    suite = _add(root, "testsuite", name=design.name, file=submission.source)
    properties = _add(suite, "properties")
    stated = {"verdict": design.verdict, "sha256": submission.sha256} | {e.id: e.sha256 for e in design.standards}
    stated |= {f"permit.{key}": value for key, value in cover_of(design).items()}
    stated |= {"decisions_from": "; ".join(map(style, design.decisions_from))} if design.decisions_from else {}
    for name, value in stated.items():
        _add(properties, "property", name=name, value=value)
    verdict = _add(suite, "testcase", classname=design.name, name="verdict")
    said = f"{style(marks.VERDICT)}: {style.verdict(design)}"
    _outcome(verdict, _VERDICT_OUTCOMES.get(design.verdict, "system-out"), design.verdict, said)
    for finding in design.findings:
        name = finding.rule.id + (f" [{finding.subject.id}]" if finding.subject else "")
        _finding(_add(suite, "testcase", classname=design.name, name=name), finding, style)


def _finding(case: etree._Element, finding: Finding, style: Style) -> None:
    lines = [f"{marks.finding_badge(finding, style).text}. {style.message(finding)}"]
    lines += [style.decision(finding.decision)] if finding.decision else []
    lines += [style(advice)] if (advice := marks.advice_on(finding)) else []
    lines += map(style.remedy, finding.remedies)
    _outcome(
        case,
        "skipped" if marks.is_excused(finding) else _OUTCOMES.get(finding.standing, "system-out"),
        finding.status,
        *lines,
    )
