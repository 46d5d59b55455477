"""Steel is read as drawings name it, and what could mean two things is refused."""

import pytest

from plomada.design.materials.bars_and_meshes import Bars
from support import checked, findings, fixture_tree

INCH = 0.0254


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("No. 6", {"size": "6"}),
        ("varilla no.6", {"size": "6"}),
        ("Nº 8", {"size": "8"}),
        ("No.4@25cm", {"size": "4", "spacing": 0.25}),
        ("#4 @ 0.25 m", {"size": "4", "spacing": 0.25}),
        ("N°4 c/25 cm", {"size": "4", "spacing": 0.25}),
        ("No. 5 a cada 0.10 m", {"size": "5", "spacing": 0.1}),
        ('#5 @ 8"', {"size": "5", "spacing": 8 * INCH}),
        ("2 No. 4", {"size": "4", "count": 2}),
        ("2#4", {"size": "4", "count": 2}),
        ("2 varillas No. 4", {"size": "4", "count": 2}),
        ("No. 6 grado 60", {"size": "6", "yield_strength": 413.685e6}),
        ("Ø16 c/20cm", {"diameter": 0.016, "spacing": 0.2}),
        ("Ø16c/20cm", {"diameter": 0.016, "spacing": 0.2}),
        ("φ12", {"diameter": 0.012}),
        ("4Ø25", {"diameter": 0.025, "count": 4}),
        ("25 mm", {"diameter": 0.025}),
        ('1/2"', {"diameter": INCH / 2}),
        ("Ø 3/8 @ 20 cm", {"diameter": 3 * INCH / 8, "spacing": 0.2}),
        ("1¼″", {"diameter": 1.25 * INCH}),
        ('1-1/4"', {"diameter": 1.25 * INCH}),
        ('2 x 1/2"', {"diameter": INCH / 2, "count": 2}),
        ('2 barras de 1/2"', {"diameter": INCH / 2, "count": 2}),
        ('#6 (3/4") @ 15 cm', {"size": "6", "spacing": 0.15}),
        ('3/4" (No. 6) a cada 15 cm', {"size": "6", "spacing": 0.15}),
        ("2 No. 4 (12 mm)", {"size": "4", "count": 2}),
        ("#11 (1 3/8)", {"size": "11"}),
        ("No. 6 G60 @ 15 cm", {"size": "6", "spacing": 0.15, "yield_strength": 413.685e6}),
        ('#6 (3/4") (Grado 60) @ 15 cm c/c', {"size": "6", "spacing": 0.15, "yield_strength": 413.685e6}),
        ("Ø12 ADN 420 c/15", {"diameter": 0.012, "spacing": 0.15, "yield_strength": 420e6}),
        ("Ø12 c/15 ADN 420", {"diameter": 0.012, "spacing": 0.15, "yield_strength": 420e6}),
        ("φ20 a 150 mm", {"diameter": 0.02, "spacing": 0.15}),
        ('#5 @ 8" o.c.', {"size": "5", "spacing": 8 * INCH}),
        ("No.4@20", {"size": "4", "spacing": 0.2}),
        ("No. 4 a/c .20", {"size": "4", "spacing": 0.2}),
        ("Ø12 c/15", {"diameter": 0.012, "spacing": 0.15}),
        ("Ø12 c/150", {"diameter": 0.012, "spacing": 0.15}),
        ("1 fi 10 c/12,5", {"diameter": 0.01, "spacing": 0.125, "count": 1}),
        ("Ø16 c/0.20", {"diameter": 0.016, "spacing": 0.2}),
        ("Ø8/15", {"diameter": 0.008, "spacing": 0.15}),  # and not 8/15 of an inch
        ("Ø12/20 cm", {"diameter": 0.012, "spacing": 0.2}),
        ("Ø5/16", {"diameter": 5 * INCH / 16}),
        ("6x6 6/6", {"gauge": "6", "spacing": 0.15}),
        ("6x6-10/10", {"gauge": "10", "spacing": 0.15}),
        ('6"x6" 4.5/4.5', {"gauge": "4.5", "spacing": 0.15}),
        ('malla electrosoldada de 6" x 6", calibre 6/6', {"gauge": "6", "spacing": 0.15}),
        ("2 x 6x6 6/6", {"gauge": "6", "spacing": 0.15, "count": 2}),
        ("doble electromalla 6x6 6/6", {"gauge": "6", "spacing": 0.15, "count": 2}),
        ("6x6 W2.9xW2.9", {"area": 0.029 * INCH**2, "spacing": 6 * INCH}),
        ({"size": "No.4@25cm", "yield_strength": "500 MPa"}, {"size": "4", "spacing": 0.25, "yield_strength": 500e6}),
    ],
)
def test_a_name_gives_its_keys(name, keys):
    bars = Bars.model_validate(name)
    expected = {key: value if isinstance(value, str) else pytest.approx(value, rel=1e-5) for key, value in keys.items()}
    assert {key: value for key, value in vars(bars).items() if value is not None} == expected


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("No.4@100", "may be 100 cm or 100 mm"),
        ("Ø16 c/40", "may be 40 cm or 40 mm"),
        ("Ø16 c/2", "has no unit"),
        ("Ø16 c/", "has no unit"),
        ('#6 (1/2") @ 15 cm', "two different bars: of 19(.1)? mm and of 12.7 mm"),
        ("#6 (ver plano)", "cannot read"),
        ("No. 4 @ 25 kg", "spacing"),
        ("No. 4 @ -25 cm", "cannot read"),
        ("No. 16", "not one of the choices"),  # millimetres in one catalogue, two inches in another
        ("16", "cannot read"),
        ("Ø1", "cannot read"),
        ('2 1/2"', "cannot read"),
        ("2 No. 6 + 4 No. 4", "cannot read"),
        ("0 No. 4", "greater than 0"),
        ("6x6 6/8", "weaker"),
        ("6x6 5/5", "not one of the choices"),
        ("6x6 6/6 @ 10 cm", "cannot read"),
        ({"size": "No.4@25cm", "spacing": "20 cm"}, "already in the name"),
        ({"size": "4", "area": "5 cm2"}, "already given"),
        ({"diameter": "12 mm", "area": "5 cm2"}, "does not fit"),
    ],
)
def test_a_doubtful_name_is_refused(name, cause):
    with pytest.raises(ValueError, match=cause):
        Bars.model_validate(name)


def test_the_unit_taken_for_a_spacing_is_shown():
    tree = fixture_tree("cirsoc-804/cantilever-pass")
    tree["rebar"] = {"stem": {"cover_to_centre": "6 cm", "main": "Ø20 c/150"}}
    (reading,) = findings(checked(tree), "values/reading")
    assert reading.status == "warning"
    assert reading.reason.en == "the spacing in 'Ø20 c/150' has no unit, and is read as 150 mm"
