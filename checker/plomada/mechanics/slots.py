"""The ground behind one open slot: a wedge, loaded by the column of soil above it, held by cohesion on their sides."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from plomada.mechanics.exposed import exposed
from plomada.units.kinds import Angle, Length, Pressure, UnitWeight

_ANGLES = [math.radians(degrees / 2) for degrees in range(20, 179)]
_GREATEST_FACTOR = 100.0


class SlotLayer(NamedTuple):
    thickness: Length
    unit_weight: UnitWeight
    cohesion: Pressure
    friction_angle: Angle


@exposed("menor factor de la cuña detrás del batache", "least factor of the wedge behind the slot")
def slot_factor(width: Length, opened: Sequence[SlotLayer], cover: Sequence[SlotLayer], surcharge: Pressure) -> float:
    """Layers run downwards. The wedge has the least strength and the greatest weight of those that are opened."""
    height = sum(layer.thickness for layer in opened)
    gamma = max(layer.unit_weight for layer in opened)
    cohesion = min(layer.cohesion for layer in opened)
    tan_phi = math.tan(min(layer.friction_angle for layer in opened))

    def stands(angle: float, factor: float) -> bool:
        reach = height / math.tan(angle)
        stress = surcharge
        for layer in cover:  # held on its back and its two sides, and not by the facing
            held = layer.cohesion / factor * (1 / reach + 2 / width)
            stress = max(0.0, stress + (layer.unit_weight - held) * layer.thickness)
        weight = (gamma * height / 2 + stress) * reach * width
        area = width * height / math.sin(angle) + height * reach
        return cohesion * area + weight * math.cos(angle) * tan_phi >= factor * weight * math.sin(angle)

    high = _GREATEST_FACTOR
    for angle in _ANGLES:
        if stands(angle, high):
            continue
        low = 0.0
        while high - low > 1e-5:
            middle = (low + high) / 2
            low, high = (middle, high) if stands(angle, middle) else (low, middle)
    return high
