"""`about` says what a question is about, and is checked when the rules load."""

import pytest

from plomada.engine.catalog import Catalog
from plomada.problems import InputError
from toy import ANCHORS, quantity, rule, toy_standard, words


def loaded(folder, about, require=None, **more):
    question = rule(require, about=about, **({} if require else {"review": words("Is it so?")}), **more)
    quantities = {"twice": quantity("2 * geometry.height")}
    return Catalog([toy_standard(folder, question, subjects=ANCHORS, quantities=quantities)]).standard("toy").rules[0]


def test_it_takes_inputs_blocks_quantities_and_the_row(tmp_path):
    about = ["soils", "seismic.kh", "anchors[].depth", "twice", "anchor", "anchor.spacing"]
    topic = loaded(tmp_path, about, for_each="anchor").about
    assert topic.paths == ("soils", "seismic.kh", "anchors[].depth")
    assert [node.name for node in topic.nodes] == ["twice", "anchor", "spacing"]


@pytest.mark.parametrize(
    ("about", "more", "cause"),
    [
        ("soils.retaned", {}, "did you mean 'retained'"),
        ("twise", {}, "did you mean 'twice'"),
        ("2 * twice", {}, "about takes inputs, blocks or named quantities"),
        ("anchor.depth", {}, "for_each is needed"),
        ("soils", {"require": "twice > 1 m"}, "about goes with a question"),
    ],
)
def test_what_names_nothing_is_refused(tmp_path, about, more, cause):
    with pytest.raises(InputError) as raised:
        loaded(tmp_path, about, **more)
    assert cause in raised.value.problems[0].cause.en
