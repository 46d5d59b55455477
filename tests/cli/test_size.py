"""`plomada size`: what it prints, and the file that it writes."""

import json

import pytest

import plomada
from plomada import resources
from plomada.cli.main import main
from toy import rule, toy_standard

WALL = """\
# Muro del patio
name: Patio
type: gravity
standards: [toy]
geometry:
  height: 3 m   # hasta la corona
  base_width: 150 cm   # por revisar
  base_thickness: 0.3 m
"""
WIDER = WALL.replace("150 cm", "185 cm")


@pytest.fixture
def size(tmp_path, capsys):
    """Under a standard that asks for a base of 1.82 m. It gives the status, the output and the messages."""
    wide = rule("geometry.base_width >= 1.82 m")

    def run(text, *options, name="wall.yaml", output="new.yaml", rules=(wide,)):
        if text is not None:
            (tmp_path / name).write_bytes(text.encode())
        words = ["size", tmp_path / name, "--rules", toy_standard(tmp_path, *rules), "--lang", "en", *options]
        status = main([str(word) for word in (*words, *(["--output", tmp_path / output] if output else []))])
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (WALL, WIDER),
        (WALL.replace("\n", "\r\n"), WIDER.replace("\n", "\r\n")),
        (WALL.replace("base_width", "Base Width"), WIDER.replace("base_width", "Base Width")),
        (WALL.replace("150 cm", "60in"), WALL.replace("150 cm", "72in")),
        (f"{WALL}---\n{WIDER}", f"{WIDER}---\n{WIDER}"),
        (
            "type: gravity\ngeometry: {base_width: 1,5 m, height: 3,125 m}  # coma\n",
            'type: gravity\ngeometry: {base_width: "1,85 m", height: 3,125 m}  # coma\n',
        ),
        (
            "type: gravity\ngeometry:\n  base_width: &b 1.5 m  # base\n  length: *b\n",
            "type: gravity\ngeometry:\n  base_width: 1.85 m  # base\n  length: 1.5 m\n",
        ),
    ],
    ids=["comments", "windows", "spelling", "inches", "two designs", "comma", "alias"],
)
def test_only_the_changed_values_differ(size, tmp_path, old, new):
    assert size(old)[0] == 0
    assert (tmp_path / "new.yaml").read_bytes().decode() == new
    assert (tmp_path / "wall.yaml").read_bytes().decode() == old


def test_json_keeps_its_layout(size, tmp_path):
    text = json.dumps({"type": "gravity", "geometry": {"base_width": "1.5 m", "height": "3 m"}}, indent=3)
    size(text, name="wall.json", output="new.json")
    assert (tmp_path / "new.json").read_text() == text.replace("1.5 m", "1.85 m")


@pytest.mark.parametrize("suffix", ["xlsx", "csv", "xml"])
def test_other_formats_are_written_and_read(size, tmp_path, suffix):
    status, _, said = size(WALL, output=f"first.{suffix}")
    assert status == 0
    assert "not the comments" in said
    wider = [rule("geometry.base_width >= 2.01 m")]
    assert size(None, name=f"first.{suffix}", output=f"second.{suffix}", rules=wider)[0] == 0
    report = plomada.check(tmp_path / f"second.{suffix}", rules=tmp_path / "toy", cross_check=False)
    assert report.designs[0].submission.written["geometry"]["base_width"] == "205 cm"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Ø12 c/20 cm", "Ø12 c/15 cm"),
        ("No.4@200mm", "No.4@150mm"),
        ("'#4 @ 0.2 m'", '"#4 @ 0.15 m"'),
        ("{size: 4, spacing: 20 cm}", "{size: 4, spacing: 15 cm}"),
    ],
)
def test_bars_keep_the_way_they_are_named(size, tmp_path, old, new):
    text = WALL + "rebar:\n  stem:\n    main: BARS  # pines\n"
    size(text.replace("BARS", old), rules=[rule("rebar.stem.main.spacing <= 16 cm")])
    assert (tmp_path / "new.yaml").read_text("utf-8") == text.replace("BARS", new)


