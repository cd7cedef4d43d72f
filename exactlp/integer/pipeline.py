"""Anything may search; only the checker decides.

start ─► search ─► every case closed ─────────────► check ─► answer and certificate
           └─ a limit ─► close the rest at a bound ──┘
"""

from collections.abc import Sequence
from contextlib import closing, suppress
from typing import Protocol

from gmpy2 import mpq, mpz

from exactlp.basis import Basis
from exactlp.certificate import Certificate
from exactlp.errors import Interrupted, TimeLimitError
from exactlp.exact.form import Form
from exactlp.integer.proving.incumbent import UnboundedRelaxation
from exactlp.integer.proving.task import Options, Task
from exactlp.integer.tree.proved import BranchAndCut
from exactlp.integer.tree.prover import OutOfReach
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.proof import TreeProof, Vector
from exactlp.result import Result

__all__ = ["Options", "prove"]


class Search(Protocol):
    def run(self) -> None:
        """Close every case, or raise."""

    def wind_up(self) -> bool:
        """After `run` has raised, close the open cases at some bound. Return whether it could."""


def prove(problem: Problem, monitor: Monitor, options: Options) -> Result:
    """At a limit or Ctrl-C, the exception carries what could be proved by then."""
    with monitor.stopping_at_polls():
        try:
            certificate = _search(Task(problem, monitor, options))
        except UnboundedRelaxation as found:
            certificate = _unbounded_if_feasible(problem, monitor, options, found.ray)
    result = _result(certificate, monitor)
    monitor.proved(result.status)
    return result


def _search(task: Task) -> Certificate:
    search: Search = BranchAndCut(task)
    with closing(task.log.audit):
        try:
            _try_starts(task)
            try:
                if task.options.guess in ("precise", "none") or Form.of(task.problem).crossed():
                    raise OutOfReach
                search.run()
            except OutOfReach:
                from exactlp.integer.rational.search import RationalSearch

                search = RationalSearch(task)
                with task.monitor.stage("search"):
                    search.run()
        except (TimeLimitError, Interrupted) as stop:
            result = stop.result = _salvage(task, search)
            if result is None or result.status == "bounded":
                raise
            return result.certificate
        return task.conclusion()


def _try_starts(task: Task) -> None:
    if task.options.start is not None:
        from exactlp.formats.certificate_reader import given
        from exactlp.inputs import Inputs

        values = given(task.options.start, task.problem.columns, "start", Inputs("binary"))
        _try_rounded(task, values.numerators)
    if task.options.guess == "highs":
        from exactlp.integer.heuristics.highs import Highs

        highs = Highs()
        with task.monitor.stage("heuristics"):
            try:
                highs.search(task.problem, task.monitor)
            except (TimeLimitError, Interrupted):
                task.monitor.resume()
                raise
            finally:
                if point := highs.point():
                    _try_rounded(task, point)


def _try_rounded(task: Task, point: Sequence[mpq | mpz | float]) -> None:
    whole = {j: round(mpq(point[j])) for j in task.incumbent.integers}
    task.offer({j: value for j, value in whole.items() if value})


def _salvage(task: Task, search: Search) -> Result | None:
    monitor, best = task.monitor, task.incumbent
    monitor.resume()
    with monitor.stage("bound"), suppress(UnboundedRelaxation, OutOfReach, OverflowError):
        if search.wind_up():
            return _result(task.conclusion(), monitor)
    if best.x is None:
        return None
    return _result(Certificate(task.problem, TreeProof("bounded", best.value, best.x)), monitor)


def _unbounded_if_feasible(
    problem: Problem, monitor: Monitor, options: Options, ray: Vector
) -> Certificate:
    """As the data are rational, the relaxation's ray serves from any feasible point."""
    columns = tuple(column._replace(cost=mpq(0)) for column in problem.columns)
    task = Task(problem._replace(columns=columns), monitor, options._replace(gap=mpq(0)))
    try:
        proof = _search(task).proof
    except (TimeLimitError, Interrupted) as stop:
        stop.result = None  # it would be about the problem without its costs
        raise
    assert isinstance(proof, TreeProof)
    with monitor.stage("check", polled=False):
        if proof.x is None:
            return Certificate(problem, proof)
        return Certificate(problem, TreeProof("unbounded", x=proof.x, ray=ray))


def _result(certificate: Certificate, monitor: Monitor) -> Result:
    problem = certificate.problem
    basis = Basis.slack(len(problem.rows), len(problem.columns))
    return Result(certificate, basis, monitor.counts["nodes"])
