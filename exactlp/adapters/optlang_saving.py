"""An optlang model as plain data: for copies and pickles, and for the other interfaces."""

from collections.abc import Callable
from typing import Any

from exactlp.adapters.optlang_terms import LinearTerms, parsed
from exactlp.errors import InputError


def state_of(model: Any) -> dict[str, Any]:
    """The variables, constraints and objective of a model of any interface, not rounded."""
    if any(row.indicator_variable is not None for row in model.constraints):
        raise InputError("exactlp has no indicator constraints")
    objective = model.objective
    return {
        "name": model.name,
        "variables": [(v.name, v.lb, v.ub, v.type) for v in model.variables],
        "constraints": [(row.name, row.lb, row.ub, _linear(row)) for row in model.constraints],
        "objective": (objective.name, objective.direction, _linear(objective)),
    }


def restore(model: Any, state: dict[str, Any]) -> None:
    """Fill an empty model of our interface."""
    interface = model.interface
    variables = {}
    for name, lb, ub, kind in state["variables"]:  # a type given with the bounds would change them
        variables[name] = interface.Variable(name, type=kind)
        variables[name].set_bounds(lb, ub)

    def filled(make: Callable[..., Any], linear: Any, **fields: Any) -> Any:
        terms, constant = linear
        owner = make(constant, **fields)
        owner.set_linear_coefficients({variables[name]: value for name, value in terms.items()})
        return owner

    model.name = state["name"]
    model.add(variables.values())
    for name, lb, ub, linear in state["constraints"]:
        model.add(filled(interface.Constraint, linear, name=name, lb=lb, ub=ub))
    name, direction, linear = state["objective"]
    model.objective = filled(interface.Objective, linear, name=name, direction=direction)


def variable_json(variable: Any) -> dict[str, Any]:
    return {"name": variable.name, **_sides(variable), "type": variable.type}


def constraint_json(row: Any) -> dict[str, Any]:
    unconditional = {"indicator_variable": None, "active_when": 1}
    return {"name": row.name, "expression": _tree(row), **_sides(row), **unconditional}


def objective_json(objective: Any) -> dict[str, Any]:
    expression = _tree(objective)
    return {"name": objective.name, "expression": expression, "direction": objective.direction}


def _linear(owner: Any) -> tuple[dict[str, Any], Any]:
    ours = isinstance(owner, LinearTerms)
    terms, constant = (owner.terms, owner.constant) if ours else parsed(owner.expression)
    return {variable.name: value for variable, value in terms.items()}, constant


def _sides(owner: Any) -> dict[str, float | None]:
    sides = {"lb": owner.lb, "ub": owner.ub}
    return {key: None if side is None else float(side) for key, side in sides.items()}


def _tree(owner: Any) -> dict[str, Any]:
    """An expression in optlang's JSON, which has no fractions."""

    def number(value: Any) -> dict[str, Any]:
        return {"type": "Number", "value": float(value)}

    terms, constant = _linear(owner)
    parts = [number(constant)] if constant or not terms else []
    for name, value in terms.items():
        parts.append({"type": "Mul", "args": [number(value), {"type": "Symbol", "name": name}]})
    return parts[0] if len(parts) == 1 else {"type": "Add", "args": parts}