def test_new_rows_are_written_among_the_old_text(size, tmp_path):
    rows = "".join(f"  - {{depth: {z} m, length: 4 m}}\n" for z in (0.75, 2.25))
    size(
        f"type: anchored\ngeometry: {{height: 3 m}}\nnails:  # filas\n{rows}# fin\n",
        rules=[rule("count(n.depth for n in nails) >= 3")],
    )
    lines = (tmp_path / "new.yaml").read_text().splitlines()
    assert (lines[2], lines[-1], len(lines)) == ("nails:  # filas", "# fin", 7)
    assert all(line.startswith("  - {depth: ") and line.endswith(", length: 4 m}") for line in lines[3:6])


def test_it_shows_before_and_after_in_either_language(size):
    text = WALL + "  stem_top: 0.3 m\n  stem_base: 0.3 m\nresults: {settlement: 10 mm}\n"
    rules = [rule("geometry.base_width >= 1.82 m"), rule("geometry.height <= 2 m", "low")]
    status, out, said = size(text, output=None, rules=rules)
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert status == 1
    assert "Geometry › Base width (geometry.base_width) 150 cm 185 cm" in lines
    assert "Concrete 1.26 m³ 1.36 m³ (+8 %)" in lines or "Concrete 1.26 m³ 1.37 m³ (+8 %)" in lines  # 1.365
    assert "1 rule 1.21 0.98" in lines
    assert lines[lines.index("Not mended") + 1].startswith("1 low: 3 m")
    assert "(results.settlement)" in lines[lines.index("Declared results to redo") + 1]
    assert "looking for a change" in said
    assert "Nothing was written" in said
    assert "Queda sin corregir" in size(text, "--lang", "es", output=None, rules=rules)[1]


def test_no_file_is_replaced_without_force(size, tmp_path):
    status, _, said = size(WALL, output="wall.yaml")
    assert (status, (tmp_path / "wall.yaml").read_text()) == (2, WALL)
    assert "--force" in said
    assert size(WALL, "--force", output="wall.yaml")[0] == 0
    assert (tmp_path / "wall.yaml").read_text() == WIDER


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        (WALL, {"output": "new.pdf"}, "the suffix must be"),
        (WALL, {"output": "nowhere/new.yaml"}, "its folder does not exist"),
        (None, {}, "there is no such file"),
        (None, {"name": ""}, "it is a folder"),
        (WALL.replace("3 m ", "3 "), {}, "wall.yaml:6: geometry.height"),
    ],
)
def test_a_wrong_call_writes_nothing(size, tmp_path, text, options, said):
    status, out, message = size(text, **options)
    assert (status, out) == (2, "")
    assert said in message
    assert not (tmp_path / "new.yaml").exists()


def test_locks_may_be_listed(size, tmp_path):
    status, out, _ = size(WALL, "--lock", "rebar,geometry.base_width")
    assert (status, (tmp_path / "new.yaml").read_text()) == (1, WALL)
    assert "left unlocked" in out


def test_result_files_go_with_the_design_and_replace_none(size, tmp_path):
    link = "results:\n  files:\n    - {result: settlement, file: runs/s.csv, column: s, unit: mm}\n"
    for folder in ("runs", "next", "other/runs"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "runs/s.csv").write_text("node,s\n1,12\n2,9\n")
    (tmp_path / "other/runs/s.csv").write_text("node,s\n1,1\n")
    assert size(WALL + link, output="next/new.yaml")[0] == 0
    report = plomada.check(tmp_path / "next/new.yaml", rules=tmp_path / "toy", cross_check=False)
    assert report.designs[0].submission.design.results.settlement == pytest.approx(0.012)
    assert (tmp_path / "next/new.yaml").read_text() == WIDER + link
    assert size(WALL + link, output="other/new.yaml")[0] == 2
    assert (tmp_path / "other/runs/s.csv").read_text() == "node,s\n1,1\n"


def test_check_agrees_with_what_it_says_of_its_file(tmp_path, capsys):
    new = str(tmp_path / "new.yaml")
    assert main(["size", str(resources.FIXTURES / "usac-1997/block-fail.yaml"), "-o", new, "--lang", "en"]) == 0
    assert "Fails → Needs review" in capsys.readouterr().out
    assert main(["check", new]) == 0
