"""A rule covers every type of wall that its clause reaches, unless `tests/expected/reach/` says why not."""

import pytest

from plomada.engine.catalog import built_in, load_standard
from tools.reach import departures, is_named, stated_reach

every_standard = pytest.mark.parametrize("name", built_in().all_ids)


@every_standard
def test_each_rule_covers_the_types_that_its_clause_reaches(name):
    standard = load_standard(name)
    reach = stated_reach(standard)
    assert {
        own.heading.id: sorted(types) for own in standard.rules if (types := reach[own.heading.id] ^ set(own.walls))
    } == {}


@every_standard
def test_each_departure_names_rules_that_exist(name):
    standard = load_standard(name)
    named = [(clause, rule) for clause, listed in departures(standard).items() for own in listed for rule in own.rules]
    unknown = [
        (clause, pattern)
        for clause, pattern in named
        if not any(rule.heading.clause == clause and is_named(rule, pattern) for rule in standard.rules)
    ]
    assert unknown == []
