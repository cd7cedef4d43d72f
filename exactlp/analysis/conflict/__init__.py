"""An irreducible infeasible subsystem (IIS): sides that conflict, none of which can be spared."""

from exactlp.analysis.conflict import linear
from exactlp.analysis.conflict.report import Conflict, Point
from exactlp.analysis.solving import minimising
from exactlp.errors import FragileWarning, warn
from exactlp.hosts.models import problem_of
from exactlp.monitor import Monitor
from exactlp.problem import Problem, has_integers
from exactlp.rounded.noticing import fragility_of

__all__ = ["Conflict", "find", "iis"]

_Point = Point  # pickles name it


def iis(problem: object, *, time_limit: float | None = None) -> Conflict | None:
    """An irreducible set of conflicting rows and bounds, or `None` if the problem is feasible.

    `problem` may also be a `Model`, a path, or a model of PuLP, Pyomo, CVXPY, PySCIPOpt or highspy.

    Once an integer program is proved infeasible, the time limit no longer raises. The members that
    were not yet shown to be needed are then kept, and listed in the conflict's `unsettled`.
    """
    conflict = find(problem_of(problem, "problem", "decimal", costs=False), Monitor(time_limit))
    if conflict is not None and conflict.fragility is not None and conflict.fragility.rounded:
        warn(str(conflict.fragility), FragileWarning)
    return conflict


def find(problem: Problem, monitor: Monitor) -> Conflict | None:
    problem = minimising(problem, {})
    if not has_integers(problem):
        conflict = linear.find(problem, monitor)
        if conflict is not None:
            conflict.fragility = fragility_of(conflict.certificate, monitor)
        return conflict

    from exactlp.analysis.conflict import integer

    return integer.find(problem, monitor)
