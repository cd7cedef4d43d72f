"""An optlang interface, which COBRApy accepts: `model.solver = exactlp.adapters.optlang`.

optlang requires the five classes of an interface to be defined in one module. Their methods are
those of `optlang.interface`, and are documented there.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import partial
from math import inf, nan, nextafter
from typing import Any

from gmpy2 import mpq
from optlang import interface  # type: ignore[import-untyped]

from exactlp.adapters import optlang_saving as saving
from exactlp.adapters.hosting import attempt, double, last_point, restart
from exactlp.adapters.optlang_terms import LinearTerms, difference
from exactlp.builder import Builder
from exactlp.errors import InputError
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Monitor
from exactlp.numerals import parse_number
from exactlp.problem import Problem
from exactlp.result import Result

__all__ = ["Configuration", "Constraint", "Model", "Objective", "Variable"]


class Variable(interface.Variable):  # type: ignore[misc]
    """A continuous, integer or binary variable."""

    def _get_primal(self) -> float | None:
        return _value(self, "x")

    @property
    def dual(self) -> float | None:
        """The reduced cost."""
        return _dual(self, "reduced_costs")

    def to_json(self) -> dict[str, Any]:
        """In floats: fractions are rounded."""
        return saving.variable_json(self)


class Constraint(LinearTerms, interface.Constraint):  # type: ignore[misc]
    """A linear constraint. A constant in its expression moves to the sides, exactly."""

    _INDICATOR_CONSTRAINT_SUPPORT = False
    _lb: Any
    _ub: Any

    @property
    def primal(self) -> float | None:
        """The activity."""
        return _value(self, "activities")

    @property
    def dual(self) -> float | None:
        """The shadow price."""
        return _dual(self, "y")

    def to_json(self) -> dict[str, Any]:
        """In floats: fractions are rounded."""
        return saving.constraint_json(self)

    def _terms_changed(self) -> None:
        if self.constant:
            self._lb, self._ub = (difference(side, self.constant) for side in (self.lb, self.ub))
            self.constant = 0


class Objective(LinearTerms, interface.Objective):  # type: ignore[misc]
    """A linear objective."""

    def __init__(
        self, expression: Any, value: Any = None, direction: str = "max", *args: Any, **kwargs: Any
    ) -> None:
        super().__init__(expression, value, direction, *args, **kwargs)
        self.direction = direction  # only optlang's setter refuses an unknown one

    @property
    def value(self) -> float | None:
        """The optimum, rounded so that it can be attained: a constraint may then demand it."""
        result = None if self.problem is None else self.problem.result
        if result is None or result.objective is None:
            return None
        value, sign = double(result.objective), 1 if result.certificate.problem.maximize else -1
        while abs(value) < inf and any(
            sign * (reading - result.objective) > 0
            for reading in (mpq(value), parse_number(repr(value)))
        ):
            value = nextafter(value, -sign * inf)
        return value

    def to_json(self) -> dict[str, Any]:
        """In floats: fractions are rounded."""
        return saving.objective_json(self)


class Configuration(interface.MathematicalProgrammingConfiguration):  # type: ignore[misc]
    """`timeout` is in seconds, `floats` is `"decimal"` or `"binary"`, and `loosen` as in `solve`.

    `verbosity`, `presolve` and `tolerances` have no effect on a solve. COBRApy reads the
    tolerances back as its own cut-offs.
    """

    # Slots, because optlang copies between solvers whatever is a data descriptor of the class.
    __slots__ = ("floats", "loosen", "presolve", "timeout", "verbosity")

    def __init__(
        self,
        problem: "Model | None" = None,
        *,
        verbosity: int = 0,
        timeout: float | None = None,
        presolve: bool | str = False,
        floats: Floats = "decimal",
        loosen: object = None,
        tolerances: Mapping[str, float] | None = None,
        **_: object,
    ) -> None:
        super().__init__(problem)
        for name, value in (tolerances or {}).items():
            with suppress(AttributeError):  # another solver's own kind
                setattr(self.tolerances, name, value)
        self.verbosity, self.timeout, self.presolve = verbosity, timeout, presolve
        self.floats, self.loosen = floats, loosen

    def _tolerance_functions(self) -> dict[str, Any]:
        kept = dict.fromkeys(("feasibility", "optimality", "integrality"), 1e-7)
        return {name: (partial(kept.get, name), partial(kept.__setitem__, name)) for name in kept}

    def __getstate__(self) -> dict[str, Any]:
        state = {name: getattr(self, name) for name in self.__slots__}
        return {**state, "tolerances": self.tolerances.to_dict()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Configuration.__init__(self, **state)


class Model(interface.Model):  # type: ignore[misc]
    """Gives optlang floats, and keeps the exact `result` of the last `optimize`."""

    result: Result | None = None
    _solved_as: dict[Variable | Constraint, str]  # the names in `result`; they may change since

    @classmethod
    def clone(cls, model: Any, use_json: bool = True, use_lp: bool = False) -> "Model":
        """A copy of a model of any interface. That of one of ours keeps its fractions."""
        twin = cls()
        saving.restore(twin, saving.state_of(model))
        twin.configuration = Configuration.clone(model.configuration, problem=twin)
        return twin

    def optimize(self) -> str:
        """Solve from the last result's basis or point, and give the status."""
        last, self.result, self._status = self.result, None, None
        problem, limit = self._problem(), self.configuration.timeout
        self._solved_as = {owner: owner.name for owner in (*self.variables, *self.constraints)}
        basis, start = restart(problem, last), last_point(problem, last)
        monitor, loosen = Monitor(limit), self.configuration.loosen
        self.result, stop, _ = attempt(problem, monitor, basis=basis, start=start, loosen=loosen)
        # With no gap only a limit leaves a search `bounded`. optlang has our other three words.
        status: str = interface.TIME_LIMIT if stop or not self.result else self.result.status
        self._status = status
        return status

    def __getstate__(self) -> dict[str, Any]:
        return {**saving.state_of(self), "configuration": self.configuration}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Model.__init__(self)
        saving.restore(self, state)
        self.configuration = Configuration.clone(state["configuration"], problem=self)

    def _initialize_model_from_problem(self, problem: object) -> None:
        raise TypeError("problem: this interface wraps no solver's own object; use Model.clone")

    def _problem(self) -> Problem:
        empty = Problem((), (), name=str(self.name or ""))
        builder = Builder(Inputs(self.configuration.floats), empty)
        objective, index = self.objective, {}
        self._adopt([*self.constraints, objective])
        builder.set_objective(maximize=objective.direction == "max", constant=objective.constant)
        for v in self.variables:
            index[v] = builder.add_column(v.name, v.lb, v.ub, objective.terms.get(v, 0))
            if v.type == "binary":
                builder.set_binary(index[v])
            elif v.type == "integer":
                builder.set_integer(index[v], True)
        for row in self.constraints:
            builder.add_row(row.name, row.lb, row.ub, ((index[v], a) for v, a in row.terms.items()))
        return builder.problem()

    def _adopt(self, owners: Iterable[LinearTerms]) -> None:
        """Add the variables that these mention and the model lacks."""
        missing = {v: None for owner in owners for v in owner.terms if v not in self._variables}
        for variable in missing:
            if not isinstance(variable, Variable):
                raise InputError(f"{variable.name} is not a Variable of {__name__}")
        self._add_variables(sorted(missing, key=lambda variable: variable.name))

    def _add_constraints(self, constraints: list[Constraint], sloppy: bool = False) -> None:
        self._adopt(constraints)
        super()._add_constraints(constraints, sloppy=True)

    def _remove_variables(self, variables: list[Variable]) -> None:
        super()._remove_variables(variables)
        gone = set(variables)
        for row in self._constraints:
            if shared := gone.intersection(row.terms):
                row.set_linear_coefficients(dict.fromkeys(shared, 0))


def _value(owner: Variable | Constraint, vector: str) -> float | None:
    """None before a solve, and NaN if the last one gave no point or did not know the owner."""
    model = owner.problem
    if model is None or model.status is None:
        return None
    if model.result is None or model.result.objective is None or owner not in model._solved_as:
        return nan
    return double(getattr(model.result, vector)[model._solved_as[owner]])


def _dual(owner: Variable | Constraint, vector: str) -> float | None:
    result = None if owner.problem is None else owner.problem.result
    if result is not None and result.nodes is not None:
        raise ValueError("an integer program has no dual values")  # as in optlang's own interfaces
    return _value(owner, vector)
