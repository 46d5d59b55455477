"""All that a design has yet to be given, found at once.

A rule names only the inputs that stop it first: with no nails, it cannot say that each needs its length. So the missing
inputs are given stand-ins and the rules are run again, until they ask for nothing more. What has been answered stays as
it is, so only what it makes relevant is asked for; and any standard or overlay is asked in the same way.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from plomada.design.declaring.shapes import Flag, ListOf, MapOf, Words
from plomada.design.inputs.editing import leaves, value_at
from plomada.design.inputs.features import FEATURES, RESULTS, left_blank
from plomada.design.inputs.groups import choices_of, is_bars
from plomada.design.inputs.names import design_shape
from plomada.design.inputs.paths import note_at, shape_at
from plomada.design.model import Design
from plomada.engine.findings import Finding
from plomada.engine.judge import Judge
from plomada.engine.runtime.deferring import NOT_YET, slow_methods_deferred
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.rows import Case
from plomada.engine.standard import Standard
from plomada.formats.guide import FIRST_NAME
from plomada.formats.stand_ins import StandIns, required_in, with_value
from plomada.problems import Location

_MOST_ROUNDS = 16
# With one of these Plomada may estimate a movement, and so not ask for another program's. The rules say if it does.
_SPARE_A_RESULT: tuple[Location, ...] = (
    ("soils", "foundation", "spt_blows"),
    ("soils", "foundation", "elastic_modulus"),
    ("soils", "retained", "kind"),
    ("vertical_elements", "inertia"),
)


def inputs_to_ask(design: Design, standards: Sequence[Standard], features: Collection[str] = ()) -> set[Location]:
    """`features` are those that the wall is said to have. A list that is not there yet is asked for its first row."""
    with slow_methods_deferred():
        rehearsal = _Rehearsal(design, standards, features)
        asked = rehearsal.asked
        if asked and rehearsal.is_obstructed:
            # The figures given and the stand-ins make an impossible wall, of which the rules ask no more.
            present = {*features, *(own.id for own in FEATURES if own.is_in(design))}
            asked |= _Rehearsal(_choices_of(design), standards, present).asked
    places = {place for location in asked if (place := as_asked(design, location))}
    return places - {place[:depth] for place in places for depth in range(len(place))}


def as_asked(design: Design, location: Location) -> Location | None:
    """Where it is entered in this design; None if it is given already."""
    place: list[str | int] = []
    value: Any = design
    for step in location:
        shape = shape_at(tuple(place))
        if isinstance(shape, ListOf | MapOf):
            steps = list(value or ()) if isinstance(shape, MapOf) else list(range(len(value or ())))
            step = step if step in steps else steps[0] if steps else FIRST_NAME if isinstance(shape, MapOf) else 0
            value = value[step] if value else None
        elif is_bars(shape):  # one name gives both their size and their spacing
            has_size = value and (value.size or value.gauge or value.diameter or value.area)
            step, value = (step, getattr(value, str(step)) or step == "size" or None) if has_size else ("size", None)
        else:
            value = getattr(value, str(step), None)
        place.append(step)
    return tuple(place) if value is None or value in ([], {}) else None


class _Sparing(Evaluation):
    """An abutment has hundreds of load combinations. The first and the last of a set read the same inputs as all."""

    def __missing__(self, key: Any) -> Any:
        value = super().__missing__(key)
        if value.__class__ is tuple and len(value) > 2 and value[0].__class__ is Case and key in self:
            value = self[key] = value[0], value[-1]
        return value


class _Rehearsal:
    def __init__(self, design: Design, standards: Sequence[Standard], features: Collection[str]) -> None:
        self.asked: set[Location] = set()
        self._design, self._standards = design, standards
        self._stand_ins = StandIns(design, [standard.id for standard in standards])
        spares = [] if RESULTS.id in features else list(_SPARE_A_RESULT)
        self._give(tuple(map(str, own.first)) for own in left_blank(design, features))
        findings = self._findings(self._design)
        for _ in range(_MOST_ROUNDS):
            missing = _missing(findings) - self.asked
            if not missing:
                break
            others = missing - _results(missing)
            # An input that has an assumption is often named only as another way to what a plainer one gives.
            plain = {own for own in others if not (note := note_at(own)) or not note.assumption}
            self._give(sorted(plain or others or self._not_spared(missing, spares), key=str))
            findings = self._findings(self._design)
        self.is_obstructed = any(own.status in ("error", "fail") and _has_stopped(own) for own in findings)

    def _findings(self, design: Design) -> list[Finding]:
        judges = (Judge(_Sparing(standard, design)) for standard in self._standards)
        return [finding for judge in judges for rule in judge.known.rules for finding in judge.findings(rule)]

    def _give(self, locations: Iterable[Location]) -> None:
        for location in locations:
            self.asked.add(location)
            self._design = self._stand_ins.put(self._design, location)
            if isinstance(shape_at(location), ListOf | MapOf):
                self._give(required_in(location, value_at(self._design, location)))

    def _not_spared(self, results: set[Location], spares: list[Location]) -> set[Location]:
        while spares and results:
            if value_at(self._design, location := spares.pop(0)) is None:
                left = _results(_missing(self._findings(self._stand_ins.put(self._design, location))))
                if left < results:
                    self._give([location])
                    results = left
        return results


def _missing(findings: Iterable[Finding]) -> set[Location]:
    return {name.location for finding in findings for name in finding.missing if shape_at(name.location)}


def _results(locations: Iterable[Location]) -> set[Location]:
    return {location for location in locations if location[0] == "results"}


def _has_stopped(finding: Finding) -> bool:
    return finding.reason is not None and finding.reason.en != NOT_YET.en


def _choices_of(design: Design) -> Design:
    """Its choices and its answers of yes or no, without its figures and its lists."""
    plain = Design.model_construct(type=design.type)
    for location, shape, value in leaves(design_shape(), design):
        is_choice = isinstance(shape, Flag) or (isinstance(shape, Words) and choices_of(shape))
        outer = (shape_at(location[:depth]) for depth in range(len(location)))
        if is_choice and not any(isinstance(own, ListOf | MapOf) or is_bars(own) for own in outer):
            plain = with_value(plain, location, value)
    return plain
