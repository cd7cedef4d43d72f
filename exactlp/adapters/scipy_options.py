"""The `options` of SciPy's `linprog` and `milp`, and a solve that heeds them."""

import warnings
from collections.abc import Callable, Mapping
from numbers import Real
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.adapters.hosting import Outcome, attempt
from exactlp.basis import Basis
from exactlp.doubles import nearest_double
from exactlp.errors import InputError, TimeLimitError
from exactlp.inputs import Inputs
from exactlp.monitor import Monitor, Progress, reporting
from exactlp.problem import Problem

_OF_ANY_SOLVE = ("maxiter", "time_limit")
_OF_A_SEARCH = ("mip_rel_gap", "mip_max_nodes", "node_limit")
# SciPy's other options steer rounding, pivoting or printing, and so change no exact optimum.
_WITHOUT_EFFECT = {
    *("disp", "presolve", "tol", "autoscale", "rr", "rr_method"),
    *("bland", "pivot", "maxupdate", "mast"),
    *("alpha0", "beta", "sparse", "lstsq", "sym_pos", "cholesky", "pc", "ip", "permc_spec"),
    *("dual_feasibility_tolerance", "primal_feasibility_tolerance", "ipm_optimality_tolerance"),
    "simplex_dual_edge_weight_strategy",
}


class Options(NamedTuple):
    """Those that have an effect. `None` is no limit."""

    seconds: float | None
    pivots: float | None
    nodes: float | None
    gap: mpq

    @classmethod
    def read(cls, options: object, *, integer: bool) -> "Options":
        """The values of options that have no effect on this kind of problem are not looked at."""
        if not isinstance(options, Mapping):
            raise InputError(f"options: expected a dictionary, not {type(options).__name__}")
        known = {*_OF_ANY_SOLVE, *_OF_A_SEARCH, *_WITHOUT_EFFECT}
        if unknown := sorted(map(str, options.keys() - known)):
            warnings.warn(f"options: ignoring the unknown {', '.join(unknown)}", stacklevel=3)
        names = _OF_ANY_SOLVE + _OF_A_SEARCH if integer else _OF_ANY_SOLVE
        given = {name: options[name] for name in names if options.get(name) is not None}
        for name, value in given.items():
            if not (isinstance(value, Real) and nearest_double(value) >= 0):
                raise InputError(f"options: {name} must be a number, 0 or more, not {value!r}")
        gap = Inputs().number(given.pop("mip_rel_gap", 0), "options: mip_rel_gap")
        limit = {name: nearest_double(value) for name, value in given.items()}.get
        return cls(
            limit("time_limit"), limit("maxiter"), limit("node_limit", limit("mip_max_nodes")), gap
        )

    def solve(
        self,
        problem: Problem,
        basis: Basis | None,
        progress: Callable[[Progress], object] | None,
        loosen: object,
    ) -> Outcome:
        report, limits = reporting(progress), {"pivots": self.pivots, "nodes": self.nodes}

        def observe(monitor: Monitor) -> None:
            for unit, count in (("pivots", monitor.pivots), ("nodes", monitor.counts["nodes"])):
                if (most := limits.get(unit)) is not None and count > most:
                    limits.clear()  # a stopped search has yet to prove its bound
                    raise TimeLimitError(f"the limit of {most:.0f} {unit} was reached")
            if report is not None:
                report(monitor)

        monitor = Monitor(self.seconds, observe)
        return attempt(problem, monitor, basis=basis, gap=self.gap, loosen=loosen, has_message=True)
