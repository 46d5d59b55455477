"""The formats of the files under `rules/` and `clauses/`, and of overlays."""

from typing import Annotated, Any, Self, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from plomada.design.inputs.names import WALL_LABELS, design_shape
from plomada.design.inputs.paths import parse_path, shape_at
from plomada.engine.findings import Status
from plomada.engine.standard import Coverage, Level, Vocabulary
from plomada.files.yaml_text import Document
from plomada.problems import CauseError, InputError, Location, with_suggestion
from plomada.text import Text

_Item = TypeVar("_Item")
_Format = TypeVar("_Format", bound=BaseModel)


def _wall_type(name: Any) -> Any:
    if isinstance(name, str) and name not in WALL_LABELS:
        cause = Text("tipo de muro desconocido «{name}»", "unknown wall type '{name}'").format(name=name)
        raise CauseError(with_suggestion(cause, name, WALL_LABELS))
    return name


def _design_key(name: Any) -> Any:
    if isinstance(name, str) and name not in (keys := design_shape().fields):
        cause = Text("un diseño no tiene la clave «{name}»", "a design has no key '{name}'").format(name=name)
        raise CauseError(with_suggestion(cause, name, keys))
    return name


def _design_path(path: str) -> str:
    if shape_at(parse_path(path)) is None:
        raise CauseError(Text("un diseño no tiene la clave «{name}»", "a design has no key '{name}'").format(name=path))
    return path


OneOrMore = Annotated[list[_Item], BeforeValidator(lambda value: value if isinstance(value, list) else [value])]
WallType = Annotated[str, BeforeValidator(_wall_type)]
Walls = OneOrMore[WallType]
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Slug = Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
ClauseNumber = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9.\-]*$")]


