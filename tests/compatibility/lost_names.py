"""Lists the names of format 1 that a user's file could no longer use, and what to do about each.

python -m tests.compatibility.lost_names [STANDARD...]

`names/` holds what format 1 had. A shape there is a unit, `number`, `flag`, `text`, `[item]`, `{"*": entry}`, the
fields of a record, or `@Block`, whose fields are in `blocks.json`.
"""

import json
import sys
import tempfile
from dataclasses import replace
from functools import cache
from itertools import combinations
from pathlib import Path

from plomada.design.declaring.shapes import Flag, ListOf, MapOf, Number, Record, Words
from plomada.design.inputs.names import design_shape
from plomada.engine.catalog import Catalog
from plomada.engine.language.dimensions import same_dimension
from plomada.engine.language.methods import method_shapes
from plomada.engine.loading.amendments import amend_quantity
from plomada.engine.loading.drafts import Placed
from plomada.engine.loading.formats import CombinationsFormat, SubjectFormat
from plomada.engine.loading.former_names import Renamed
from plomada.engine.loading.linker import AlreadyReportedError
from plomada.engine.loading.lookup import key_of, scopes_of
from plomada.engine.needs import definitions_of
from plomada.files.yaml_text import Document
from plomada.mechanics.exposed import all_methods
from plomada.problems import CauseError, InputError

PARTS = ("common", "amsig", "cirsoc-804", "usac-1997", "cross-check", "mechanics")
HOW = """
List each in a file former-names*.yaml of the standard or library that had it (docs/rule-language.md, "Former names"):
  renamed:
    OLD: NEW                                  # the same thing: it is read and amended as NEW
  retired:
    OLD: {successor: NEW, is: FORMULA}        # it can be read; amending it is refused, naming NEW
    OLD OTHER: NEW                            # nothing equivalent is left to read"""
_ONLY_THE_LIBRARY = """
id: mine
name: Mine
title: {es: a, en: a}
edition: {es: a, en: a}
standing: {es: a, en: a}
walls: [gravity]
includes: [common]
"""
_KINDS = {SubjectFormat: "subject", CombinationsFormat: "combinations"}


@cache
def stored(part):
    return json.loads((Path(__file__).parent / "names" / f"{part}.json").read_bytes())


def fits(then, now, is_argument=False):
    """A result may gain fields; an argument may ask for fewer."""
    if then is None:
        return True
    if isinstance(then, list):
        return isinstance(now, ListOf) and fits(then[0], now.item, is_argument)
    if isinstance(then, dict) and "*" in then:
        return isinstance(now, MapOf) and fits(then["*"], now.item, is_argument)
    if isinstance(then, dict) or then.startswith("@"):
        fields = then if isinstance(then, dict) else stored("blocks")[then]
        if not isinstance(now, Record):
            return False
        names = now.fields if is_argument and not (now.is_input and isinstance(then, str)) else fields
        names = [n for n in names if n in fields or n not in now.omissible]
        return all(n in fields and n in now.fields and fits(fields[n], now.fields[n], is_argument) for n in names)
    if then in ("flag", "text"):
        return isinstance(now, Flag if then == "flag" else Words)
    return isinstance(now, Number) and same_dimension("" if then == "number" else then, now.unit)


def _take_the_same(then, now):
    return len(then) == len(now) and all(fits(old, new, is_argument=True) for old, new in zip(then, now, strict=True))


def lost_in(part):
    if part == "mechanics":
        return list(_lost_methods())
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "standard.yaml").write_text(_ONLY_THE_LIBRARY)
        built = Catalog([Path(folder)]).build("mine" if part == "common" else part)
    return list(_Audit(built, stored(part)).faults())


def _lost_methods():
    for name, then in stored("mechanics").items():
        if name not in all_methods():
            yield f"{name}: keep this exposed function"
        elif not (
            _take_the_same(then["takes"], method_shapes(name)[0]) and fits(then["shape"], method_shapes(name)[1])
        ):
            yield f"{name}: keep its signature, {then}, and give the new one another name"


