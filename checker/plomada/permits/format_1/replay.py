"""Whether a basis of format 1 was made on this design, and on a finding that meant what today's does."""

import hashlib
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import combinations
from operator import getitem
from typing import Any, cast

from plomada.design.submission import Submission
from plomada.engine.catalog import Catalog
from plomada.engine.findings import INPUT_CHECKS, Finding
from plomada.engine.judge import Judge
from plomada.engine.language.nodes import CASE, Node
from plomada.engine.language.printer import written
from plomada.engine.needs import definitions_behind
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.rows import InputRow
from plomada.engine.runtime.unknown import Unknown
from plomada.engine.standard import Rule, Standard
from plomada.permits.basis import inputs_of
from plomada.permits.format_1.frozen import shape_then, standard_then
from plomada.permits.format_1.grounds import Bindings, Grounds
from plomada.permits.format_1.spelling import NOTHING, computed, plain, within
from plomada.permits.meaning import Figure, figure, meaning_of
from plomada.permits.scope import is_within, locations_of
from plomada.problems import Location, field_path

_CLERICAL = {"name", "format", "decimal", "standards"}
_STAGE, _OWN_STAGE = "stage", "own_stage"
_MOST_NAMES = 12
_SEARCHES_AGREE = 1e-3


class Replay:
    """One design under the rules of format 1, each standard worked out only once a decision asks."""

    def __init__(self, submission: Submission, catalog: Catalog) -> None:
        self.submission, self.catalog = submission, catalog
        self._judges: dict[Standard, Judge] = {}
        self._standards: dict[str, list[Standard]] = {}
        self._whole = plain(
            within(shape_then(()) or {}, submission.design.model_dump(exclude_none=True, exclude=_CLERICAL))
        )
        # No design of format 1 had these, so they were added after the decision.
        self._added = [at for at in inputs_of(submission.design) if shape_then(at) is None and self._is_written(at)]

    def holds(self, basis: str, finding: Finding) -> bool:
        if any(is_within(at, locations_of(finding)) for at in self._added):
            return False
        if finding.rule.standard == INPUT_CHECKS:
            return basis == self._as_it_stands(finding, "")
        for standard in self._standards_then(finding.rule.standard):
            for rule in (rule for rule in standard.rules if rule.heading.id == finding.rule.id):
                if standard.companion and basis == self._as_it_stands(finding, _digest(standard, rule)):
                    return True
                if self._replayed(basis, finding, standard, rule):
                    return True
        return False

    def _is_written(self, location: Location) -> bool:
        try:
            return reduce(getitem, location, self.submission.written) is not None
        except (LookupError, TypeError):
            return False

    def _standards_then(self, name: str) -> list[Standard]:
        """With today's overlays, and without: one may have come later, or been brought up to date."""
        if name not in self._standards:
            folder, overlays = self.catalog.folders(name)
            found = (standard_then(folder, applied) for applied in ([overlays, []] if overlays else [[]]))
            self._standards[name] = [standard for standard in found if standard]
        return self._standards[name]

    def _hashed(self, finding: Finding, digest: str, inputs: list[tuple[str, str]], shown: list[str]) -> str:
        return hashlib.sha256(self._spelt(finding, digest, inputs, shown).encode()).hexdigest()[:24]

    def _spelt(self, finding: Finding, digest: str, inputs: list[tuple[str, str]], shown: list[str]) -> str:
        design = self.submission.design
        is_general = finding.decidable == "review" and not shown and finding.actual is None
        wall = (design.type, plain(design.geometry and design.geometry.height))
        figures = [plain(finding.actual), plain(finding.limit), *shown]
        hashed = (finding.rule.id, digest, wall, sorted(inputs), figures, self._whole if is_general else "")
        return repr(hashed)

    def _as_it_stands(self, finding: Finding, digest: str) -> str:
        """For findings that code puts together, which no frozen rule can give again."""
        inputs = [(step.name, plain(step.value)) for step in finding.grounds if step.location]
        return self._hashed(finding, digest, inputs, [plain(step.value) for step in finding.shown])

    def _judge(self, standard: Standard) -> Judge:
        if standard not in self._judges:
            judge = self._judges[standard] = Judge(Evaluation(standard, self.submission.design))
            # A block handed to `mechanics` counted with whichever of its inputs any rule had read.
            for rule in () if standard.companion else judge.known.rules:
                judge.findings(rule)
        return self._judges[standard]

    def _replayed(self, basis: str, today: Finding, standard: Standard, rule: Rule) -> bool:
        judge, bindings = self._judge(standard), {}
        if bool(rule.subject) != bool(today.subject) or (rule.subject and standard.companion):
            return False
        if today.subject:
            rows = judge.subjects(rule.subject)
            if isinstance(rows, Unknown) or today.subject.number > len(rows):
                return False
            bindings = rows[today.subject.number - 1][0]
        then = judge.finding(rule, bindings, today.subject)
        if then.decidable != today.decidable:
            return False
        grounds = Grounds(judge.known)
        choices, named = _traced(grounds, rule, then, bindings)
        meant = replace(meaning_of(then), named=named)
        is_reworded = today.rule.overlay and today.rule.question != then.rule.question
        if is_reworded or not meaning_of(today).agrees_with(meant):
            return False
        inputs = [(field_path(at), value) for at, value in grounds.inputs.values()] + _of_stage(grounds, rule, bindings)
        digest = _digest(standard, rule)
        if rule.subject == _STAGE and _is_searched(judge.known) and then.actual and isinstance(then.actual.data, float):
            factor = then.actual.data
            return any(_holds_nearby(basis, self._spelt(then, digest, inputs, shown), factor) for shown in choices)
        return any(basis == self._hashed(then, digest, inputs, shown) for shown in choices)


