"""`plomada convert MODEL`."""

import json

import pytest

from slope_cases import GEOSTUDIO, LENGTH, SLIDE, WATER, bar, by_slices, wedge
from slope_models import OUTLINE, PLANE, SAND, gsz, slim, tags
from support import command, command_json

CRACK = f"<TensionCrack>{tags({'TensionOption': 'Surface', 'PctFilledWithWater': 1})}</TensionCrack>"
WHOLE = gsz(water=WATER, fill=([(30, 22), (50, 22)], 6), **bar(ShearForce=40), place=lambda x, y: (90 - x, y))
MODELS = {
    **{name: (gsz(**model), factor) for name, (model, factor) in GEOSTUDIO.items() if "earthquake" not in name},
    **{f"Slide, {name}": (slim(**model), factor) for name, (model, factor) in SLIDE.items()},
    "crack": (gsz(slip=PLANE[:9], entry=CRACK), wedge(920, 9.81 * 2, 8 * LENGTH)),
    "circle": (slim("bishop simplified", by_slices("bishop")[1]), by_slices("bishop")[0]),
}


@pytest.fixture
def convert(tmp_path, capsys):
    def run(content, *options, suffix="yaml"):
        (tmp_path / "m.gsz").write_bytes(content)
        design = tmp_path / f"talud.{suffix}"
        status, _, told = command(capsys, "convert", tmp_path / "m.gsz", "-o", design, "--lang", "en", *options)
        assert status == 0, told
        return design, told

    return run


def factor(capsys, design, loading="static"):
    return command_json(capsys, "slope", design)[1][loading]["factor_of_safety"]


@pytest.mark.parametrize(("content", "expected"), MODELS.values(), ids=MODELS)
def test_the_design_reproduces_the_factor(convert, capsys, content, expected):
    assert factor(capsys, convert(content)[0]) == pytest.approx(expected, rel=5e-3)


@pytest.mark.parametrize("suffix", ["json", "xml", "csv", "xlsx"])
def test_every_format_holds_it(convert, capsys, suffix):
    expected = wedge(1120, -60, uplift=9.81 * 2.5 * LENGTH, along=20)
    assert factor(capsys, convert(WHOLE, suffix=suffix)[0]) == pytest.approx(expected, rel=2e-3)


def test_the_earthquake_is_kept(convert, capsys):
    design, _ = convert(gsz(entry='<Seismic Horizontal="0.2"/>'))
    assert factor(capsys, design, "seismic") == pytest.approx(wedge(out=200), rel=2e-3)


def test_it_checks_and_its_bars_go_to_the_reviewer(convert, capsys):
    design, _ = convert(gsz(**bar(), entry='<Seismic Horizontal="0.1"/>'))
    design.write_text(
        design.read_text("utf-8") + "service: {duration: temporary, life: 1 year, critical: false}\n", "utf-8"
    )
    [report] = command_json(capsys, "check", design, "--no-trace")[1]["designs"]
    statuses = {own["rule"]: own["status"] for own in report["findings"]}
    assert not {"missing", "error"} & set(statuses.values())
    assert statuses["cross-check/slope/placed-bars"] == "review"
    assert "input/values/unread" not in statuses


def test_what_is_left_out_is_told_and_a_strength_is_asked_for(convert, capsys):
    design, told = convert(gsz([(OUTLINE, "Roca", SAND | {"SlopeModel": "HoekBrown"})], **bar(Type="Pile")))
    for words in ("does not have the strength model 'HoekBrown'", "does not have the reinforcement 'Fila 1'"):
        assert words in told
        assert words in design.read_text("utf-8")
    [report] = command_json(capsys, "check", design, "--no-trace")[1]["designs"]
    assert "friction_angle" in json.dumps([own["missing"] for own in report["findings"]])


def test_a_wall_takes_no_placed_bars(tmp_path, capsys):
    (tmp_path / "m.yaml").write_text("type: anchored\nground: {facing_foot: [0 m, 0 m]}\n")
    status, _, told = command(capsys, "check", tmp_path / "m.yaml", "--lang", "en")
    assert (status, "only a slope with ground.surface" in told) == (2, True)
