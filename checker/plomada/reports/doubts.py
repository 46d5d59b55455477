"""What a reviewer should doubt before trusting a verdict: what was left out, and what was taken on trust."""

from collections.abc import Iterator

from plomada.design.model import Design
from plomada.engine.findings import DesignReport
from plomada.reports.grouping import by_rule
from plomada.reports.wording import Style, citation
from plomada.text import Text

DOUBTS = Text("Qué poner en duda", "What to doubt")
_ABSENT = Text("Se tomó como ausente", "Taken as absent")
_DECLARED = Text("Cumple solo con resultados declarados", "Met only on declared results")
_UNUSED = Text("Sin usar", "Unused")
_WATER = Text("agua", "water")
_SURCHARGE = Text("sobrecarga", "surcharge")
_LIVE = Text("sobrecarga transitoria o de tránsito", "live or traffic surcharge")
_EARTHQUAKE = Text("sismo", "earthquake")
_EXEMPT = Text(
    "sismo (no se calcula con los datos sísmicos declarados)", "earthquake (not calculated on the seismic data given)"
)
_BEHIND = Text("talud detrás", "slope behind")
_IN_FRONT = Text("talud delante", "slope in front")


def doubts(report: DesignReport, style: Style) -> list[tuple[str, str]]:
    """Each as a few leading words and a sentence."""
    declared = by_rule(own for own in report.findings if own.status == "pass" and own.evidence == "declared")
    named = (f"{citation(group[0], report, style)} {style(group[0].rule.title)}".strip() for group in declared)
    unused = (style.assumption(own).removesuffix(".") for own in report.assumptions if not own.input.location)
    lists = {_ABSENT: map(style, _absent(report)), _DECLARED: dict.fromkeys(named), _UNUSED: unused}
    return [(style(lead), f"{words}.") for lead, items in lists.items() if (words := "; ".join(items))]


def _stated(design: Design, *paths: str) -> bool:
    """A zero is as absent as an input that is left out."""
    for path in paths:
        value: object = design
        for name in path.split("."):
            value = getattr(value, name, None)
        if value:
            return True
    return False


def _absent(report: DesignReport) -> Iterator[Text]:
    design = report.submission.design
    levels = [getattr(design.water, name, None) for name in ("depth_behind", "depth_in_front")]
    levels.append(getattr(design.ground, "water_table", None))
    if all(level is None for level in levels) and not _stated(design, "ground.water_line", "ground.ru"):
        yield _WATER
    retains = design.type != "pier"
    strips = [strip for strip in getattr(design.ground, "strip_loads", None) or () if strip.pressure]
    is_live = _stated(design, "loads.live_surcharge", "loads.traffic") or any(own.kind == "live" for own in strips)
    if retains and not is_live:
        has_other = strips or _stated(design, "loads.permanent_surcharge", "loads.line_loads", "ground.line_loads")
        yield _LIVE if has_other else _SURCHARGE
    if not _is_shaken(report):
        yield _EXEMPT if _stated(design, "seismic.zone", "seismic.site_acceleration", "site.province") else _EARTHQUAKE
    heights = [point.y for point in getattr(design.ground, "surface", None) or ()]
    if not heights:
        yield from [_BEHIND] * (retains and not _stated(design, "geometry.backslope"))
        yield from [_IN_FRONT] * (not _stated(design, "geometry.toe_slope"))


def _is_shaken(report: DesignReport) -> bool:
    """The design has its own coefficient, or a rule has been judged under an earthquake."""
    judged = (own for own in report.findings if own.status != "not_applicable")
    return _stated(report.submission.design, "seismic.kh") or any(
        (own.case is not None and any(name in own.case and own.case[name] for name in ("EQ", "k_h")))
        or (own.rule.id.rpartition("/")[2].startswith("seismic-") and own.actual is not None and own.actual.data)
        for own in judged
    )
