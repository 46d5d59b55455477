"""Strips and round sections of reinforced concrete, by strain compatibility."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from plomada.mechanics.exposed import exposed
from plomada.units.kinds import (
    Inertia,
    Length,
    LineForce,
    LineMoment,
    Moment,
    SectionModulus,
    SteelArea,
    SteelAreaPerLength,
    Strength,
)

_HALVINGS = 48
_DEEPEST_AXIS = 20  # thicknesses: by then the whole section is all but evenly compressed


class SteelLayer(NamedTuple):
    steel_depth: Length  # from the compressed face
    steel: SteelAreaPerLength
    yield_strength: Strength


class LayerForce(NamedTuple):
    steel_depth: Length
    steel_stress: Strength  # tension is positive
    steel_force: LineForce  # net of the compressed concrete that the steel displaces


@exposed("Fuerzas por compatibilidad de deformaciones", "Forces by strain compatibility")
def layer_forces(
    layers: Sequence[SteelLayer],
    axis: Length,
    block_stress: Strength,
    block_ratio: float,
    crushing_strain: float,
    modulus: Strength,
) -> list[LayerForce]:
    """The compression is a uniform `block_stress` over `block_ratio` of the depth of the neutral axis."""
    forces = []
    for layer in layers:
        elastic = modulus * crushing_strain * (layer.steel_depth - axis) / axis
        stress = max(-layer.yield_strength, min(layer.yield_strength, elastic))
        displaced = block_stress if layer.steel_depth < block_ratio * axis else 0.0
        forces.append(LayerForce(layer.steel_depth, stress, layer.steel * (stress + displaced)))
    return forces


@exposed("Eje que equilibra el acero con el concreto", "Axis that balances the steel against the concrete")
def neutral_axis(
    layers: Sequence[SteelLayer], block_stress: Strength, block_ratio: float, crushing_strain: float, modulus: Strength
) -> Length:
    def excess_compression(axis: float) -> float:
        forces = layer_forces(layers, axis, block_stress, block_ratio, crushing_strain, modulus)
        return block_stress * block_ratio * axis - sum(own.steel_force for own in forces)

    return _root(excess_compression, max(layer.steel_depth for layer in layers))


class StressLaws(NamedTuple):
    block_stress: Strength
    block_ratio: float
    crushing_strain: float
    modulus: Strength


class FactorCurve(NamedTuple):
    """A resistance factor that rises in a straight line with the strain of the outermost steel."""

    low_strain: float
    low_factor: float
    high_strain: float
    high_factor: float


class StripStrength(NamedTuple):
    axis: Length
    outer_strain: float
    nominal_moment: LineMoment


class RoundStrength(NamedTuple):
    axis: Length
    outer_strain: float
    nominal_moment: Moment


class CrackedSection(NamedTuple):
    """Referred to the steel, whose greatest stress is the moment over `modulus`."""

    inertia: Inertia
    modulus: SectionModulus


@exposed("Resistencia a flexión con esa compresión", "Flexural strength under that compression")
def compressed_strip(
    layers: Sequence[SteelLayer], thickness: Length, factored_load: LineForce, laws: StressLaws, curve: FactorCurve
) -> StripStrength:
    """The point of the interaction diagram whose axial strength, times its own factor, is the load."""
    outermost = max(layer.steel_depth for layer in layers)

    def strain(axis: float) -> float:
        return laws.crushing_strain * (outermost - axis) / axis

    def resultants(axis: float) -> tuple[float, float]:
        block = min(laws.block_ratio * axis, thickness)
        return _resultants(layers, axis, thickness, block, (thickness - block) / 2, laws)

    def excess_compression(axis: float) -> float:
        share = (strain(axis) - curve.low_strain) / (curve.high_strain - curve.low_strain)
        factor = curve.low_factor + (curve.high_factor - curve.low_factor) * max(0.0, min(1.0, share))
        return factor * resultants(axis)[0] - factored_load

    axis = _root(excess_compression, _DEEPEST_AXIS * thickness)
    return StripStrength(axis, strain(axis), max(resultants(axis)[1], 0.0))


@exposed("Resistencia a flexión de la sección circular", "Flexural strength of the round section")
def round_section(
    diameter: Length, ring: Length, count: int, bar_area: SteelArea, yield_strength: Strength, laws: StressLaws
) -> RoundStrength:
    """Bars evenly spread on a circle of diameter `ring`. The cage is turned the weaker of its two symmetric ways."""
    radius = diameter / 2

    def turned(start: float) -> RoundStrength:
        angles = [(2 * bar + start) * math.pi / count for bar in range(count)]
        layers = [SteelLayer(radius + ring / 2 * math.cos(angle), bar_area, yield_strength) for angle in angles]

        def resultants(axis: float) -> tuple[float, float]:
            half_angle = math.acos(1 - laws.block_ratio * axis / radius)
            area = radius**2 * (half_angle - math.sin(2 * half_angle) / 2)
            arm = 2 * (radius * math.sin(half_angle)) ** 3 / (3 * area) if area > 0 else radius
            return _resultants(layers, axis, diameter, area, arm, laws)

        axis = _root(lambda axis: resultants(axis)[0], diameter)
        outermost = max(layer.steel_depth for layer in layers)
        return RoundStrength(axis, laws.crushing_strain * (outermost - axis) / axis, resultants(axis)[1])

    return min(turned(0), turned(1), key=lambda strength: strength.nominal_moment)


@exposed("Sección circular fisurada, referida al acero", "Cracked round section, referred to the steel")
def cracked_round(diameter: Length, ring: Length, steel: SteelArea, modular_ratio: float) -> CrackedSection:
    """Elastic, with all the steel as a thin tube of diameter `ring`."""
    radius = diameter / 2

    def concrete(axis: float) -> tuple[float, float]:
        """The first and second moments of the compressed segment about the neutral axis."""
        offset = radius - axis
        half_angle = math.acos(offset / radius)
        area = radius**2 * (half_angle - math.sin(2 * half_angle) / 2)
        first = 2 / 3 * (radius * math.sin(half_angle)) ** 3
        second = radius**4 * (half_angle - math.sin(4 * half_angle) / 4) / 4
        return first - area * offset, second - 2 * offset * first + area * offset**2

    axis = _root(lambda axis: concrete(axis)[0] / modular_ratio - steel * (radius - axis), radius)
    inertia = concrete(axis)[1] / modular_ratio + steel * (ring**2 / 8 + (radius - axis) ** 2)
    return CrackedSection(inertia, inertia / (radius + ring / 2 - axis))


@exposed("Módulo resistente de la sección T, en el borde del alma", "Modulus of the T-section, at the tip of its web")
def tee_modulus(web: Length, depth: Length, flange: Length, flange_thickness: Length) -> SectionModulus:
    parts = [(web, depth, depth / 2), (flange - web, flange_thickness, depth - flange_thickness / 2)]
    centroid = sum(b * h * y for b, h, y in parts) / sum(b * h for b, h, _ in parts)
    return sum(b * h * (h**2 / 12 + (y - centroid) ** 2) for b, h, y in parts) / centroid


def _resultants(
    layers: Sequence[SteelLayer], axis: float, depth: float, area: float, arm: float, laws: StressLaws
) -> tuple[float, float]:
    """The compression, and its moment about mid-depth, with a block of that area whose centre is `arm` from there."""
    forces = layer_forces(layers, axis, *laws)
    block = laws.block_stress * area
    return (
        block - sum(own.steel_force for own in forces),
        block * arm + sum(own.steel_force * (own.steel_depth - depth / 2) for own in forces),
    )


def _root(rising: Callable[[float], float], high: float) -> float:
    low = 0.0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return middle
