"""The one source of chance, so that a generator serves seeded campaigns and Hypothesis alike."""

from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import TypeVar

from gmpy2 import mpq

T = TypeVar("T")


class Dice:
    """Every draw is made so that the one nearest zero gives the simplest LP: shrinking seeks that.

    With `exact`, numbers may be any rationals. Without it they tend to be doubles.
    """

    def __init__(self, between: Callable[[int, int], int], exact: bool) -> None:
        self.between = between
        self.exact = exact

    @classmethod
    def seeded(cls, *seed: object, exact: bool = True) -> "Dice":
        # Of Random's methods, only this one is promised to stay the same in later Pythons.
        fraction = Random("/".join(map(str, seed))).random
        return cls(lambda low, high: low + int(fraction() * (high - low + 1)), exact)

    def chance(self, percent: int) -> bool:
        return self.between(0, 99) >= 100 - percent

    def pick(self, choices: Sequence[T]) -> T:
        return choices[self.between(0, len(choices) - 1)]

    def several(self, most: int) -> Iterator[int]:
        """Count to between 1 and `most`, asking each time, so a shrinker can cut out a turn."""
        count = 0
        while count == 0 or (count < most and self.between(0, 2 * (most - count))):
            yield count
            count += 1

    def count(self, most: int) -> int:
        """Between 1 and `most`, the larger more often."""
        return max(self.between(1, most), self.between(1, most))

    def shuffled(self, items: Sequence[T]) -> list[T]:
        rest = list(items)
        return [rest.pop(self.between(0, len(rest) - 1)) for _ in items]

    def sign(self) -> int:
        return 1 - 2 * self.between(0, 1)

    def nonzero(self, most: int = 9) -> int:
        draw = self.between(0, 2 * most - 1)
        return (1 + draw // 2) * (-1 if draw % 2 else 1)

    def sparse(self, length: int, most: int = 9) -> dict[int, mpq]:
        """The nonzeros of a vector of small integers: about half of a short one, few of a long."""
        draws = self.between(0, min(length + 2, 8)) if length else 0
        return {self.between(0, length - 1): mpq(self.nonzero(most)) for _ in range(draws)}

    def tiny(self) -> mpq:
        """A positive number near or below the usual tolerances."""
        if self.exact and self.chance(50):
            return mpq(1, 10 ** self.between(6, 40))
        return mpq(1, 2 ** self.between(8, 26))

    def huge(self) -> int:
        """A power of ten near or above the reciprocals of the usual tolerances."""
        most = 30 if self.exact and self.chance(25) else 10
        return int(10 ** self.between(3, most))

    def factor(self) -> mpq:
        """A positive number to scale by."""
        if self.exact and self.chance(50):
            return mpq(self.between(1, 12), self.between(1, 12))
        return mpq(2) ** self.between(-3, 3)