class Format(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Sourced(Format):
    equation: str = ""
    borrowed: Text | None = None
    ruling: Text | None = None


class Guard(Format):
    that: str
    cause: Text


class Branch(Sourced):
    when: str | None = None
    is_: str = Field(alias="is")


class SituationFormat(Format):
    when: Name
    otherwise: Text


class SubmittedFormat(Format):
    """The value that a design may submit in place of a quantity's own formula."""

    is_: str = Field(alias="is")
    when: str | None = None  # by default, that the input named by `is` is given
    tolerance: str
    impossible_if: Guard | None = None
    conventions: OneOrMore[Name] = []
    requires: OneOrMore[Annotated[str, AfterValidator(_design_path)]] = []
    slow: bool = False
    remarks: bool = True


class QuantityFormat(Sourced):
    title: Text
    symbol: str = ""
    unit: str | None = None
    takes: dict[Name, str] = {}
    default: bool = False  # in a library: a standard that includes it may define the name anew
    replaces: bool = False  # in a user's standard: it is meant to take the place of the library's default
    asks_for: dict[str, list[str]] | None = None  # by wall type: what starters ask for, in place of all that it reads
    is_: str | None = Field(None, alias="is")
    cases: list[Branch] | None = Field(None, min_length=1, max_length=40)
    table: dict[str, str | dict[Name, str]] | list[dict[Name, str]] | None = Field(None, min_length=1)
    points: list[tuple[str, str]] | None = Field(None, min_length=1)
    bookkeeping: bool = False  # it only bundles values for other formulas, and traces leave it out
    unlimited: bool = False  # it stands for no limit at all, and traces leave it out
    situation: SituationFormat | None = None
    claim: bool = False
    submitted: SubmittedFormat | None = None
    valid_if: OneOrMore[Guard] = []
    fails_unless: OneOrMore[Guard] = []

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if sum(form is not None for form in (self.is_, self.cases, self.table, self.points)) != 1:
            raise CauseError(Text("lleva uno de is, cases, table o points", "give one of is, cases, table or points"))
        if self.cases and [branch.when is None for branch in self.cases] != [False] * (len(self.cases) - 1) + [True]:
            raise CauseError(
                Text("todos los casos llevan «when», salvo el último", "every case but the last has a 'when'")
            )
        return self


class CaptionFormat(Format):
    when: str = "true"
    says: Text


class SubjectFormat(Format):
    title: Text
    in_: str = Field(alias="in")
    label: str | None = None
    captions: list[CaptionFormat] = []


class CombinationsFormat(Sourced):
    title: Text
    factors: dict[Name, str | list[str]]


class ExampleFormat(Format):
    given: dict[str, Any] = {}
    row: int | None = Field(None, ge=1)
    expect: Status | None = None
    utilization: float | None = None
    values: dict[str, Any] = {}
    source: str = ""

    @model_validator(mode="after")
    def _asserts_something(self) -> Self:
        if self.expect is None and not self.values:
            raise CauseError(Text("un ejemplo lleva expect o values", "an example needs expect or values"))
        return self


class Applicable(Format):
    walls: Walls | None = None
    applies: str | None = None
    otherwise: Text | None = None
    let: dict[Name, QuantityFormat] = {}
    given: dict[str, Any] = {}
    examples: list[ExampleFormat] = []

    @model_validator(mode="after")
    def _says_why_not(self) -> Self:
        if (self.applies is None) != (self.otherwise is None):
            raise CauseError(Text("applies y otherwise van juntos", "applies and otherwise go together"))
        return self


class RuleFormat(Applicable, Sourced):
    name: Slug
    title: Text
    level: Level = "shall"
    for_each: Name | None = None
    combinations: OneOrMore[Name] = []
    require: str | None = None
    unit: str | None = None
    review: Text | None = None
    asks_if: str | None = None  # where true or unknown, the question is asked; elsewhere the requirement decides
    claim: Name | None = None  # the question is asked only where a requirement is met thanks to this claim
    scope: bool = False  # its error is reported here alone, and not in each rule that shares the cause
    show: OneOrMore[str] = []
    about: OneOrMore[str] | None = None  # beside what it shows: an answer lapses when one of these changes
    advice: Text | None = None
    remedies: OneOrMore[str] = []

    @model_validator(mode="after")
    def _demands_something(self) -> Self:
        if self.require is None and self.review is None:
            raise CauseError(Text("una regla lleva require o review", "a rule needs require or review"))
        if self.asks_if and not (self.require and self.review):
            raise CauseError(Text("asks_if lleva require y review", "asks_if needs require and review"))
        if self.about is not None and self.review is None:
            raise CauseError(Text("about va con una pregunta: review", "about goes with a question: review"))
        return self


class RuleFile(Applicable):
    """The rules and quantities of one clause."""

    clause: ClauseNumber | None = None
    words: dict[str, Text] = {}
    subjects: dict[Name, SubjectFormat] = {}
    combinations: dict[Name, CombinationsFormat] = {}
    quantities: dict[Name, QuantityFormat] = {}
    rules: list[RuleFormat] = []

    @model_validator(mode="after")
    def _rules_have_a_clause(self) -> Self:
        if self.rules and self.clause is None:
            raise CauseError(
                Text("falta «clause», el artículo de las reglas", "'clause', the rules' article, is missing")
            )
        return self


class RecordFormat(Format):
    """How the calculation record sets out the rules."""

    words: Vocabulary | None = None
    pressures: OneOrMore[Name] = []
    forces: dict[Name, Walls] = {}
    stability: list[str] = []
    members: list[str] = []


class StandardFile(Format):
    id: Slug
    name: str
    title: Text
    edition: Text
    standing: Text
    walls: Walls
    includes: OneOrMore[Slug] = []
    companion: bool = False  # it runs beside the chosen standards, and is never chosen itself
    mixed: dict[WallType, Annotated[str, BeforeValidator(_design_key)]] = {}
    record: RecordFormat = Field(default_factory=RecordFormat)


class OverlayFile(Format):
    id: Slug
    title: Text
    amends: Slug
    quantities: dict[str, dict[str, Any] | str] = {}
    rules: dict[str, dict[str, Any]] = {}
    disable: dict[str, Text] = {}


class ClauseFormat(Format):
    clause: ClauseNumber
    title: Text
    summary: Text
    coverage: Coverage
    walls: Walls = []
    see: OneOrMore[ClauseNumber] = []
    not_checked: Text | None = None
    ruling: Text | None = None


class ClausesFile(Format):
    """Every heading of a standard."""

    clauses: list[ClauseFormat]


_CAUSES = {
    "missing": Text("falta este campo", "this field is missing"),
    "extra_forbidden": Text("clave desconocida", "unknown key"),
    "unexpected_keyword_argument": Text(
        "un texto lleva solo es y en; si tiene comas, póngalo entre comillas",
        "a text has only es and en; if it holds commas, put it in quotes",
    ),
    "dataclass_type": Text("se esperaba un texto {es: …, en: …}", "expected a text {es: …, en: …}"),
    "string_type": Text("se esperaba un texto; pruebe entre comillas", "expected text; try putting it in quotes"),
    "string_pattern_mismatch": Text("el nombre tiene caracteres no admitidos", "the name has characters not allowed"),
}
_FORMATS = (
    QuantityFormat,
    RuleFormat,
    RuleFile,
    StandardFile,
    RecordFormat,
    OverlayFile,
    ClauseFormat,
    ExampleFormat,
    Branch,
    Guard,
    SubmittedFormat,
)


def validated(form: type[_Format], document: Document, data: Any = None, at: Location = ()) -> _Format:
    try:
        return form.model_validate(document.data if data is None else data)
    except ValidationError as error:
        raise InputError(*(document.problem((*at, *e["loc"]), _cause(e)) for e in error.errors())) from None


def _cause(error: Any) -> Text:
    if isinstance(own := error.get("ctx", {}).get("error"), CauseError):
        return own.cause
    if error["type"] == "extra_forbidden":
        written = str(error["loc"][-1])
        keys = {info.alias or name for form in _FORMATS for name, info in form.model_fields.items()}
        return with_suggestion(_CAUSES["extra_forbidden"], written, keys - {written})
    return _CAUSES.get(error["type"]) or Text("valor no válido ({detail})", "{detail}").format(detail=error["msg"])
