"""Checks designs under a chosen set of standards, overlays and decisions."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from plomada.api.reading import Reading, readings
from plomada.design.submission import Submission
from plomada.engine.assessment import Companion, check_submission
from plomada.engine.catalog import CROSS_CHECK, Catalog, built_in
from plomada.engine.findings import DesignReport, Report
from plomada.engine.judge import Detail
from plomada.engine.standard import Standard
from plomada.formats.reading import file_content, points_to_files
from plomada.permits.decisions import Entry, apply_review, number_of, strays
from plomada.problems import CauseError, InputError, Problem
from plomada.text import Text
from plomada.typed_text import excerpt

_NO_STANDARD = Text(
    "«{name}» no dice con qué norma verificarlo: agregue «standards» o use --standard ({ids})",
    "'{name}' does not say which standard to check it under: add 'standards', or use --standard ({ids})",
)
_FILES_UNREAD = Text(
    "el diseño llegó sin sus archivos de resultados: verifíquelo desde su archivo, con ellos al lado",
    "the design came without its result files: check it from its file, with them beside it",
)


@dataclass(frozen=True, slots=True)
class Checker:
    catalog: Catalog = field(default_factory=built_in)
    standards: Sequence[str] = ()  # in place of those that each design names
    review: Sequence[Entry] = ()
    remedies: bool = False
    cross_checks: bool = True
    second_opinion: bool = True  # without it, submitted results are still weighed against ours

    @staticmethod
    def prepared(standards: Sequence[str], rules: Sequence[Path], review: Path | None, remedies: bool) -> "Checker":
        """Faults in what is chosen are found here, once, and not with each design."""
        catalog = Catalog(rules) if rules else built_in()
        try:
            for name in [*standards, *map(catalog.standard_in, rules)]:
                catalog.standard(name)
        except CauseError as error:
            raise InputError(Problem(error.cause)) from None
        if review is None:
            return Checker(catalog, standards, (), remedies)
        from plomada.permits.review_file import read_review

        return Checker(catalog, standards, read_review(file_content(review), str(review)), remedies)

    @property
    def cross_check(self) -> Standard:
        return self.catalog.standard(CROSS_CHECK)

    def standards_for(self, submission: Submission) -> list[Standard]:
        try:
            for names in (self.standards, submission.design.standards or (), self.catalog.own_standards):
                named = map(self.catalog.standard, dict.fromkeys(map(self.catalog.resolve, names)))
                if standards := [standard for standard in named if not standard.companion]:
                    return standards
            raise CauseError(_NO_STANDARD.format(name=excerpt(submission.name), ids=", ".join(self.catalog.ids)))
        except CauseError as error:
            raise InputError(Problem(error.cause, submission.source, field="standards")) from None

    def design(self, submission: Submission, detail: Detail = "all", is_alone: bool = False) -> DesignReport:
        """`is_alone` if the call checks no other design."""
        standards = self.standards_for(submission)
        needs_traces = detail in ("none", "shown") and (self.review or self.remedies)
        if points_to_files(submission) and not submission.imports:
            raise InputError(Problem(_FILES_UNREAD, submission.source, field="results.files"))
        traced: Detail = "open" if needs_traces else detail
        report = check_submission(submission, standards, traced, self._second(), self.cross_checks)
        if self.review:
            apply_review(report, self.review, self.catalog, is_alone)
        if self.remedies:
            from plomada.sizing.remedies import add_remedies

            add_remedies(report, standards)
        return report

    def plainly(self, submission: Submission) -> DesignReport:
        """With no trace, decision or remedy."""
        return replace(self, review=(), remedies=False).design(submission, "none")

    def with_strays(self, report: Report) -> Report:
        """The report of a whole call, with the decisions that are for none of its designs."""
        named = ((own.name, number_of(own.submission.design)) for own in report.designs)
        return replace(report, unmatched=strays(self.review, named))

    def _second(self) -> Companion | None:
        if not (self.cross_checks and self.second_opinion):
            return None
        from plomada.second_opinion.opinion import SecondOpinion

        return SecondOpinion(self.cross_check)

    def designs(self, reading: Reading, detail: Detail = "all", is_alone: bool = False) -> Report:
        report = Report(problems=list(reading.problems), skipped=list(reading.skipped))
        for submission in reading.submissions:
            try:
                report.designs.append(self.design(submission, detail, is_alone and len(reading.submissions) == 1))
            except InputError as error:
                report.problems += error.problems
        return report

    def path(
        self, path: Path, detail: Detail = "all", leave_out: Iterable[Path | None] = (), is_alone: bool = True
    ) -> Report:
        """`is_alone` if the call checks no other path."""
        read = list(readings(path, leave_out))
        is_alone &= sum(bool(own.submissions or own.problems) for own in read) == 1
        return Report.joined([self.designs(reading, detail, is_alone) for reading in read])
