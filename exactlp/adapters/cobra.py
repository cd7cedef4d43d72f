"""Exact answers about a COBRApy model, by reaction."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from gmpy2 import mpq

from exactlp.adapters import optlang
from exactlp.errors import InputError, TimeLimitError
from exactlp.inputs import Inputs
from exactlp.result import Result

__all__ = ["blocked_reactions", "flux_ranges", "fluxes"]

_SENSES = ("min", "max")


def fluxes(model: Any) -> dict[str, mpq]:
    """The flux of each reaction in the model's latest answer, by the reaction's id."""
    if getattr(model.solver, "result", None) is None:
        raise InputError(
            "the model has no exact answer yet: set its solver to exactlp.adapters.optlang, "
            "and optimize it"
        )
    return {reaction.id: model.solver.result.value(reaction) for reaction in model.reactions}


def flux_ranges(
    model: Any, reactions: Iterable[Any] | None = None, *, fraction_of_optimum: object = 1
) -> dict[str, tuple[mpq | None, mpq | None]]:
    """Flux variability: the least and the greatest flux of each reaction. `None` is no limit.

    The objective is kept at least as good as that fraction of its optimum.
    """
    fraction = Inputs().number(fraction_of_optimum, "fraction_of_optimum")
    with _exactly(model):
        optimum, objective = _solved(model).objective, model.solver.objective
        if optimum is None:
            raise InputError("the model's objective is unbounded")
        side = {"lb" if objective.direction == "max" else "ub": fraction * optimum}
        model.add_cons_vars(optlang.Constraint(objective.expression, **side))
        model.objective = optlang.Objective(0)
        chosen = _chosen(model, reactions)
        least, most = ([_extreme(model, r, sense).objective for r in chosen] for sense in _SENSES)
    return {r.id: (low, high) for r, low, high in zip(chosen, least, most, strict=True)}


def blocked_reactions(model: Any, reactions: Iterable[Any] | None = None) -> list[str]:
    """The ids of the reactions whose flux is exactly 0 at every feasible point."""
    with _exactly(model):
        model.objective = optlang.Objective(0)
        suspects = _chosen(model, reactions)
        for sense in _SENSES:
            waiting, suspects = suspects[::-1], []
            while waiting:
                reaction = waiting.pop()
                if (result := _extreme(model, reaction, sense)).objective == 0:
                    suspects.append(reaction)
                else:  # its point may clear others too
                    waiting = [other for other in waiting if not result.value(other)]
    return [reaction.id for reaction in suspects]


@contextmanager
def _exactly(model: Any) -> Iterator[None]:
    """COBRApy undoes whatever is changed within."""
    if not isinstance(model.solver, optlang.Model):
        raise InputError("the model's solver is not ours: set it to exactlp.adapters.optlang")
    with model:
        yield


def _chosen(model: Any, reactions: Iterable[Any] | None) -> list[Any]:
    return list(model.reactions if reactions is None else model.reactions.get_by_any([*reactions]))


def _extreme(model: Any, reaction: Any, sense: str) -> Result:
    objective = model.solver.objective
    objective.set_linear_coefficients(dict.fromkeys(objective.terms, 0))
    objective.set_linear_coefficients({reaction.forward_variable: 1, reaction.reverse_variable: -1})
    objective.direction = sense
    return _solved(model)


def _solved(model: Any) -> Result:
    if (status := model.solver.optimize()) == "time_limit":
        raise TimeLimitError("the solver's timeout was reached")
    if status == "infeasible":
        raise InputError("the model is infeasible")
    result: Result = model.solver.result
    return result
