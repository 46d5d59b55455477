"""A standard from its folder and its overlays, or an InputError with every fault in them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from plomada.engine.loading.drafts import Draft, draft_of
from plomada.engine.loading.folders import CLAUSES_FILE, STANDARD_FILE, Folder, clause_order, content_hash
from plomada.engine.loading.formats import ClausesFile, RecordFormat, validated
from plomada.engine.loading.linker import Linker
from plomada.engine.loading.overlays import apply_overlay, refuse_idle_amendments
from plomada.engine.loading.rules import RuleLinker
from plomada.engine.loading.wiring import wiring_of
from plomada.engine.standard import Clause, Edition, Outline, Standard
from plomada.problems import InputError, with_suggestion
from plomada.text import Text

_NO_QUANTITY = Text("no existe la cantidad «{name}»", "there is no quantity '{name}'")


@dataclass(frozen=True, slots=True)
class Built:
    standard: Standard
    linker: Linker  # still holds the files, and so their examples


def build(folder: Folder, overlays: Sequence[Folder] = (), library: Folder | None = None) -> Built:
    """`library` stands in for those that it includes."""
    draft = draft_of(folder, library)
    applied = tuple(apply_overlay(draft, overlay) for overlay in overlays)
    _refuse_if_faulty(draft)
    linker = Linker(draft)
    linker.link_definitions()
    rules = []
    for identity, rule in draft.rules.items():
        with linker.reporting(rule.rule):
            rules.append(RuleLinker(linker, identity, rule).link())
    _refuse_if_faulty(draft)
    rules.sort(
        key=lambda rule: (not rule.heading.id.startswith(f"{draft.header.id}/"), clause_order(rule.heading.clause))
    )
    header = draft.header
    standard = Standard(
        Edition(
            header.id, header.name, header.title, header.edition, header.standing, content_hash(draft.folders), applied
        ),
        tuple(header.walls),
        tuple(rules),
        _clauses(folder),
        linker.definitions,
        linker.subjects,
        draft.words,
        header.companion,
        header.mixed,
        successors={key: (own.successor, own.is_its_successor) for key, own in draft.former_names.items()},
        outline=_outline(folder, header.record, linker),
    )
    refuse_idle_amendments(draft, standard)
    _refuse_if_faulty(draft)
    return Built(replace(standard, wiring=wiring_of(standard)), linker)


def _refuse_if_faulty(draft: Draft) -> None:
    if draft.problems:
        raise InputError(*dict.fromkeys(draft.problems))


def _outline(folder: Folder, form: RecordFormat, linker: Linker) -> Outline:
    for key, names in (("pressures", form.pressures), ("forces", list(form.forces))):
        for name in (name for name in names if name not in linker.definitions):
            cause = with_suggestion(_NO_QUANTITY.format(name=name), name, linker.definitions)
            raise InputError(folder.document(STANDARD_FILE).problem(("record", key), cause))
    forces = {wall: name for name, walls in form.forces.items() for wall in walls}
    return Outline(form.words, tuple(form.pressures), forces, tuple(form.stability), tuple(form.members))


def _clauses(folder: Folder) -> tuple[Clause, ...]:
    if CLAUSES_FILE not in folder.files:
        return ()
    return tuple(
        Clause(c.clause, c.title, c.summary, c.coverage, tuple(c.walls), tuple(c.see), c.not_checked, c.ruling)
        for c in validated(ClausesFile, folder.document(CLAUSES_FILE)).clauses
    )
