"""An optlang interface, which COBRApy accepts: `model.solver = exactlp.adapters.optlang`.

optlang requires the five classes of an interface to be defined in one module. Their methods are
those of `optlang.interface`, and are documented there.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property, partial
from typing import Any

from optlang import interface  # type: ignore[import-untyped]

from exactlp.adapters import optlang_floats as handed
from exactlp.adapters import optlang_saving as saving
from exactlp.adapters.hosting import History, last_point
from exactlp.adapters.optlang_mirror import Mirror
from exactlp.adapters.optlang_terms import LinearTerms, difference
from exactlp.adapters.recall import Held, Recall
from exactlp.errors import InputError
from exactlp.inputs import Floats
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.result import Result

__all__ = ["Configuration", "Constraint", "Model", "Objective", "Variable"]


class _Watched:
    """Tells the model of each change, by whichever of optlang's setters it comes."""

    __slots__ = ()

    def __setattr__(self, field: str, value: object) -> None:
        if field in ("_lb", "_ub", "_type", "_name") and (model := self._model()):
            model._touch(self)
            if field == "_name":
                model._note(self, vars(self).get(field))
                model._mirror = None
        super().__setattr__(field, value)

    def _model(self) -> Any:
        model = getattr(self, "problem", None)
        return model if isinstance(model, Model) else None


class Variable(_Watched, interface.Variable):  # type: ignore[misc]
    """A continuous, integer or binary variable."""

    def _get_primal(self) -> float | None:
        return handed.value_of(self, "x", "column")

    @property
    def dual(self) -> float | None:
        """The reduced cost."""
        return handed.dual_of(self, "reduced_costs")

    def to_json(self) -> dict[str, Any]:
        """In floats: fractions are rounded."""
        return saving.variable_json(self)


