"""The lightest change that meets what can be met: mend, trim, try other ways, and check the result whole."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from plomada.design.submission import Submission
from plomada.engine.findings import DesignReport
from plomada.sizing.descent import Descent
from plomada.sizing.shortfalls import Key
from plomada.sizing.trials import Steps, Trials

Stage = Literal["checking", "mending", "lightening", "verifying"]


@dataclass(frozen=True, slots=True)
class Progress:
    name: str  # of the design
    stage: Stage
    trials: int = 0


# In quantities computed, of which a second holds some 40,000.
_FOR_OTHER_WAYS = 170_000
_FOR_ALL = 2_000_000
_NEAR = -0.15  # a shortfall above this is watched from the start
_MOST_CHECKS = 8
_SHARES_KEPT = (0.0, 0.8, 0.5, 0.999)
_DETOUR = 1.5  # times the cost to beat, before trimming
_FACTORS_OF_SAFETY = (("results", "stability"), ("results", "compound_stability"))


class Search:
    def __init__(
        self, trials: Trials, check: Callable[[Submission], DesignReport], progress: Callable[[Progress], None]
    ) -> None:
        self.trials, self.check, self.progress = trials, check, progress
        self.stage: Stage = "mending"
        self.descent = Descent(trials, self._tell)
        self.goals = trials.yardstick.goals
        self.ran_out = False

    def run(self, before: DesignReport) -> tuple[Steps, DesignReport]:
        """What it gives has been checked whole, and breaks no rule that the design met."""
        trials, descent = self.trials, self.descent
        for key in self.goals:
            finding = trials.yardstick.before[key]
            # No change moves a submitted factor, and finding that out would take many slope searches.
            if finding.status == "fail" and any(own[:2] in _FACTORS_OF_SAFETY for own in finding.declared):
                descent.given_up.add(key)
        measures = trials.measured(trials.origin, before.findings)
        self._watch({key: own for key, own in measures.items() if key[0] not in trials.slow}, _NEAR)
        slopes = {key: own for key, own in self.goals.items() if key not in descent.given_up and key[0] in trials.slow}
        steps = self._sound(trials.origin) if self.goals else trials.origin
        self._watch(slopes)
        for _ in range(_MOST_CHECKS if self.goals else 0):
            steps = self._lightened(self._sound(steps))
            candidate = trials.candidate(steps)
            if candidate is None or not candidate.sketch.places:
                break
            self._tell("verifying")
            report = self.check(candidate.submission)
            measures = trials.measured(steps, report.findings)
            unmet = {key: own for key, own in measures.items() if own > 0 and descent.counts(key, own)}
            if not unmet:
                return steps, report
            trials.heed(own for own in report.findings if own.rule.id in {rule for rule, _ in unmet})
            self._watch(unmet)
            for rule in {key[0] for key in unmet if key not in descent.unmet(steps, [key[0]])}:
                trials.widen(rule)
        else:
            self.ran_out = bool(self.goals)
        return trials.origin, before

    def _tell(self, stage: Stage | None = None) -> None:
        self.stage = stage or self.stage
        self.progress(Progress(self.trials.submission.name, self.stage, self.trials.count))

    def _watch(self, shortfalls: dict[Key, float], above: float = 0.0) -> None:
        for key in (key for key, own in shortfalls.items() if own > above and self.descent.counts(key, own)):
            self.descent.watched[key[0]] = None
            self.trials.watch_row(key)

    def _passes_the_rest(self, steps: Steps) -> bool:
        """The rules that are not watched, but for slopes. Any that fails is watched from then on."""
        others = [
            rule for rule in self.trials.rules if rule not in self.descent.watched and rule not in self.trials.slow
        ]
        unmet = self.descent.unmet(steps, others)
        self._watch(unmet)
        return not unmet

    def _sound(self, steps: Steps) -> Steps:
        """One that meets all that is not given up. At worst that is the design as it came."""
        descent = self.descent
        self._tell("mending")
        while True:
            given_up = set(descent.given_up)
            found = descent.mend(steps, _FOR_ALL)
            if found is None:
                self._give_up_the_hardest()
            if descent.given_up != given_up:
                self._drop_idle_rules()
            if found is None or self._was_led_astray(found, descent.given_up - given_up):
                steps = self.trials.origin
                descent.forget_rates()
            elif found == self.trials.origin or self._passes_the_rest(steps := found):
                return found
            if self.goals.keys() <= descent.given_up:
                return self.trials.origin

    def _give_up_the_hardest(self) -> None:
        descent = self.descent
        left = [key for key in self.goals if key not in descent.given_up]
        self.ran_out = self.trials.work > _FOR_ALL
        hardest = max(left, key=lambda key: (bool(descent.obstacles.get(key)), self.goals[key]), default=None)
        descent.given_up.update(key for key in left if self.ran_out or (hardest and key[0] == hardest[0]))

    def _drop_idle_rules(self) -> None:
        """Those with no row left to meet."""
        live = {key[0] for key in self.trials.yardstick.before if key not in self.descent.given_up}
        self.descent.watched = {rule: None for rule in self.descent.watched if rule in live}

    def _was_led_astray(self, steps: Steps, given_up: set[Key]) -> bool:
        """Whether material went to a goal that was then given up."""
        return any(self.trials.shortfalls(steps, key[0]).get(key, 0.0) < self.goals[key] - 0.15 for key in given_up)

    def _lightened(self, steps: Steps) -> Steps:
        self._tell("lightening")
        best = self._settled(steps)
        start = None
        while best != start and self.trials.work < _FOR_OTHER_WAYS:
            start = best
            self.descent.forget_rates()
            for share in _SHARES_KEPT:
                for lever in self._dearest_first(best):
                    best = self._another_way(best, lever, share) or best
        return best

    def _settled(self, steps: Steps) -> Steps:
        """Trimmed, as far as every rule allows."""
        while (trimmed := self._trimmed(steps)) != steps and not self._passes_the_rest(trimmed):
            pass
        return trimmed

    def _dearest_first(self, steps: Steps) -> list[int]:
        pulled = [lever for lever, own in enumerate(steps) if own]
        return sorted(
            pulled, key=lambda lever: self.descent.cost(_with(steps, lever, steps[lever] - _sign(steps[lever])))
        )

    def _trimmed(self, steps: Steps) -> Steps:
        """Each lever back as far as it will go, until none will."""
        descent, start = self.descent, None
        while steps != start:
            start = steps
            for lever in self._dearest_first(steps):
                way, meets, fails = _sign(steps[lever]), abs(steps[lever]), -1
                # Most levers are either needed as they are, or not at all.
                first = [meets - 1, 0]
                while meets - fails > 1:
                    middle = first.pop(0) if first else (meets + fails) // 2
                    less = _with(steps, lever, way * middle)
                    if descent.cost(less) < descent.cost(steps) and descent.meets(less):
                        meets, steps = middle, less
                    else:
                        fails = middle
        return steps

    def _another_way(self, best: Steps, lever: int, share: float) -> Steps | None:
        """One lever is taken back, in whole or in part, and the others make up for it."""
        descent, cost = self.descent, self.descent.cost(best)
        less = _with(best, lever, int(best[lever] * share))
        if less == best or self.trials.work > _FOR_OTHER_WAYS or self.trials.candidate(less) is None:
            return None
        while found := descent.repair(less, lever, _DETOUR * cost, _FOR_OTHER_WAYS):
            if descent.cost(found := self._trimmed(found)) > cost - 1e-6:
                break
            if self._passes_the_rest(found):
                return found
        return None


def _sign(number: int) -> int:
    return 1 if number > 0 else -1


def _with(steps: Steps, lever: int, own: int) -> Steps:
    return (*steps[:lever], own, *steps[lever + 1 :])
