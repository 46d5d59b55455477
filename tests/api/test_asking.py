"""A design is asked at once for all that its answers make relevant."""

from plomada.api.asking import inputs_to_ask
from plomada.design.inputs.features import FEATURES
from plomada.design.inputs.paths import parse_path, shape_at
from plomada.design.inputs.typical import TYPICAL
from plomada.design.model import WALL_TYPES
from plomada.design.submission import submission_from
from plomada.engine.catalog import Catalog, built_in
from plomada.files.yaml_text import Document
from plomada.formats.sketches import Dimension, sketch_of
from plomada.problems import field_path
from support import fixture_tree

OVERLAY = """
id: town
amends: cirsoc-804
title: {es: Municipio, en: Town}
"""
RULE = """
clause: "T.1"
rules:
  - name: long-walls
    title: {es: Muros largos, en: Long walls}
    applies: geometry.length > 0.1 m
    otherwise: {es: Es corto., en: It is short.}
    require: (soils.retained.ph if geometry.height > 1 m else 7) >= 5
"""


def asked(tree, standard, *features, catalog=None):
    design = submission_from(Document("", tree)).design
    return set(map(field_path, inputs_to_ask(design, [(catalog or built_in()).standard(standard)], features)))


def test_a_list_that_is_not_there_is_asked_for_the_fields_of_its_first_row():
    keys = asked({"type": "soil_nail"}, "amsig")
    assert {"nails[1].length", "nails[1].bar.size", "soils.retained.friction_angle", "seismic.kh"} <= keys
    assert not {"nails", "nails[2].length", "nails[1].force", "water.depth_behind"} & keys


def test_a_complete_design_is_asked_for_nothing_until_it_is_said_to_have_water():
    tree = fixture_tree("cirsoc-804/cantilever-bars-pass")
    assert asked(tree, "cirsoc-804") == set()
    assert {"water.depth_behind", "soils.retained.saturated_unit_weight"} <= asked(tree, "cirsoc-804", "water")


def test_the_soil_is_asked_for_in_place_of_another_programs_settlement():
    blank = {"type": "cantilever"}
    assert {"soils.foundation.spt_blows", "results.settlement"} & asked(blank, "cirsoc-804") == {
        "soils.foundation.spt_blows"
    }
    clay = asked(blank | {"soils": {"foundation": {"kind": "cohesive", "spt_blows": "2"}}}, "cirsoc-804")
    assert "soils.foundation.elastic_modulus" in clay and "results.settlement" not in clay
    assert "results.settlement" in asked(blank, "cirsoc-804", "results")


def test_bars_are_asked_for_their_spacing_only_if_their_name_left_it_out():
    keys = asked({"type": "cantilever", "rebar": {"stem": {"main": "Ø12"}}}, "usac-1997")
    assert {key for key in keys if ".main." in key} == {
        "rebar.stem.main.spacing",
        "rebar.toe.main.size",
        "rebar.heel.main.size",
    }


def test_figures_that_make_an_impossible_wall_hide_no_question():
    tree = {"type": "cantilever", "geometry": {"height": "9 m", "base_width": "0.5 m"}}
    assert asked({"type": "cantilever"}, "cirsoc-804") - asked(tree, "cirsoc-804") == {
        "geometry.height",
        "geometry.base_width",
    }


def test_an_overlay_is_asked_for_what_lies_behind_its_first_question(tmp_path):
    (tmp_path / "overlay.yaml").write_text(OVERLAY, encoding="utf-8")
    (tmp_path / "T.1.yaml").write_text(RULE, encoding="utf-8")
    keys = asked({"type": "gravity"}, "cirsoc-804", catalog=Catalog([tmp_path]))
    assert keys - asked({"type": "gravity"}, "cirsoc-804") == {"geometry.length", "soils.retained.ph"}


def test_questions_sketches_and_typical_values_name_inputs_of_the_model():
    drawn = [own.key for wall in WALL_TYPES.options for own in sketch_of(wall.value) if isinstance(own, Dimension)]
    keys = [*drawn, *TYPICAL, *(key for own in FEATURES for key in (*own.asks, *own.also))]
    assert [key for key in keys if shape_at(parse_path(key)) is None] == []