class Constraint(_Watched, LinearTerms, interface.Constraint):  # type: ignore[misc]
    """A linear constraint. A constant in its expression moves to the sides, exactly."""

    _INDICATOR_CONSTRAINT_SUPPORT = False
    _lb: Any
    _ub: Any

    @property
    def primal(self) -> float | None:
        """The activity."""
        return handed.value_of(self, "activities", "row")

    @property
    def dual(self) -> float | None:
        """The shadow price."""
        return handed.dual_of(self, "y")

    def to_json(self) -> dict[str, Any]:
        """In floats: fractions are rounded."""
        return saving.constraint_json(self)

    def _terms_changed(self) -> None:
        if self.constant:
            self._lb, self._ub = (difference(side, self.constant) for side in (self.lb, self.ub))
            self.constant = 0
        if model := self._model():
            model._touch(self)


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
        return None if self.problem is None else handed.optimum_of(self.problem)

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
    _mirror: Mirror | None = None
    # About `result`: the names that are no longer their owners', and its objective as handed out.
    _solved_as: dict[Variable | Constraint, str | None]
    _objective_names: list[str]
    _optimum: float | None

    @classmethod
    def clone(cls, model: Any, use_json: bool = True, use_lp: bool = False) -> "Model":
        """A copy of a model of any interface. That of one of ours keeps its fractions."""
        twin = cls()
        saving.restore(twin, saving.state_of(model))
        twin.configuration = Configuration.clone(model.configuration, problem=twin)
        if isinstance(model, Model):
            twin._history = History(Recall(model._held()))
        return twin

    def optimize(self) -> str:
        """Solve from the last result's basis or point, and give the status."""
        last, self.result, self._status = self.result, None, None
        problem, limit = self._problem(), self.configuration.timeout
        options = {"start": last_point(problem, last), "loosen": self.configuration.loosen}
        self._solved_as, self._optimum = {}, None
        self._objective_names = [variable.name for variable in self.objective.terms]
        self.result, stop, _ = self._history.solve(problem, Monitor(limit), last, **options)
        # With no gap only a limit leaves a search `bounded`. optlang has our other three words.
        status: str = interface.TIME_LIMIT if stop or not self.result else self.result.status
        self._status = status
        return status

    def __getstate__(self) -> dict[str, Any]:
        return {**saving.state_of(self), "configuration": self.configuration, "held": self._held()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Model.__init__(self)
        saving.restore(self, state)
        self.configuration = Configuration.clone(state["configuration"], problem=self)
        self._history = History(Recall(state.get("held")))

    def _initialize_model_from_problem(self, problem: object) -> None:
        raise TypeError("problem: this interface wraps no solver's own object; use Model.clone")

    @cached_property
    def _history(self) -> History:
        return History()

    def _held(self) -> Held:
        """What the floats in the bounds and sides mean, for a copy to go on with."""
        builder = self._history.builder(self.configuration.floats)
        for variable in self.variables:
            builder.meant(("column", variable.name), (variable.lb, variable.ub))
        for row in self.constraints:
            builder.meant(("row", row.name), (row.lb, row.ub), (v.name for v in row.terms))
        return dict(builder.recall.held)

    def _problem(self) -> Problem:
        self.update()
        mirror, floats = self._mirror, self.configuration.floats
        if mirror is None or mirror.builder.inputs.floats != floats:
            mirror = self._mirror = Mirror(self._history.builder(floats))
            mirror.touched = dict.fromkeys((*self._variables, *self._constraints))
        rows = _among(mirror.touched, Constraint, self._constraints)
        self._adopt([*rows, self.objective])
        variables = _among(mirror.touched, Variable, self._variables)
        mirror.builder.head = mirror.builder.head._replace(name=str(self.name or ""))
        self._mirror = None  # should the reading fail halfway, the next starts afresh
        problem = mirror.problem(variables, rows, self.objective)
        self._mirror = mirror
        return problem

    def _touch(self, owner: "Variable | Constraint") -> None:
        if self._mirror is not None:
            self._mirror.touched[owner] = None

    def _note(self, owner: "Variable | Constraint", name: str | None) -> None:
        """Keep an owner's name in `result`, or that it has none, as the model moves on."""
        if self.result is not None:
            self._solved_as.setdefault(owner, name)

    def _adopt(self, owners: Iterable[LinearTerms]) -> None:
        """Add the variables that these mention and the model lacks."""
        missing = {v: None for owner in owners for v in owner.terms if v not in self._variables}
        for variable in missing:
            if not isinstance(variable, Variable):
                raise InputError(f"{variable.name} is not a Variable of {__name__}")
        self._add_variables(sorted(missing, key=lambda variable: variable.name))

    def _add_variables(self, variables: list[Variable]) -> None:
        super()._add_variables(variables)
        for variable in variables:
            self._note(variable, None)
            self._touch(variable)

    def _add_constraints(self, constraints: list[Constraint], sloppy: bool = False) -> None:
        self._adopt(constraints)
        super()._add_constraints(constraints, sloppy=True)
        for row in constraints:
            self._note(row, None)
            self._touch(row)

    def _remove_variables(self, variables: list[Variable]) -> None:
        super()._remove_variables(variables)
        gone = set(variables)
        for row in self._constraints:
            if shared := gone.intersection(row.terms):
                row.set_linear_coefficients(dict.fromkeys(shared, 0))
        for variable in variables:
            self._note(variable, variable.name)
        if self._mirror is not None:
            self._mirror.remove_variables({variable.name for variable in variables})

    def _remove_constraints(self, constraints: list[Constraint]) -> None:
        mirror, self._mirror = self._mirror, None  # optlang may stop halfway, at an unknown one
        super()._remove_constraints(constraints)
        for row in constraints:
            self._note(row, row.name)
        if mirror is not None:
            mirror.remove_constraints({row.name for row in constraints})
        self._mirror = mirror


def _among(owners: Iterable[Any], kind: type[Any], container: Any) -> list[Any]:
    return [a for a in owners if isinstance(a, kind) and container.get(a.name) is a]
