"""What a solve is given, looked over before any kernel trusts it."""

from collections.abc import Collection
from typing import TYPE_CHECKING, Any, Protocol, runtime_checkable

from gmpy2 import mpq

from exactlp.basis import AT_ZERO, Basis
from exactlp.errors import InputError
from exactlp.numerals import quote
from exactlp.options import GUESSES, RULES
from exactlp.problem import REQUIRED, Problem, has_integers
from exactlp.scrutiny import exact_fields, kind_of

if TYPE_CHECKING:
    from exactlp.inputs import Floats


@runtime_checkable
class Modelled(Protocol):
    """A `Model`, as the layers below it know it."""

    def to_problem(self) -> Problem: ...

    @property
    def solve(self) -> Any: ...


def in_rationals(problem: Problem | Modelled, floats: "Floats" = "decimal") -> Problem:
    """The problem itself if it is as `read` makes them, and otherwise an exact copy that is.

    Every public function that takes a problem starts here, since a caller may have built it by
    hand: with other kinds of number, zero entries, one name twice, or an entry in no row.
    """
    if not isinstance(problem, Problem):
        if not isinstance(problem, Modelled):
            raise TypeError(
                f"problem: expected a Problem, as `read` gives, or a Model, not {kind_of(problem)}"
            )
        problem = problem.to_problem()
    fields = exact_fields(problem, floats)
    return problem if fields is problem else Problem(*fields)


def validate(problem: Problem, basis: Basis | None, guess: str, rule: str) -> None:
    require_choice("guess", guess, GUESSES)
    require_choice("rule", rule, RULES)
    if basis is not None:
        _validate_basis(problem, basis)


def require_choice(name: str, choice: object, choices: Collection[str]) -> None:
    if not isinstance(choice, str) or choice not in choices:
        raise InputError(f"{name}: {choice!r} is not one of {', '.join(choices)}")


def require_entries_in_rows(problem: Problem) -> None:
    """The last look before the kernels, which index without bounds checks."""
    rows = frozenset(range(len(problem.rows)))
    for column in problem.columns:
        if not rows.issuperset(column.entries):
            stray = next(i for i in column.entries if i not in rows)
            raise InputError(f"problem: column {column.name} has an entry in no row: {stray!r}")


def require_linear(problem: Problem, task: str) -> None:
    """Refuse an integer program, for a task that has a meaning only for an LP."""
    if has_integers(problem):
        name = next(column.name for column in problem.columns if column.integer == REQUIRED)
        raise InputError(
            f"column {quote(name)} is integer, and {task} is for linear programs; "
            "--relax (in Python, read with relax=True) takes the relaxation"
        )


def as_gap(gap: object) -> mpq:
    if type(gap) is int and not gap:
        return mpq(0)

    from exactlp.inputs import Inputs

    if (value := Inputs().number(gap, "gap")) < 0:
        raise InputError(f"gap: expected 0 or more, not {gap}")
    return value


def as_loosening(loosen: object) -> mpq | None:
    """None for no loosening, which 0 asks for too."""
    if loosen is None:
        return None

    from exactlp.inputs import Inputs

    if isinstance(loosen, bool) or not 0 <= (value := Inputs().number(loosen, "loosen")) < 1:
        raise InputError(f"loosen: expected a small number such as 1e-10, below 1, not {loosen}")
    return value or None


def _validate_basis(problem: Problem, basis: Basis) -> None:
    if not isinstance(basis, Basis) or not all(isinstance(part, bytes) for part in basis):
        raise TypeError("basis: expected a Basis, as a result gives, whose two parts are bytes")
    if (len(basis.rows), len(basis.columns)) != (len(problem.rows), len(problem.columns)):
        raise InputError(
            f"basis: it has {len(basis.rows)} rows and {len(basis.columns)} columns, but the "
            f"problem has {len(problem.rows)} and {len(problem.columns)}"
        )
    if strays := (basis.columns + basis.rows).translate(None, bytes(range(AT_ZERO + 1))):
        raise InputError(f"basis: {max(strays)} is not a status")
