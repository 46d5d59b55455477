"""Fills in the results for which a design points to files."""

from dataclasses import replace
from typing import Any

from plomada.design.declaring.reading import layout_of, record_of
from plomada.design.declaring.shapes import Number
from plomada.design.inputs.names import input_name
from plomada.design.results.imported import ImportedFile, ImportedValue
from plomada.design.results.stability import ResultFile, Stage
from plomada.design.results.submitted import Results
from plomada.design.submission import Submission, written_at
from plomada.files.attachments import Attachments
from plomada.importers.choice import choose_analysis, column_extreme
from plomada.importers.files import read_results
from plomada.importers.tables import TableMapping
from plomada.problems import CauseError, InputError, Location, Problem, field_path, with_suggestion
from plomada.text import Text
from plomada.typed_text import excerpt, folded
from plomada.units.display import format_quantity
from plomada.units.printed import read_printed

_FACTORS = {
    "static": ("stability", "static"),
    "seismic": ("stability", "seismic"),
    "compound_static": ("compound_stability", "static"),
    "compound_seismic": ("compound_stability", "seismic"),
}
_NO_SUCH_RESULT = Text("«{name}» no es un resultado numérico", "'{name}' is not a numeric result")
_TWICE = Text("otro archivo ya da {path}", "another file already gives {path}")
_WHICH_STAGE = Text("indique con stage de cuál etapa es", "say with stage which stage it is of")
_ONLY_FACTORS = Text("stage es solo para un factor de seguridad", "stage is only for a factor of safety")
_NEEDS_COLUMN = Text("indique con column la columna que lo da", "say with column which column gives it")
_LEAST_FACTOR = Text("de un factor de seguridad se toma el mínimo", "of a factor of safety, the least is taken")
_NOT_PER_METRE = Text("spacing es solo para un resultado por metro", "spacing is only for a result per metre")
_WHERE = Text(
    "escriba where como COLUMNA=VALOR, una vez por columna", "write where as COLUMN=VALUE, once for each column"
)
_WHERE_NOT_ANALYSIS = Text("en una tabla, las filas se eligen con where", "in a table, rows are chosen with where")


def with_result_files(submission: Submission, attachments: Attachments) -> Submission:
    """A file's value takes the place of one that the design also states."""
    results = submission.design.results
    assert results is not None
    linker, problems = _Linker(submission, results, attachments), []
    for index, link in enumerate(results.files or ()):
        place = field_path(("results", "files", index))
        try:
            linker.add(link, place)
        except CauseError as error:
            problems.append(Problem(error.cause, submission.source, field=place))
        except InputError as error:
            causes = (Text(own.describe("es"), own.describe("en")) for own in error.problems)
            problems += (Problem(cause, submission.source, field=place) for cause in causes)
    if problems:
        raise InputError(*problems)
    design = submission.design.model_copy(update={"results": linker.results})
    notices, readings = tuple(linker.notices), tuple(linker.readings)
    return replace(submission, design=design, imports=tuple(linker.imports), notices=notices, readings=readings)


