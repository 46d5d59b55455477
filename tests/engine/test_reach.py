import pytest

from plomada import resources
from plomada.design.declaring.shapes import MapOf
from plomada.design.inputs.groups import groups, is_bars, outline
from plomada.design.submission import submission_from
from plomada.engine.assessment import check_submission
from plomada.engine.catalog import load_standard
from plomada.engine.reach import inputs_needed
from plomada.files.yaml_text import Document
from plomada.formats.reading import read_design_file


def offered(standard, wall_type):
    needed = inputs_needed([load_standard(standard)], wall_type)
    return {field.key for group in groups(outline(needed)) for field in group.fields}


def test_a_starter_asks_only_for_what_its_type_of_wall_reads():
    cantilever = offered("cirsoc-804", "cantilever")
    assert {"geometry.base_width", "soils.foundation.nominal_bearing", "ground.strata[].friction_angle"} <= cantilever
    assert not {"soils.foundation.ph", "bridge.shaft_length", "layers[].depth"} & cantilever
    assert "bridge.shaft_length" in offered("cirsoc-804", "pier")


@pytest.mark.parametrize(
    ("standard", "wall", "wanted", "unwanted"),
    [
        (
            "cirsoc-804",
            "cantilever",
            "geometry.freeboard geometry.backslope_distance water.lowest_depth loads.wall_friction "
            "loads.cohesion_counted loads.line_loads[].height loads.line_loads[].moment rebar.stem.main.size",
            "modular.wall_friction rebar.counterfort.hangers.size rebar.stem.main.gauge",
        ),
        ("cirsoc-804", "counterfort", "geometry.counterforts.spacing rebar.counterfort.hangers.size", "layers[].depth"),
        ("cirsoc-804", "mse", "geometry.backslope_distance", "geometry.freeboard geometry.stem_top"),
        ("amsig", "soil_nail", "nails[].bar.yield_strength soils.retained.ph", "geometry.base_width anchors[].depth"),
        (
            "usac-1997",
            "gabion",
            "geometry.freeboard soils.foundation.cohesion",
            "vertical_elements.passive_wall_friction",
        ),
    ],
)
def test_the_shared_library_adds_only_what_can_matter_to_the_wall(standard, wall, wanted, unwanted):
    assert offered(standard, wall) & {*wanted.split(), *unwanted.split()} == set(wanted.split())


def within(written, entries):
    """What of a written block a starter has room for."""
    if not entries or not isinstance(written, dict):
        return written
    kept = {}
    for entry in entries:
        if (value := written.get(key := entry.path[-1])) is None:
            continue
        if is_bars(getattr(entry.shape, "item", entry.shape)):  # their name says it all
            kept[key] = value
        elif isinstance(entry.shape, MapOf):
            kept[key] = {name: within(row, entry.entries) for name, row in value.items()}
        elif entry.is_table:
            kept[key] = [within(row, entry.entries) for row in value]
        else:
            kept[key] = within(value, entry.entries)
    return kept


@pytest.mark.parametrize(
    "path", sorted(resources.FIXTURES.glob("*/*-pass.yaml")), ids=lambda p: f"{p.parent.name}/{p.stem}"
)
def test_a_starter_has_room_for_all_that_decides_a_finding(path):
    (whole,) = read_design_file(path)
    standards = [load_standard(name) for name in whole.design.standards]
    types = {wall for standard in standards for wall in standard.types_of(whole.design)}
    needed = {path: clauses for wall in types for path, clauses in inputs_needed(standards, wall).items()}
    tree = within(whole.written, outline(needed))
    cut_down, full = (
        [(f.rule.id, f.status, f.utilization) for f in check_submission(own, standards, "none", None, False).findings]
        for own in (submission_from(Document("starter", tree)), whole)
    )
    assert cut_down == full