class _Audit:
    def __init__(self, built, then):
        self.standard, self.linker, self.draft, self.then = built.standard, built.linker, built.linker.draft, then
        self.live = {own.key for rule in self.standard.rules for own in definitions_of(self.standard, rule)}

    def faults(self):
        rules = {rule.heading.id: rule.subject for rule in self.standard.rules}
        for identity, subject in self.then["rules"].items():
            if identity not in rules:
                yield f"{identity}: a rule's id never changes; keep the rule"
            elif rules[identity] != subject:
                yield f"{identity}: keep its for_each ({subject or 'none'}), by which decisions find their finding"
        for key, former in self.draft.former_names.items():
            successor = former.successor
            is_known = successor in self.draft.definitions or (
                not isinstance(former.form, Renamed)
                and (
                    successor in rules or successor.split(".")[0] in design_shape().fields or successor in all_methods()
                )
            )
            if key in self.then["names"] and key not in self.draft.definitions and not is_known:
                yield f"{key}: its successor '{successor}' does not exist ({former.document.file})"
        for key, then in self.then["names"].items():
            if fault := self._unreadable(key, then) or self._unamendable(key, then):
                yield f"{key}: {fault}"
        yield from self._entangled()

    def _unreadable(self, key, then):
        former = None if key in self.draft.definitions else self.draft.former_names.get(key)
        if key not in self.draft.definitions and former is None:
            return f"lost; it was {json.dumps(then, ensure_ascii=False)[:150]}"
        if former and former.formula is None:
            return None
        reader = Placed(None, Document(""), (), "", scopes_of(key), is_users=True)
        try:
            now = self.linker.named(key_of(self.draft, reader, key.rpartition("/")[2]))
        except (AlreadyReportedError, CauseError):
            return f"its formula is wrong: {self.draft.problems[-1].cause.en}"
        if _KINDS.get(type(self.draft.definitions[now.key].form)) != then.get("kind"):
            return f"it must be read as a {then.get('kind', 'quantity')}"
        if not fits(then["shape"], now.shape):
            return f"it must be read with the shape {then['shape']}; give today's quantity another name"
        if not _take_the_same(list(then.get("takes", {}).values()), list(now.parameters.values())):
            return f"it must take {then.get('takes', 'nothing')}; retire it with `takes` and `is`"
        more = (now.needs.subjects - set(then.get("subjects", ()))) | (now.needs.factors - set(then.get("factors", ())))
        if (more and "factors" not in then) or now.needs.subjects - set(then.get("subjects", ())):
            return (
                f"it must not vary with {sorted(more)}; give today's quantity another name, and retire this with `is`"
            )
        return None

    def _unamendable(self, key, then):
        """It is amended as an overlay would: a constant with its value, anything else with a title."""
        if then.get("kind") == "subject":
            return None
        former = None if key in self.draft.definitions else self.draft.former_names[key]
        released = self.draft.released.names[key]
        change = {"is": released.value} if released.value else {"title": {"es": "a", "en": "a"}}
        trial = replace(self.draft, definitions=dict(self.draft.definitions), amendments=[])
        trial.former_names = self.draft.former_names
        try:
            amend_quantity(trial, key, Placed(change, Document(""), (), "", (), "town"))
        except (CauseError, InputError) as error:
            is_told = former and not isinstance(former.form, Renamed) and not released.value
            return None if is_told and former.successor in error.cause.en else f"it cannot be amended: {error}"
        if former and not isinstance(former.form, Renamed):
            return None
        target = former.successor if former else key
        form = self.draft.definitions[target].form
        is_judged = self.standard.rules and not self.standard.companion  # code reads a companion's quantities too
        if (then.get("used") or trial.amendments[-1].is_new) and target not in self.live and is_judged:
            return f"no rule rests on '{target}' any more, so amending it would do nothing: retire it"
        if released.default and not form.default:
            return f"'{target}' must keep `default: true`, or this be retired"
        if former and former.form.entry:
            return None if former.form.entry in (form.table or ()) else f"'{target}' has no such entry"
        if list(getattr(form, "takes", ())) != list(then.get("takes", ())):
            return (
                f"an amendment would name its arguments {list(then.get('takes', ()))}: keep those names, or retire it"
            )
        if not set(then.get("entries", ())) <= set(
            form.table if "entries" in then and isinstance(form.table, dict) else ()
        ):
            return f"'{target}' must be a table with the entries {then['entries']}, or this be retired"
        if former and former.form.is_ and not fits(then["shape"], self.linker.named(target).shape):
            return f"an amendment would not fit '{target}': retire it"
        return None

    def _entangled(self):
        """Former names of one quantity, each of which would amend walls that were the other's."""
        merged = {}
        for key, former in self.draft.former_names.items():
            form = former.form
            is_loose = isinstance(form, Renamed) and not (form.walls or form.when or form.entry)
            if is_loose and self.then["names"].get(key, {}).get("used") and key not in self.draft.definitions:
                merged.setdefault(form.to, []).append(key)
        for target, keys in merged.items():
            are_sets = isinstance(getattr(self.draft.definitions.get(target), "form", None), CombinationsFormat)
            for pair in combinations(keys, 2):
                first, second = (set(self.draft.released.names[k].walls.split() or self.standard.walls) for k in pair)
                if are_sets:
                    yield f"{pair[1]}: merged combinations cannot be amended apart: retire it, with `is: {target}`"
                elif first & second:
                    yield f"{pair[1]}: it and {pair[0]} both amend {min(first & second)} walls: add `walls` or `when`"


def main(parts):
    lost = [f"{part}: {fault}" for part in parts or PARTS for fault in lost_in(part)]
    print("\n".join([*lost, HOW]) if lost else "No name of format 1 is lost.")
    return bool(lost)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