def _is_searched(known: Evaluation) -> bool:
    return "stability_is_ours" in known.standard.definitions and known["stability_is_ours"] is True


def _holds_nearby(basis: str, spelt: str, factor: float) -> bool:
    """Format 1 hashed nine digits of a factor that its search found to four. Each value so near is tried in turn."""
    before, _, after = spelt.rpartition(f"['{plain(factor)}'")
    start, step = hashlib.sha256(f"{before}['".encode()), 10.0 ** (math.floor(math.log10(factor or 1)) - 8)
    nearest, end = round(factor / step), f"'{after}".encode()
    for distance in range(round(nearest * _SEARCHES_AGREE) + 1):
        for digits in (nearest - distance, nearest + distance):
            trial = start.copy()
            trial.update(b"%.9g%b" % (digits * step, end))
            if trial.hexdigest()[:24] == basis:
                return True
    return False


def _traced(
    grounds: Grounds, rule: Rule, finding: Finding, bindings: Bindings
) -> tuple[Iterator[list[str]], tuple[Figure, ...]]:
    """Visits all that the finding rests on. Gives what it may have shown, spelt out, and its named figures."""
    known, shown, named = grounds.known, [], []
    for condition in rule.applies + rule.row_applies:
        grounds.visit(condition.node, bindings)
    if rule.subject and not isinstance(bindings[rule.subject], InputRow):
        grounds.quantity(known.standard.subjects[rule.subject].rows)
    if finding.case is not None:
        bindings = {**bindings, CASE: finding.case}
    elif rule.combinations:
        return iter([[]]), ()
    for node in rule.show:
        if node.op == "ref":
            shown.append(grounds.quantity(grounds.key(node, bindings)))
            named += figure(node.name, grounds.value(node, bindings))
        elif isinstance(row := grounds.value(node.args[0], bindings), InputRow):
            shown.append(grounds.input(row, node.name))
        else:
            grounds.visit(node, bindings)
            shown.append(computed(known.standard, grounds.value(node, bindings), node.unit))
    grounds.named.clear()
    if rule.require is not None:
        grounds.visit(rule.require, bindings)
        if finding.actual is None and not shown:
            for node in rule.require.walk():
                if node.op == "ref" and all(part.op == "free" and part.name in bindings for part in node.args):
                    named += figure(node.name, grounds.value(node, bindings))
            return _selections(list(grounds.named.values())), tuple(named)
    return iter([shown]), tuple(named)


def _selections(named: list[tuple[str, str]]) -> Iterator[list[str]]:
    """A yes or no showed those of its terms that the tracer found telling. The hash tells which they were."""
    names = list(dict.fromkeys(name for name, value in named if value != NOTHING))
    for count in range(len(names) + 1 if len(names) <= _MOST_NAMES else 3):
        for hidden in combinations(names, count):
            yield [value for name, value in named if name not in hidden and value != NOTHING]


def _of_stage(grounds: Grounds, rule: Rule, bindings: Bindings) -> list[tuple[str, str]]:
    """A stage of our own slope analysis also had each line of the ground, whole."""
    known = grounds.known
    if rule.subject != _STAGE or not _is_searched(known) or isinstance(known[_OWN_STAGE], Unknown):
        return []
    nodes = [*rule.nodes, *(used.node for used in definitions_behind(known.standard.definitions, rule.nodes))]
    read = {part.name for node in nodes for part in node.walk() if part.op == "field" and part.args[0].name == _STAGE}
    row, found = known[_OWN_STAGE][known[_STAGE].index(bindings[_STAGE])], []
    for loading in sorted(read & {"static", "seismic"}):
        own = Grounds(known)
        own.quantity((f"own_{loading}", row))
        for at in {at[:-2] for at, _ in own.inputs.values() if at[-1] in ("x", "y") and isinstance(at[-2], int)}:
            points = reduce(getitem, at, cast(Any, known.design))
            found.append((field_path(at), plain([(point["x"], point["y"]) for point in points])))
    return found


def _digest(standard: Standard, rule: Rule) -> str:
    lists = [Node("ref", key) for key in (*rule.combinations, rule.subject) if key]
    parts = [rule.heading.level, repr(rule.heading.question), *map(written, rule.nodes)]
    for used in definitions_behind(standard.definitions, [*lists, *rule.nodes]):
        parts.append(
            "; ".join([written(used.node), *(written(part.args[0]) for part in used.node.walk() if part.cause)])
        )
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:16]
