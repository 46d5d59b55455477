"""Which GeoStudio results may be taken as the factor of safety of the model that holds them."""

import pytest

from plomada.importers.choice import choose_analysis
from plomada.importers.files import read_results
from plomada.problems import InputError
from slope_models import ANCHOR, OUTLINE, SAND, geostudio_xml, gsz

BAR = ((25, 15), (40, 15), ANCHOR)
WHOLE = {"bars": [BAR], "water": [(0, 8), (60, 14)], "fill": ([(30, 21), (50, 21)], 12)}
CONTROL = "<Control><DesignFactorID>1</DesignFactorID></Control>"


def factor(content):
    return choose_analysis(read_results(content, "talud.gsz")).factor_of_safety


def factors(value):
    entry = f'<Factors><Factors_><Key>EffectivePhi</Key><Entry Favorable="{value}"/></Factors_></Factors>'
    return f"<DesignFactors><DesignFactors_><ID>1</ID>{entry}</DesignFactors_></DesignFactors>"


@pytest.mark.parametrize(
    ("name", "folder"),
    [("SLOPE/W Analysis", "SLOPE&3W Analysis"), ("Caso 1: final", "Caso 1&4 final"), ("Est.", "Est&-"), ("a?", "a&9")],
)
def test_a_name_that_a_folder_cannot_have(name, folder):
    assert factor(gsz(name=name, folder=folder)) == 1.7


def test_the_results_of_another_analysis_are_not_taken():
    with pytest.raises(InputError, match="not solved"):
        factor(gsz(name="SLOPE:W", folder="SLOPE&3W"))


def test_partial_factors_count_only_where_the_analysis_names_them():
    with pytest.raises(InputError, match="design values"):
        factor(gsz(entry=CONTROL, root=factors(1.25)))
    assert factor(gsz(root=factors(1.25))) == factor(gsz(entry=CONTROL, root=factors(1))) == 1.7


def test_a_probabilistic_run_has_its_deterministic_factor():
    content = gsz(factor=0.999, analysis="<SampleSettings><Type>Probabilistic</Type></SampleSettings>")
    [analysis] = read_results(content, "talud.gsz").analyses
    assert (factor(content), analysis.probabilistic) == (0.999, True)


@pytest.mark.parametrize(
    ("change", "part"),
    [
        ({"bars": []}, "the reinforcement"),
        ({"bars": [((25, 15), (38, 15), ANCHOR)]}, "the reinforcement"),
        ({"bars": [((25, 15), (40, 15), ANCHOR | {"Spacing": 3})]}, "the reinforcement"),
        ({"fill": ([(30, 21), (50, 21)], 20)}, "the loads"),
        ({"fill": ([(30, 22), (50, 22)], 12)}, "the loads"),
        ({"water": [(0, 8), (60, 18)]}, "the water"),
        ({"option": "None"}, "the water"),
        ({"entry": '<Seismic Horizontal="0.1"/>'}, "the earthquake"),
        ({"entry": CONTROL, "root": factors(1.25)}, "the settings"),
        ({"method": "Bishop"}, "the settings"),
        ({"regions": [(OUTLINE, "Arena", SAND | {"DryWeight": 17})]}, "the soils"),
        ({"regions": [([*OUTLINE[:3], (28, 20), *OUTLINE[4:]], "Arena", SAND)]}, "the geometry"),
    ],
)
def test_a_result_is_stale_once_anything_that_it_rests_on_changes(change, part):
    with pytest.raises(InputError, match=rf"changed after it was solved \(.*{part}"):
        factor(gsz(**WHOLE | change, solved=geostudio_xml(**WHOLE)))


def test_a_result_is_stale_once_the_seepage_run_behind_it_changes():
    def model(head):
        seepage = "<ParentID>2</ParentID></Analysis><Analysis><ID>2</ID><Kind>SEEP/W</Kind>"
        context = '<Context><AnalysisID>2</AnalysisID><GeometryUsesHydraulicBC ID="Lines-1" Entry="4"/></Context>'
        return {"analysis": seepage, "root": f'<Contexts>{context}</Contexts><BCs><BC ID="4" Head="{head}"/></BCs>'}

    assert factor(gsz(**model(8))) == 1.7
    with pytest.raises(InputError, match="the analysis that it depends on"):
        factor(gsz(**model(12), solved=geostudio_xml(**model(8))))


def test_names_colours_and_blanks_are_no_change():
    renamed = {"regions": [(OUTLINE, "Grava", SAND | {"UnitWeight": "20.0", "Color": "red"})], "root": "<View/>"}
    blanks = {"entry": '<Seismic Horizontal="" Vertical=""/>', "analysis": "<ToSolve>true</ToSolve>"}
    assert factor(gsz(**WHOLE | renamed | blanks, solved=geostudio_xml(**WHOLE))) == 1.7
