"""What `plomada check` does with one file, in whichever process."""

from dataclasses import dataclass, field
from pathlib import Path

from plomada.api.checks import Checker
from plomada.api.reading import FileReader
from plomada.api.rendering import FORMATS
from plomada.engine.findings import DesignReport, Verdict
from plomada.engine.judge import Detail
from plomada.engine.standard import Edition
from plomada.permits.decisions import number_of
from plomada.problems import InputError, Problem
from plomada.reports.terminal import report as terminal
from plomada.reports.terminal.screen import Screen
from plomada.reports.wording import Style

# Beyond this many designs, the terminal gives a line for each.
MOST_IN_FULL = 5


@dataclass(slots=True)
class Checked:
    """A file's designs: written out already where the format can be streamed, so that their findings can be let go."""

    verdicts: list[Verdict] = field(default_factory=list)
    standards: dict[Edition, None] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)
    linked: list[Path] = field(default_factory=list)
    pieces: list[bytes] = field(default_factory=list)
    reports: list[DesignReport] = field(default_factory=list)
    in_brief: bool = False
    named: list[tuple[str, str]] = field(default_factory=list)  # each design, and its permit's number


@dataclass(frozen=True, slots=True)
class CheckJob:
    checker: Checker
    format: str
    style: Style
    verbosity: int
    many_files: bool
    traces: bool
    width: int
    colour: bool
    read: FileReader
    is_only_file: bool = False

    def __call__(self, path: Path) -> Checked:
        reading = self.read(path)
        many = self.many_files or len(reading.submissions) > MOST_IN_FULL
        in_brief = self.format == "text" and many and not self.verbosity and not self.checker.remedies
        checked = Checked(problems=reading.problems, skipped=reading.skipped, linked=reading.linked)
        checked.in_brief = in_brief and bool(reading.submissions)
        is_alone = self.is_only_file and len(reading.submissions) == 1
        for submission in reading.submissions:
            try:
                self._add(checked, self.checker.design(submission, self._detail(checked.in_brief), is_alone))
            except InputError as error:
                checked.problems += error.problems
        return checked

    def _detail(self, in_brief: bool) -> Detail:
        if in_brief or not self.traces:
            return "none"
        return "all" if self.verbosity else "shown" if self.format == "text" else FORMATS[self.format].detail

    def _add(self, checked: Checked, report: DesignReport) -> None:
        checked.verdicts.append(report.verdict)
        checked.named += [(report.name, number_of(report.submission.design))] if self.checker.review else []
        checked.standards |= dict.fromkeys(report.standards)
        if self.format == "json":
            from plomada.reports.data.json_writer import design_json, encoded

            checked.pieces.append(encoded(design_json(report, self.style)))
        elif checked.in_brief:
            line = terminal.summary_line(report, self.style, Screen(10_000, self.colour))
            checked.pieces.append(line.encode(errors="replace"))
        elif self.format == "text":
            text = terminal.design_text(report, self.style, Screen(self.width, self.colour), self.verbosity)
            checked.pieces.append(text.encode(errors="replace"))
        else:
            checked.reports.append(report)
