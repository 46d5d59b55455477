"""The force that nails or anchors must give for no wedge behind a face to slide."""

import math
from functools import lru_cache

from plomada.mechanics.exposed import exposed
from plomada.mechanics.wedges.backfill import Backfill, ThrustPlane
from plomada.mechanics.wedges.ground import Ground
from plomada.mechanics.wedges.search import Search, Trial
from plomada.units.kinds import LineForce


class _SearchWithWater(Search):
    """The search is in effective stress, so the water's push square to the face is added, on the lowest slice."""

    def _slide(self, angle: float, bends: bool) -> Trial:
        ground, trial = self.ground, super()._slide(angle, bends)
        head = min(ground.water.at(self.start.x), ground.plane.top.y) - self.start.y if ground.water else 0.0
        if head <= 0 or len(trial.slip) < 2 or math.isinf(trial.soil):
            return trial
        foot, above = trial.slip[:2]
        soil = ground.strata[max(ground.stratum_at((foot.x + above.x) / 2, (foot.y + above.y) / 2), 0)]
        slip, lean = angle - soil.friction_angle, math.atan(self.run)
        water = ground.gamma_w * head**2 / 2 / math.cos(lean)
        return trial._replace(soil=trial.soil + water * math.cos(slip - lean) / math.cos(slip - self.dip))


@exposed("terreno con c y tan φ divididos entre el factor", "ground with c and tan φ divided by the factor")
def with_strength_divided(backfill: Backfill, factor: float) -> Backfill:
    strata = tuple(
        stratum._replace(
            friction_angle=math.atan(math.tan(stratum.friction_angle) / factor), cohesion=stratum.cohesion / factor
        )
        for stratum in backfill.strata
    )
    return backfill._replace(strata=strata)


@exposed("fuerza que sostiene la peor cuña y su agua", "force that holds the worst wedge and its water")
def force_to_hold(backfill: Backfill, face: ThrustPlane, k_h: float, k_v: float) -> LineForce:
    """Along the thrust of `face`, under all the loads. Negative where the ground stands by itself."""
    return _to_hold(backfill, face, k_h, k_v)


@lru_cache(maxsize=256)  # sizing tries many walls in the same ground
def _to_hold(backfill: Backfill, face: ThrustPlane, k_h: float, k_v: float) -> float:
    return _SearchWithWater(Ground(backfill, face), face.foot.y, k_h, k_v).critical(1.0, 1.0).thrust(1.0, 1.0)