class _Linker:
    def __init__(self, submission: Submission, results: Results, attachments: Attachments) -> None:
        self.submission, self.results, self.attachments = submission, results, attachments
        self.imports: list[ImportedValue] = []
        self.notices = list(submission.notices)
        self.readings = list(submission.readings)
        self._files: dict[Any, ImportedFile] = {}

    def add(self, link: ResultFile, place: str) -> None:
        name = folded(link.result).replace(" ", "_")
        numbers = [key for key, shape in record_of(Results).fields.items() if isinstance(shape, Number)]
        if name not in _FACTORS and name not in numbers:
            cause = _NO_SUCH_RESULT.format(name=excerpt(link.result))
            raise CauseError(with_suggestion(cause, name, [*_FACTORS, *numbers]))
        block: Any = self.results
        location: Location = ("results", name)
        if name in _FACTORS:
            group, name = _FACTORS[name]
            stages, index = _with_stage(getattr(self.results, group) or [], link.stage)
            block, location = stages[index], ("results", group, index, name)
        elif link.stage is not None:
            raise CauseError(_ONLY_FACTORS)
        if any(own.location == location for own in self.imports):
            raise CauseError(_TWICE.format(path=input_name(location).path))
        model: type = type(block)
        limits = layout_of(model).slot(record_of(model), name).limits
        assert limits is not None
        found = self._read(link, location, limits.unit, name if isinstance(block, Stage) else "")
        quoted = format_quantity(found.value, limits.unit, "si", "en")
        if doubt := limits.doubt(limits.admitted(found.value, quoted), quoted):
            self.notices.append(Problem(doubt, self.submission.source, field=place))
        for reading in found.cell.readings if found.cell else ():
            cause = Text.join(": ", (Text.verbatim(link.file), reading))
            self.readings.append(Problem(cause, self.submission.source, field=place))
        if (typed := getattr(block, name)) is not None:
            written = written_at(self.submission, location)
            rounding = read_printed(written, limits.unit, self.submission.decimal).rounding if written else 0.0
            found = replace(found, typed=typed, rounding=rounding)
        self.imports.append(found)
        block = block.model_copy(update={name: found.value})
        if isinstance(block, Stage):
            block = self.results.model_copy(update={group: [*stages[:index], block, *stages[index + 1 :]]})
        self.results = block

    def _read(self, link: ResultFile, location: Location, unit: str, loading: str) -> ImportedValue:
        file = self._file(link)
        program = f"{file.program} {file.version}".strip()
        found = ImportedValue(location, 0.0, unit, link.file, file.sha256, program, "", link.method or "", loading)
        if link.column is None:
            if not loading:
                raise CauseError(_NEEDS_COLUMN)
            analysis = choose_analysis(file, link.analysis, link.method)
            factor = analysis.factor_of_safety or 0.0
            return replace(found, value=factor, name=analysis.name, method=analysis.method, analysis=analysis)
        if link.analysis is not None:
            raise CauseError(_WHERE_NOT_ANALYSIS)
        if loading and link.take not in (None, "min"):
            raise CauseError(_LEAST_FACTOR)
        if link.spacing and not unit.endswith("/m"):
            raise CauseError(_NOT_PER_METRE)
        extreme: Any = "min" if loading else link.take or "magnitude"
        expected = unit.removesuffix("/m") if link.spacing else unit
        cell = column_extreme(file, link.column, extreme, unit=expected, where=_filters(link.where))
        # Results are sizes, whatever sign a program gives them; but a negative factor is a failed run.
        value = cell.value if loading else abs(cell.value) / (link.spacing or 1.0)
        return replace(found, value=value, name=", ".join(filter(None, (cell.table, link.where))), cell=cell)

    def _file(self, link: ResultFile) -> ImportedFile:
        units = {link.column: link.unit} if link.column and link.unit else {}
        key = (link.file, link.header_row, link.decimal, link.table, *units.items())
        if key not in self._files:
            decimal: Any = link.decimal
            mapping = TableMapping(link.header_row, units, decimal, link.table)
            self._files[key] = read_results(self.attachments.content(link.file), link.file, mapping)
        return self._files[key]


def _with_stage(stages: list[Stage], name: str | None) -> tuple[list[Stage], int]:
    """The stages, with this one among them, and its place."""
    meant = [index for index, own in enumerate(stages) if folded(own.stage or "") == folded(name or "")]
    if name is None and not meant:
        meant = list(range(len(stages)))
    if len(meant) > 1:
        raise CauseError(_WHICH_STAGE)
    return (stages, meant[0]) if meant else ([*stages, Stage.model_construct(stage=name)], len(stages))


def _filters(written: str | None) -> dict[str, str]:
    pairs = [part.partition("=") for part in (written or "").split(";") if part.strip()]
    filters = {column.strip(): value.strip() for column, equals, value in pairs if equals and column.strip()}
    if len(filters) != len(pairs):
        raise CauseError(_WHERE)
    return filters
