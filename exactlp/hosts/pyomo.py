"""The active part of a Pyomo model. Fixed variables and parameters count as their values."""

from collections.abc import Sequence
from typing import Any

from gmpy2 import mpq
from pyomo import core  # type: ignore[import-untyped]
from pyomo.core.base.component import ActiveComponent  # type: ignore[import-untyped]
from pyomo.repn import generate_standard_repn  # type: ignore[import-untyped]

from exactlp.builder import Builder
from exactlp.errors import InputError
from exactlp.hosts.pyomo_terms import Expansion, Terms
from exactlp.hosts.values import Point
from exactlp.inputs import Floats, Inputs
from exactlp.problem import Problem

_UNDERSTOOD = (core.Block, core.Constraint, core.Objective, core.Suffix)


def read(model: Any, floats: Floats, *, costs: bool) -> Problem:
    builder = Builder(Inputs(floats), Problem((), (), name=model.name))
    return Reading(model, builder, costs=costs).problem


def value(expression: Any, point: Point) -> mpq:
    """A constraint stands for its body, and a fixed variable for its value."""

    def leaf(variable: Any) -> Terms:
        is_given = variable.fixed and variable.name not in point.values
        return {None: point.number(variable.value) if is_given else point[variable.name]}

    if getattr(expression, "is_indexed", bool)():
        raise TypeError(f"{expression.name} is indexed; give one of its members")
    expansion = Expansion(point.inputs, leaf, "the expression", is_at_a_point=True)
    return expansion.of(getattr(expression, "body", expression)).get(None, mpq(0))


class Reading:
    """`variables` holds Pyomo's variable for each column: those that a solver is given."""

    def __init__(self, model: Any, builder: Builder, *, costs: bool) -> None:
        _require_algebraic(model)
        self.variables: list[Any] = []
        self.constraints = [*model.component_data_objects(core.Constraint, active=True)]
        self._places: dict[int, int] = {}
        self._builder = builder
        objectives = [*model.component_data_objects(core.Objective, active=True)] if costs else []
        if len(objectives) > 1:
            names = ", ".join(objective.name for objective in objectives)
            raise InputError(f"the model has several active objectives: {names}")
        for objective in objectives:
            terms, constant = self._linear(objective.expr, f"the objective {objective.name}")
            builder.set_objective(maximize=objective.sense == core.maximize, constant=constant)
            for j, cost in terms:
                builder.set_cost(j, cost)
        for row in self.constraints:
            name, body = row.name, row.to_bounded_expression()[1]
            terms, constant = self._linear(body, f"the constraint {name}")
            shift = builder.inputs.number(constant, f"the constant of {name}")
            lower, upper = self._sides(row, terms)
            sides = builder.inputs.sides(lower, upper, f"the sides of {name}")
            lower, upper = (None if side is None else side - shift for side in sides)
            Builder.add_row(builder, name, lower, upper, terms)  # whose sides are settled
        self.objective = objectives[0] if objectives else None
        self.problem = builder.problem()

    def _sides(self, row: Any, terms: list[tuple[int, Any]]) -> Sequence[Any]:
        return (*row.to_bounded_expression(evaluate_bounds=True),)[::2]

    def _bounds(self, variable: Any) -> Sequence[Any]:
        return (*variable.bounds,)

    def _linear(self, expression: Any, place: str) -> tuple[list[tuple[int, Any]], Any]:
        try:
            form = generate_standard_repn(expression, quadratic=False)
        except ValueError as error:  # a parameter or a fixed variable has no value
            raise InputError(f"{place}: {error}") from None
        if not form.is_linear():
            raise InputError(f"{place} is not linear")
        columns = map(self._column, form.linear_vars)
        return list(zip(columns, form.linear_coefs, strict=True)), core.value(form.constant)

    def _column(self, variable: Any) -> int:
        if id(variable) not in self._places:
            if not (variable.fixed or variable.is_continuous() or variable.is_integer()):
                raise InputError(f"the domain of {variable.name} is no range of numbers")
            j = self._builder.add_column(variable.name, *self._bounds(variable))
            self._builder.set_integer(j, variable.is_integer() and not variable.fixed)
            self._places[id(variable)] = j
            self.variables.append(variable)
        return self._places[id(variable)]


def _require_algebraic(model: Any) -> None:
    """Whatever can be switched off may constrain the model, as sets and disjunctions do."""
    if not model.parent_component().is_constructed():
        raise InputError("the model is abstract; give an instance of it")
    for component in model.component_objects(active=True):
        is_foreign = isinstance(component, ActiveComponent) and component.ctype not in _UNDERSTOOD
        if is_foreign and any(part.active for part in component.values()):
            kind = component.ctype.__name__
            raise InputError(f"{component.name} is a {kind}, which is no part of a linear program")
