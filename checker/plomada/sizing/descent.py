"""From a design that falls short to one that does not, by the move that gains most for its material each time.

Each move is tried once to learn how fast it changes every shortfall; those rates then choose the move and its length,
and a trial confirms it. Where no move helps the whole, what is still unmet comes to weigh more, until something gives.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from plomada.problems import Location
from plomada.sizing.shortfalls import AMPLE, NO_RATIO, UNJUDGED, Key
from plomada.sizing.trials import Steps, Trials, reaches

Move = tuple[int, ...]  # the levers that it pulls together

_UNMET_AT_ALL = 0.02  # what a shortfall counts for besides its size
_HEAVIER = 4.0
_MOST_STALLS = 3  # for a rule that was not met; twice as many for one that was
_LONGEST = 5  # strides at a time
_NEARLY = 0.7
_LEAST_RATE = 1e-5
_LEAST_PRICE = 1e-3
_MOST_ROWS_APART = 3


@dataclass(slots=True)
class _Rates:
    """Of one move, for each step forwards."""

    price: float = _LEAST_PRICE
    of_keys: dict[Key, float] = field(default_factory=dict)
    rules: set[str] = field(default_factory=set)  # those that it has been tried on


class Descent:
    def __init__(self, trials: Trials, tell: Callable[[], None]) -> None:
        self.trials, self.tell = trials, tell
        self.watched: dict[str, None] = {}
        self.given_up: set[Key] = set()
        self.obstacles: dict[Key, set[str]] = {}  # the rules that stood in the way of each goal
        self.moves = list(_moves(trials))
        self._rates: dict[Move, _Rates] = {}
        self._inputs: dict[str, set[Location]] = {}
        self._weights: dict[Key, float] = {}
        self._bounds: dict[int, tuple[int, int]] = {}
        self._rates_taken_at = trials.origin
        self._judged: list[str] = []  # at every move
        self._slips: set[str] = set()
        self._failures = Counter[str]()

    def counts(self, key: Key, shortfall: float) -> bool:
        """A rule that cannot be met is not held against rows that are new."""
        if shortfall >= UNJUDGED or not self.given_up:
            return True
        if key in self.trials.yardstick.before:
            return key not in self.given_up
        return all(rule != key[0] for rule, _ in self.given_up)

    def shortfalls(self, steps: Steps, rules: Iterable[str]) -> dict[Key, float]:
        found = (own for rule in rules for own in self.trials.shortfalls(steps, rule).items())
        return {key: value if self.counts(key, value) else AMPLE for key, value in found}

    def unmet(self, steps: Steps, rules: Iterable[str]) -> dict[Key, float]:
        return {key: own for key, own in self.shortfalls(steps, rules).items() if own > 0}

    def meets(self, steps: Steps) -> bool:
        """It stops at the first rule that is not met, which is then asked first. Slopes come last."""
        if self.trials.candidate(steps) is None:
            return False
        self.tell()
        for rule in sorted(self.watched, key=self.trials.slow.__contains__):
            if self.unmet(steps, [rule]):
                self.watched = {rule: None} | self.watched
                return False
        return True

    def mend(self, steps: Steps, budget: float) -> Steps | None:
        """Goals that cannot be met are given up. None if the work runs out, or a rule that was met cannot be again."""
        goals, stalls = self.trials.yardstick.goals, Counter[Key]()
        self._start({})
        while unmet := self._wanting(steps):
            if self.trials.work > budget:
                return None
            if further := self._advance(steps, unmet) or self._afresh(steps, unmet):
                steps = further
                continue
            broken = {key[0] for key in unmet if key not in goals}
            for key in stalls.keys() & goals.keys() - unmet.keys() - self.given_up:
                self.obstacles.setdefault(key, set()).update(broken)
            stalls.update(unmet.keys())
            if any(stalls[key] > 2 * _MOST_STALLS for key in unmet):
                return None
            self._weights |= {key: self._weights.get(key, 1.0) * _HEAVIER for key in unmet}
            wanted = [key for key in unmet if key in goals and key not in self.given_up]
            hopeless = {key for key in wanted if not self._is_helped(steps, key)}
            stubborn = [key for key in wanted if stalls[key] >= _MOST_STALLS]
            if stubborn and not hopeless:  # one rule at a time, since it may be what holds the others back
                worst = max(stubborn, key=unmet.__getitem__)
                hopeless = {key for key in stubborn if key[0] == worst[0]}
                stalls.subtract(key for key in stubborn if key not in hopeless)
            self.given_up |= hopeless
        return steps

    def repair(self, steps: Steps, lever: int, dearest: float, budget: float) -> Steps | None:
        """The same, with one lever held back and nothing given up, for as long as it stays light enough."""
        own = steps[lever]
        self._start({lever: (min(own, 0), max(own, 0))})
        stalls = 0
        while unmet := self._wanting(steps):
            if self.trials.work > budget or self.cost(steps) > dearest or stalls > 1:
                return None
            if further := self._advance(steps, unmet):
                steps = further
            else:
                stalls += 1
                self._weights |= {key: self._weights.get(key, 1.0) * _HEAVIER**2 for key in unmet}
        return steps

    def _start(self, bounds: dict[int, tuple[int, int]]) -> None:
        self._weights, self._bounds, self._slips, self._failures = {}, bounds, set(), Counter()

    def _wanting(self, steps: Steps) -> dict[Key, float]:
        """A slope that is met rests until all else is. If it then fails again, it is judged at every move."""
        slow = self.trials.slow
        self._judged = [rule for rule in self.watched if rule not in slow or rule in self._slips]
        unmet = self.unmet(steps, self._judged)
        if not unmet:
            unmet = self.unmet(steps, self.watched)
            self._failures.update({rule for rule, _ in unmet})
        self._slips = {rule for rule, _ in unmet} | {rule for rule, times in self._failures.items() if times > 1}
        self._judged = [rule for rule in self.watched if rule not in slow or rule in self._slips]
        return unmet

    def cost(self, steps: Steps) -> float:
        candidate = self.trials.candidate(steps)
        return candidate.cost if candidate else math.inf

    def forget_rates(self) -> None:
        self._rates.clear()

    def _merit(self, shortfalls: dict[Key, float]) -> float:
        return sum(self._weights.get(key, 1.0) * (own + _UNMET_AT_ALL) for key, own in shortfalls.items() if own > 0)

    def _range(self, lever: int) -> tuple[int, int]:
        return self._bounds.get(lever) or (self.trials.levers[lever].least, self.trials.levers[lever].most)

    def _moved(self, steps: Steps, move: Move, by: int) -> Steps:
        moved = list(steps)
        for lever in move:
            least, most = self._range(lever)
            moved[lever] = min(most, max(least, steps[lever] + by))
        return tuple(moved)

    def _room(self, steps: Steps, move: Move, way: int) -> int:
        return max(abs(self._range(lever)[way > 0] - steps[lever]) for lever in move)

    def _stride(self, move: Move) -> int:
        return self.trials.levers[move[0]].stride

    def _reached(self, steps: Steps, move: Move, rules: Iterable[str]) -> list[str]:
        places = self.trials.places_of(move)
        for rule in (rules := list(rules)):
            if rule not in self._inputs:
                self._inputs[rule] = self.trials.inputs_behind(steps, rule)
        return [rule for rule in rules if reaches(places, self._inputs[rule])]

    def _learn(self, steps: Steps, move: Move, by: int, rules: Iterable[str]) -> Steps | None:
        """Tries the move, and notes its rates. None if it leads nowhere."""
        there = self._moved(steps, move, by)
        if there == steps or self.trials.candidate(there) is None:
            return None
        self.tell()
        by = max((there[lever] - steps[lever] for lever in move), key=abs)
        rates, rules = self._rates.setdefault(move, _Rates()), list(rules)
        rates.price = abs((self.cost(there) - self.cost(steps)) / by)
        rates.rules.update(rules)
        here = self.shortfalls(steps, rules)
        for key, value in self.shortfalls(there, rules).items():
            if key in here:
                # A leap to an outright failure tells nothing of the way there.
                is_leap = here[key] < NO_RATIO <= value
                rates.of_keys[key] = 0.0 if is_leap else (value - here[key]) / by
        return there

    def _probe(self, steps: Steps, unmet: dict[Key, float]) -> list[Move]:
        """The moves that reach an unmet rule, each with its rates."""
        wanting = dict.fromkeys(rule for rule, _ in unmet)
        useful = []
        for move in self.moves:
            if reached := self._reached(steps, move, wanting):
                useful.append(move)
                if not self._rates.setdefault(move, _Rates()).rules.issuperset(reached):
                    rules = [rule for rule in self._judged if rule not in self.trials.slow or rule in reached]
                    stride = self._stride(move)
                    any(self._learn(steps, move, by, rules) for by in (stride, 1, -stride, -1))
                    self._rates[move].rules.update(reached)
        return useful

    def _advance(self, steps: Steps, unmet: dict[Key, float]) -> Steps | None:
        moves, here = self._probe(steps, unmet), self.shortfalls(steps, self._judged)
        merit, tried = self._merit(here), Counter[Move]()
        longest = {move: _LONGEST * self._stride(move) for move in moves}
        helpers = ([move for move in moves if self._helps(steps, move, key)] for key in unmet)
        # What only one move can mend is mended first, so that the rest is sized with it in place.
        forced = {own[0] for own in helpers if len(own) == 1}
        while offers := [
            (move in forced, *offer, move)
            for move in moves
            if tried[move] < 3 and (offer := self._offer(steps, move, here, longest[move]))
        ]:
            *_, by, move = max(offers)
            helped = {key: self._rates[move].of_keys[key] for key in unmet if self._helps(steps, move, key)}
            there = self._learn(steps, move, by, self._judged)
            if there and self._merit(self.unmet(there, self._judged)) < merit - _LEAST_RATE:
                return there
            if abs(by) > 1:  # it may only have gone too far
                self._rates[move].of_keys |= helped
            tried[move] += 1
            longest[move] = abs(by) // 2
        return None

    def _offer(self, steps: Steps, move: Move, here: dict[Key, float], longest: int) -> tuple[float, int] | None:
        """By its rates: the most that it gains for its price, and the longest move that is nearly as good."""
        rates = self._rates[move]
        moving = {key: rate for key, rate in rates.of_keys.items() if key in here and abs(rate) > _LEAST_RATE}
        merit, worths = self._merit({key: here[key] for key in moving}), {}
        for way in (1, -1):
            room = min(longest, self._room(steps, move, way))
            needed = [here[key] / abs(rate) for key, rate in moving.items() if here[key] > 0 > rate * way]
            for wanted in (*needed, 1, min(room / 2, max(needed))) if needed and room else ():
                by = way * min(room, max(1, math.ceil(wanted - 1e-9)))
                gain = merit - self._merit({key: here[key] + rate * by for key, rate in moving.items()})
                if gain > _LEAST_RATE:
                    worths[by] = gain / (abs(by) * max(rates.price, _LEAST_PRICE))
        if not worths:
            return None
        best = max(worths.values())
        return best, max((by for by, worth in worths.items() if worth >= _NEARLY * best), key=abs)

    def _helps(self, steps: Steps, move: Move, key: Key) -> bool:
        rate = self._rates[move].of_keys.get(key, 0.0)
        return abs(rate) > _LEAST_RATE and self._room(steps, move, -1 if rate > 0 else 1) > 0

    def _is_helped(self, steps: Steps, key: Key) -> bool:
        return any(self._helps(steps, move, key) for move in self._rates)

    def _afresh(self, steps: Steps, unmet: dict[Key, float]) -> Steps | None:
        """With rates taken here; and then by long moves, for what no short one changes, or has stalled before."""
        if steps != self._rates_taken_at:
            self._rates_taken_at = steps
            self._rates.clear()
            if further := self._advance(steps, unmet):
                return further
        flat = dict.fromkeys(key[0] for key in unmet if key in self._weights or not self._is_helped(steps, key))
        merit = self._merit(unmet)
        for strides in (4, 12):
            found = []
            for move in self.moves:
                for way in (1, -1) if (rules := self._reached(steps, move, flat)) else ():
                    there = self._moved(steps, move, way * strides * self._stride(move))
                    if there == steps or self.trials.candidate(there) is None:
                        continue
                    self.tell()
                    if self._merit(self.unmet(there, rules)) < self._merit(self.unmet(steps, rules)) - _UNMET_AT_ALL:
                        self._learn(steps, move, way * strides * self._stride(move), self._judged)
                        if (gain := merit - self._merit(self.unmet(there, self._judged))) > _LEAST_RATE:
                            found.append((gain / max(self.cost(there) - self.cost(steps), _LEAST_PRICE), there))
            if found:
                return max(found)[1]
        return None


def _moves(trials: Trials) -> Iterator[Move]:
    """The same lever of many rows is pulled in all at once. Trimming then takes back what each can spare."""
    gangs: dict[str | int, list[int]] = {}
    for number, lever in enumerate(trials.levers):
        gangs.setdefault(lever.gang or number, []).append(number)
    for members in gangs.values():
        if len(members) > 1:
            yield tuple(members)
        if len(members) <= _MOST_ROWS_APART:
            yield from ((own,) for own in members)
