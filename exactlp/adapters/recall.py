"""A float that a host was given, and gives back as a bound or side, means its exact value."""

from collections import OrderedDict
from collections.abc import Collection, Hashable, Iterable
from math import isfinite
from typing import Any

from gmpy2 import mpq

from exactlp.builder import Builder
from exactlp.doubles import nearest_double
from exactlp.inputs import Inputs
from exactlp.problem import Problem
from exactlp.result import Result

CAPACITY = 1 << 28  # bits of earlier answers that are kept
OVERHEAD = 2000  # bits that even a short value takes up

Place = tuple[str, str]  # "column" or "row", and its name
Held = dict[Place, dict[float, mpq | None]]


class Recall:
    """The exact values behind the latest floats handed out, each under the owner that it is of.

    A float and its negative share an entry, since hosts move sides across their constraints.
    """

    def __init__(self, held: Held | None = None) -> None:
        # What the long floats now in the model were first read as, None being as written.
        # No later answer changes that.
        self.held: Held = held or {}
        self._handed: OrderedDict[float, dict[Hashable, mpq]] = OrderedDict()
        self._bits = 0

    def hand(self, exact: mpq, owner: Hashable, rounded: float | None = None) -> float:
        """The nearest float, or else the `rounded` one that the host gets."""
        value = nearest_double(exact) if rounded is None else rounded
        if _is_long(value):
            owners = self._handed.pop(abs(value), {})
            self._bits += _bits(exact) - (_bits(owners[owner]) if owner in owners else 0)
            owners[owner] = exact if value > 0 else -exact
            self._handed[abs(value)] = owners
        return value

    def hand_objective(self, result: Result, computed: Any = None) -> None:
        """A host adds up its own objective, and moves the constant over if that is constrained."""
        problem, exact = result.certificate.problem, result.objective
        assert exact is not None
        owner = owner_of([column.name for column in problem.columns if column.cost])
        for value in set(map(nearest_double, (exact, exact if computed is None else computed))):
            self.hand(exact, owner, value)
            if problem.constant:
                self.hand(exact - problem.constant, owner, value - nearest_double(problem.constant))

    def meanings(self, place: Place, values: Iterable[Any], terms: Iterable[str] = ()) -> list[Any]:
        """The values, with each float that came back made exact. A row has `terms`."""
        values = list(values)
        before, held = self.held.pop(place, {}), {}
        for value in values:
            if isinstance(value, float) and value not in held and _is_long(value):
                held[value] = before[value] if value in before else self._find(value, place, terms)
        if not held:
            return values
        self.held[place] = held
        exact = {value: meaning for value, meaning in held.items() if meaning is not None}
        return [exact.get(value, value) if isinstance(value, float) else value for value in values]

    def make_room(self, problem: Problem) -> None:
        """Before a solve, let go of the oldest answers, and of places that are no more."""
        while self._bits > CAPACITY:
            self._bits -= sum(map(_bits, self._handed.popitem(last=False)[1].values()))
        if len(self.held) > 2 * (len(problem.rows) + len(problem.columns)) + 10_000:
            names = {owner.name for owners in problem[:2] for owner in owners}
            self.held = {place: held for place, held in self.held.items() if place[1] in names}

    def _find(self, value: float, place: Place, terms: Iterable[str]) -> mpq | None:
        candidates = self._handed.get(abs(value), {})
        found = list(candidates.values())
        if any(exact != found[0] for exact in found):
            owners = [place, owner_of(list(terms))]
            found = [candidates[owner] for owner in owners if owner in candidates]
        return (found[0] if value > 0 else -found[0]) if found else None


class RecallingBuilder(Builder):
    """Its bounds and sides pass through `recall`, unless floats mean their binary values."""

    def __init__(self, inputs: Inputs, recall: Recall, start: Problem | None = None) -> None:
        super().__init__(inputs, start)
        self.recall = recall

    def meant(self, place: Place, values: Iterable[Any], terms: Iterable[str] = ()) -> list[Any]:
        if self.inputs.floats == "binary":
            return list(values)
        return self.recall.meanings(place, values, terms)

    def add_column(self, name: str, lower: object, upper: object, cost: object = 0) -> int:
        lower, upper = self.meant(("column", name), (lower, upper))
        return super().add_column(name, lower, upper, cost)

    def add_row(
        self, name: str, lower: object, upper: object, entries: Iterable[tuple[int, object]] = ()
    ) -> int:
        entries = list(entries)
        terms = (self.columns[j].name for j, _ in entries)
        lower, upper = self.meant(("row", name), (lower, upper), terms)
        return super().add_row(name, lower, upper, entries)


def owner_of(terms: Collection[str]) -> Hashable:
    """A sum is known by the names of its variables, and a lone term as its variable."""
    return ("column", *terms) if len(terms) == 1 else frozenset(terms)


def _is_long(value: float) -> bool:
    """A decimal of twelve digits or fewer is meant as written."""
    return bool(value) and isfinite(value) and float(f"{value:.11e}") != value


def _bits(exact: mpq) -> int:
    return OVERHEAD + exact.numerator.bit_length() + exact.denominator.bit_length()
