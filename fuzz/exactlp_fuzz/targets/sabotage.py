"""Faults injected into exactlp's guess. They may cost it time, but never the right answer."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Literal

from exactlp.basis import AT_ZERO, Basis, Guess
from exactlp.guess import guesser
from exactlp.problem import Problem
from exactlp.rungs import Rungs
from exactlp_fuzz.dice import Dice

SABOTAGES = ("statuses", "belief", "numbers")

_BELIEFS: tuple[Literal["optimal", "infeasible", "unbounded", "unknown"], ...]
_BELIEFS = ("optimal", "infeasible", "unbounded", "unknown")


@contextmanager
def sabotaged(kind: str = "", seed: int = 0) -> Iterator[None]:
    """Within the block, guesses have wrong statuses or beliefs, or are about other numbers."""
    if not kind:
        yield
        return
    dice = Dice.seeded(seed)
    spoil = _wrong_statuses if kind == "statuses" else _wrong_belief

    def sometimes(guess: Guess) -> Guess:
        return spoil(dice, guess) if dice.chance(60) else guess

    with ExitStack() as stack:

        def wrap(owner: object, name: str, wrapper: Callable[..., Any]) -> None:
            original = getattr(owner, name)
            stack.callback(setattr, owner, name, original)
            setattr(owner, name, lambda *args, **named: wrapper(original, *args, **named))

        if kind == "numbers":
            wrap(guesser, "rounded", lambda f, lp, *args: f(_wrong_numbers(dice, lp), *args))
        else:
            wrap(guesser.Guesser, "guess", lambda f, *args: sometimes(f(*args)))
            wrap(Rungs, "_confirm", lambda f, rungs, guess: f(rungs, sometimes(guess)))
            wrap(guesser.Guesser, "correct", lambda f, *args: sometimes(f(*args)))
        yield


def _wrong_statuses(dice: Dice, guess: Guess) -> Guess:
    statuses, n = bytearray(guess.basis.columns + guess.basis.rows), len(guess.basis.columns)
    for _ in range(dice.between(1, 3) if statuses else 0):
        statuses[dice.between(0, len(statuses) - 1)] = dice.between(0, AT_ZERO)
    return guess._replace(basis=Basis(bytes(statuses[:n]), bytes(statuses[n:])))


def _wrong_belief(dice: Dice, guess: Guess) -> Guess:
    variables = len(guess.basis.columns) + len(guess.basis.rows)
    if not variables:
        return guess
    return Guess(guess.basis, dice.pick(_BELIEFS), dice.between(0, variables - 1), dice.sign())


def _wrong_numbers(dice: Dice, problem: Problem) -> Problem:
    error = dice.pick((dice.tiny(), dice.factor()))
    columns = tuple(
        column._replace(
            cost=column.cost + error * dice.between(-1, 1),
            entries={i: a * (1 + error * dice.between(0, 1)) for i, a in column.entries.items()},
        )
        for column in problem.columns
    )
    return problem._replace(columns=columns)
