"""A linear or integer program that is built up, solved, changed and solved again."""

from collections.abc import Callable, Container, Hashable, Iterable, Iterator, Mapping
from functools import cached_property, partial
from itertools import count, islice
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, TypeVar, overload

from exactlp import solver
from exactlp.arguments import in_rationals
from exactlp.basis import AT_LOWER, BASIC, Basis
from exactlp.builder import Builder
from exactlp.converted import Numbers, in_numbers
from exactlp.errors import InputError, Interrupted, TimeLimitError
from exactlp.inputs import Floats, Inputs
from exactlp.modelling.expression import ZERO, Expression, Number, Operand, Relation
from exactlp.modelling.handles import Constraint, Variable, require_flag
from exactlp.modelling.relations import Relations
from exactlp.monitor import Monitor, Progress, reporting
from exactlp.options import GUESSES, RULES
from exactlp.parts import require_new
from exactlp.problem import Problem, has_integers
from exactlp.proof import Values
from exactlp.result import Result
from exactlp.warm import Warm

if TYPE_CHECKING:
    from exactlp.modelling.arrays import Array
    from exactlp.modelling.grid import ConstraintArray

Key = TypeVar("Key", bound=Hashable)


class Model:
    """A linear or integer program that can change. Each solve goes on from the last.

    A float means its shortest decimal, or with `floats="binary"` its binary value.
    """

    _point: Values | None = None  # the last search's best; models in older pickles have none

    def __init__(self, name: str = "", *, floats: Floats = "decimal") -> None:
        if not isinstance(name, str):
            raise TypeError("name: expected text; to start from a problem, use Model.from_problem")
        self._basis: Basis | None = None
        self._adopt(Problem((), (), name=name), floats)

    @classmethod
    def from_problem(cls, problem: Problem, *, floats: Floats = "decimal") -> "Model":
        """A model that starts as a copy of `problem`, such as `read` gives."""
        model = cls()
        model._adopt(in_rationals(problem, floats), floats)
        return model

    def to_problem(self) -> Problem:
        """The model as it now stands. Later changes do not reach the problem."""
        return self._builder.problem()

    @property
    def columns(self) -> Mapping[str, Variable]:
        """The variables by name."""
        return MappingProxyType(self._variables)

    @property
    def rows(self) -> Mapping[str, Constraint]:
        """The constraints by name."""
        return MappingProxyType(self._constraints)

    def variable(
        self,
        name: str,
        lower: Number | None = 0,
        upper: Number | None = None,
        *,
        cost: Number = 0,
        integer: bool = False,
        binary: bool = False,
    ) -> Variable:
        """Add a variable, nonnegative unless `lower` says otherwise. `None` is no bound.

        An `integer` variable takes whole values only, and a `binary` one only 0 and 1.
        """
        require_flag(integer, "integer")
        require_flag(binary, "binary")
        index = self._builder.add_column(name, lower, upper, cost)
        if binary:
            self._builder.set_binary(index)
        elif integer:
            self._builder.set_integer(index, True)
        variable = self._variables[name] = Variable(self._builder, index)
        return variable

    def variables(
        self,
        name: str,
        keys: Iterable[Key],
        lower: Number | None = 0,
        upper: Number | None = None,
        *,
        integer: bool = False,
        binary: bool = False,
    ) -> dict[Key, Variable]:
        """Add a variable for each key, named `name(key)`, or `name(a,b)` for a tuple."""
        named: dict[str, Key] = {}
        for key in keys:  # all the names first, so that a clash adds no variable
            full = _subscripted(name, key)
            if full in named or full in self._variables:
                raise InputError(f"there is already a variable named {full!r}")
            named[full] = key
        return {
            key: self.variable(full, lower, upper, integer=integer, binary=binary)
            for full, key in named.items()
        }

    def array(
        self,
        name: str,
        shape: int | tuple[int, ...],
        lower: Any = 0,
        upper: Any = None,
        *,
        cost: Any = 0,
        integer: Any = False,
        binary: Any = False,
    ) -> "Array":
        """Add an array of variables, named `name(0)` or `name(0,0)` and so on. This needs NumPy.

        The other arguments are those of `variable`, each one value for all or an array of them.
        """
        from exactlp.modelling import operands
        from exactlp.modelling.arrays import Array

        shape, inputs = operands.as_shape(shape, name), self._builder.inputs
        names = _new_names(name, operands.indices(shape), self._variables, "variable")
        given = {"lower": lower, "upper": upper, "cost": cost, "integer": integer, "binary": binary}
        settings = [operands.spread(value, shape, f"{name}: {key}") for key, value in given.items()]
        columns = []
        for full, low, high, price, whole, yes_or_no in zip(names, *settings, strict=True):
            require_flag(whole, f"{full}: integer")
            require_flag(yes_or_no, f"{full}: binary")
            sides = inputs.sides(low, high, f"the bounds of {full}")
            exact = inputs.number(price, f"the cost of {full}")
            columns.append((full, sides, exact, whole, yes_or_no))
        variables = [  # only now, so that bad input adds none
            self.variable(full, *sides, cost=exact, integer=whole, binary=yes_or_no)
            for full, sides, exact, whole, yes_or_no in columns
        ]
        return Array(operands.shaped(variables, shape), Expression(self._builder, [], ZERO))

    @overload
    def add(self, relation: Relation | bool, name: str | None = None) -> Constraint: ...

    @overload
    def add(self, relation: Relations, name: str | None = None) -> "ConstraintArray": ...

    def add(
        self, relation: Relation | Relations | bool, name: str | None = None
    ) -> "Constraint | ConstraintArray":
        """Add a constraint such as `x + y <= 4`, or an array of them such as `A @ x <= b`.

        Those of an array are named `name(0)` and so on. An error leaves the model as it was.
        `bool` is there for type checkers, to which `sum()` may be 0. A real one is refused.
        """
        if isinstance(relation, Relations):
            return self._add_array(relation, name)
        if not isinstance(relation, Relation):
            cause = ", so neither side had a variable" if isinstance(relation, bool) else ""
            raise TypeError(f"expected a constraint such as x <= 1, not {relation!r}{cause}")
        if relation.builder is not self._builder:
            raise InputError(f"the constraint {relation} is about the variables of another model")
        if name is None:
            name = next(self._default_names())
        entries = relation.coefficients.items()
        index = self._builder.add_row(name, relation.lower, relation.upper, entries)
        constraint = self._constraints[name] = Constraint(self._builder, index)
        return constraint

    def minimize(self, objective: Operand) -> None:
        """Minimise this, in place of the objective and all the costs so far."""
        self._set_objective(objective, maximize=False)

    def maximize(self, objective: Operand) -> None:
        """Maximise this, in place of the objective and all the costs so far."""
        self._set_objective(objective, maximize=True)

    def solve(
        self,
        *,
        basis: Basis | None = None,
        guess: str = GUESSES[0],
        rule: str = RULES[0],
        time_limit: float | None = None,
        progress: Callable[[Progress], object] | None = None,
        gap: object = 0,
        start: Values | None = None,
        loosen: object = None,
        numbers: Numbers = "mpq",
    ) -> Result:
        """Solve the model as `exactlp.solve` does, by default from where the last solve ended.

        The keys of `start` are variables or their names.
        """
        problem, monitor = self.to_problem(), Monitor(time_limit, reporting(progress))
        if basis is None and self._basis is not None:
            # A new column rests at a bound and a new row is basic, so the basis stays nonsingular.
            basis = Basis(
                self._basis.columns.ljust(len(problem.columns), bytes([AT_LOWER])),
                self._basis.rows.ljust(len(problem.rows), bytes([BASIC])),
            )
        if isinstance(start, Mapping):
            start = {getattr(key, "name", key): value for key, value in start.items()}
        options = {"basis": basis, "guess": guess, "rule": rule, "gap": gap, "loosen": loosen}
        options["start"] = self._point if start is None else start
        return in_numbers(numbers, partial(self._answer, problem, monitor, options))

    def __repr__(self) -> str:
        return repr(self.to_problem()).replace("Problem", "Model", 1)

    def __str__(self) -> str:
        return str(self.to_problem())

    def _repr_html_(self) -> str:
        return self.to_problem()._repr_html_()

    def __copy__(self) -> "Model":
        twin = self.from_problem(self.to_problem(), floats=self._builder.inputs.floats)
        twin._basis, twin._point = self._basis, self._point
        return twin

    @cached_property
    def _warm(self) -> Warm:
        return Warm()

    def _adopt(self, problem: Problem, floats: Floats) -> None:
        builder = self._builder = Builder(Inputs(floats), problem)
        self._variables = {name: Variable(builder, j) for name, j in builder.column_at.items()}
        self._constraints = {name: Constraint(builder, i) for name, i in builder.row_at.items()}

    def _add_array(self, relations: Relations, name: str | None) -> "ConstraintArray":
        from exactlp.modelling import operands
        from exactlp.modelling.grid import ConstraintArray

        if relations.builder is not self._builder:
            raise InputError("these constraints are about the variables of another model")
        items = relations.items
        if name is None:
            names = list(islice(self._default_names(), items.size))
        else:
            names = _new_names(name, operands.indices(items.shape), self._constraints, "constraint")
        rows = [self.add(each, full) for each, full in zip(items.flat, names, strict=True)]
        return ConstraintArray(operands.shaped(rows, items.shape), self._builder)

    def _default_names(self) -> Iterator[str]:
        names = (f"c{number}" for number in count(len(self._constraints) + 1))
        return (name for name in names if name not in self._constraints)

    def _answer(self, problem: Problem, monitor: Monitor, options: dict[str, Any]) -> Result:
        try:
            result = solver.answer(problem, monitor, warm=self._warm, **options)
        except (TimeLimitError, Interrupted) as stop:
            if stop.result is not None:
                self._remember(stop.result)
            raise
        self._remember(result)
        return result

    def _remember(self, result: Result) -> None:
        if not has_integers(result.certificate.problem):
            self._basis = result.basis
        elif result.x is not None:
            self._point = dict(result.x)

    def _set_objective(self, objective: Operand, *, maximize: bool) -> None:
        builder = self._builder
        if getattr(objective, "ndim", 0):
            raise InputError("the objective is an array; for one value write c @ x or x.sum()")
        if not isinstance(objective, Expression):
            objective = Expression(builder, [], builder.inputs.number(objective, "the objective"))
        if objective._builder is not builder:
            raise InputError("the objective is about the variables of another model")
        costs = objective._coefficients()
        for j, column in enumerate(builder.columns):
            if column.cost or j in costs:
                builder.set_cost(j, costs.get(j, ZERO))
        builder.set_objective(maximize=maximize, constant=objective._constant)


def _new_names(name: str, keys: Iterable[object], taken: Container[str], kind: str) -> list[str]:
    require_new(name, (), kind)
    names = [_subscripted(name, key) for key in keys]
    for full in names:
        require_new(full, taken, kind)
    return names


def _subscripted(name: str, key: object) -> str:
    """Round brackets, since the LP format allows no square ones in a name."""
    return f"{name}({','.join(map(str, key)) if isinstance(key, tuple) else key})"
