"""A small standard and its walls, with which a whole round takes no time."""

import yaml

from toy import quantity, rule, sized, toy_standard

WIDTH, HEIGHT, SOIL, DRAINS = (f"toy/1/{name}" for name in ("width", "height", "soil", "drains"))


def titled(written, es, en):
    return written | {"title": {"es": es, "en": en}}


def permit_rules(folder):
    """A wall under 20 kPa needs a base of 2 m + 20 kPa × 1 m / 20 kPa = 3 m."""
    soil = {"es": "¿Respalda el estudio estos suelos?", "en": "Does the soil report bear these soils out?"}
    drains = {"es": "¿Basta el drenaje?", "en": "Is the drainage enough?"}
    return toy_standard(
        folder,
        titled(rule("geometry.base_width >= least + loads.live_surcharge * 1 m / 20 kPa", "width"), "Ancho", "Width"),
        titled(rule("geometry.height <= 6 m", "height"), "Altura", "Height"),
        titled(rule(None, "soil", review=soil, about="soils"), "Suelos", "Soils"),
        titled(rule(None, "drains", review=drains, about="drainage"), "Drenaje", "Drainage"),
        quantities={"least": titled(quantity("2 m"), "Ancho mínimo", "Least width")},
    )


def section(name, width="3 m", height="5 m", surcharge="20 kPa", weight="18 kN/m3", **blocks):
    geometry = {key: value for key, value in (("height", height), ("base_width", width)) if value}
    loads = {"loads": {"live_surcharge": surcharge}} if surcharge else {}
    return sized(**geometry) | {"name": name, "soils": {"retained": {"unit_weight": weight}}} | loads | blocks


def content_of(*sections):
    return yaml.safe_dump_all(sections, allow_unicode=True).encode()
