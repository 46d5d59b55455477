"""Our analysis of overall stability: how far it can be trusted, and how it compares with the factors submitted."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from plomada.engine.findings import Finding
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.rows import Row
from plomada.engine.runtime.unknown import Unknown, unknown_among
from plomada.engine.tracing.steps import Value
from plomada.second_opinion.comparisons import NOT_COMPARED, Comparison, Referee, figures, in_words, share
from plomada.second_opinion.stages import COMPOUND, LOADINGS, OwnStage, account_of, discards_of, own_stages, why_unknown
from plomada.text import Text

_FOUND = Text("FS {loading} = {factor}.", "FS, {loading} = {factor}.")
_FOUND_FREELY = Text(
    "FS {loading} = {factor}, en una superficie no circular (Spencer).",
    "FS, {loading} = {factor}, on a non-circular surface (Spencer).",
)
_FIGURES = Text(
    "Se presenta {theirs}; Plomada obtiene {ours} ({stage}){share}.",
    "{theirs} is submitted; Plomada finds {ours} ({stage}){share}.",
)
_STAGE = Text("etapa {number}", "stage {number}")


def compare_slope(referee: Referee, known: Evaluation, is_checked: bool) -> list[Finding]:
    """`known` is the evaluation whose loads and resistances our analysis takes."""
    stages, factors = own_stages(known), list(_factors(known))
    listed = [] if isinstance(stages, Unknown) else stages
    # Where the finished works cannot be analysed, the other stages are not worth a search.
    usable = listed if listed and not isinstance(listed[-1].result("static"), Unknown) else []
    analysed = [_analysed(referee, stage, is_checked) for stage in usable]
    return [*referee.on("factor_pair", factors), *referee.on("analysed_stage", analysed)]


def spencer_has_no_solution(known: Evaluation) -> bool:
    """Whether some stage called for a non-circular search, in which no surface was admissible."""
    stages = own_stages(known)
    if isinstance(stages, Unknown) or not stages or isinstance(stages[-1].result("static"), Unknown):
        return False
    results = (stage.result(loading) for stage in stages for loading in stage.loadings)
    return any(
        0 < own["surfaces_tried"] == sum(discards_of(own).values()) for own in results if not isinstance(own, Unknown)
    )


def ask_about_borderline(referee: Referee, findings: Sequence[Finding]) -> list[Finding]:
    """The question on each of the standards' findings that is met with the submitted factor, and just not with ours."""
    doubted = [f for f in findings if f.second and not f.second.remarks and f.second.agreement == "borderline"]
    rows = [Comparison(_about(finding), {"would_fail": True}, Text.verbatim("")) for finding in doubted]
    asked = [own for own in referee.on("factor_pair", rows) if own.rule.question]
    for question in asked:
        assert question.subject is not None
        finding = doubted[question.subject.number - 1]
        question.second, question.evidence, question.reason = finding.second, finding.evidence, None
        question.trace, question.grounds = (), finding.grounds
    return asked


def _about(finding: Finding) -> Text:
    parts = [Text.verbatim(finding.rule.clause), finding.rule.title]
    match finding.subject and finding.subject.label:
        case Value(data=Text() as name):
            return Text.join(", ", [Text.join(" ", parts), name])
    return Text.join(" ", parts)


def _analysed(referee: Referee, stage: OwnStage, is_checked: bool) -> Comparison:
    loadings = stage.loadings if is_checked else ["static"]
    results = {name: found for name in loadings if not isinstance(found := stage.result(name), Unknown)}
    doubts = {kind: text for name in results for kind, text in stage.doubts(name).items()}
    titles = LOADINGS | COMPOUND
    parts = [
        (_FOUND if own["is_circular"] else _FOUND_FREELY).format(loading=titles[n], factor=in_words(own["factor"], ""))
        for n, own in results.items()
    ]
    if tried := round(sum(own["surfaces_tried"] for own in results.values())):
        parts.append(account_of(tried, sum((Counter(discards_of(own)) for own in results.values()), Counter[str]())))
    parts += [] if "static" in results else [why_unknown(stage.result("static"))]
    row = {
        "is_doubtful": bool(doubts) if "static" in results else None,
        "static": results["static"]["factor"] if "static" in results else None,
        "is_checked": is_checked,
    }
    is_alarming = bool(doubts) or any(own["factor"] < 1 for own in results.values())
    is_traced = referee.detail != "none" if is_alarming else referee.detail == "all" and not stage.is_lift
    traces = [stage.trace(name) for name in results] if is_traced else []
    shown = tuple(trace[-1] for trace in traces)
    inputs = list(dict.fromkeys(step for trace in traces for step in trace[:-1]))
    return Comparison(stage.name, row, Text.join(" ", [*parts, *doubts.values()]), shown, inputs)


def _factors(known: Evaluation) -> Iterator[Comparison]:
    """Each submitted factor against the least of the stages that answer to it."""
    design, hindrances = known.design, set[Text]()
    for number, row in enumerate(design["results"]["stability"] if design["results"].has("stability") else (), 1):
        name = Text.verbatim(row["stage"]) if row.has("stage") else _STAGE.format(number=number)
        for loading in filter(row.has, LOADINGS):
            label, theirs = Text.join(", ", [name, LOADINGS[loading]]), row[loading]
            stage = _least(known, known["stages_of", row], loading)
            if isinstance(stage, Unknown):
                lacks_soil = any(at[:1] == ("soils",) or at[:2] == ("ground", "strata") for at in stage.missing)
                if lacks_soil or not (design.has("soils") or design.has("ground")):
                    continue  # a clause that checks the factor asks for them itself
                # What stops the finished works is said once, and not for each stage.
                whole = known["critical_slip"]
                if (why := why_unknown(whole if isinstance(whole, Unknown) else stage)) not in hindrances:
                    hindrances.add(why)
                    yield Comparison(label, {"would_fail": False}, NOT_COMPARED.format(why=why))
                continue
            ours = stage.result(loading)["factor"]
            words = {"theirs": in_words(theirs, ""), "ours": in_words(ours, ""), "share": share(theirs, ours)}
            statement = _FIGURES.format(**words, stage=stage.name)
            pair = {"theirs": theirs, "ours": ours, "would_fail": False}
            comparison = Comparison(label, pair, statement, figures(theirs, ours, ""))
            yield replace(comparison, slow_trace=partial(stage.trace, loading)) if theirs > ours else comparison


def _least(known: Evaluation, rows: tuple[Row, ...] | Unknown, loading: str) -> OwnStage | Unknown:
    if isinstance(rows, Unknown):
        return rows
    stages = [OwnStage(known, row) for row in rows]
    stages = [own for own in stages if loading in own.loadings] or stages
    unknown = unknown_among(own.result(loading) for own in stages)
    return min(stages, key=lambda own: own.result(loading)["factor"]) if unknown is None else unknown
