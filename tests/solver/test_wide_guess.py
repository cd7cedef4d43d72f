"""The simplex method in 256 bits finds, with no repair, bases that hang on last digits."""

import sys

import pytest
from gmpy2 import mpq

import exactlp
from exactlp import pipeline
from exactlp.basis import Basis
from exactlp.certificate import certify
from exactlp.errors import TimeLimitError
from exactlp.exact.form import Form
from exactlp.exact.proofs import as_guessed
from exactlp.exact.vertex import Vertex
from exactlp.guess import wide
from exactlp.monitor import Monitor
from exactlp.proof import status_of
from exactlp.rounded.nearby import widened
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.families import classical, thin
from exactlp_fuzz.generators import draw

pytest.importorskip("exactlp.guess.wide.kernel", reason="the install had no C++ compiler")


def guessed(problem, monitor=None):
    return wide.guess(problem, Basis.slack(len(problem.rows), len(problem.columns)), monitor)


def proved_by_the_guess_alone(problem):
    guess = guessed(problem, monitor := Monitor())
    assert monitor.counts.keys() <= {"wide pivots"}
    vertex = Vertex.near(Form.of(problem), guess.basis, monitor)
    return certify(problem, as_guessed(problem, vertex, guess)).proof


def rounded(seed, size=8):
    return draw(Dice.seeded(seed), size, ["rounded"], transform=False).problem


def test_lps_that_came_through_doubles():
    statuses = {status_of(proved_by_the_guess_alone(rounded(seed))) for seed in range(300)}
    assert statuses == {"optimal", "infeasible", "unbounded"}


@pytest.mark.parametrize(
    "instance",
    [classical.hilbert(20), thin.near_tie(5, 45, seed=1), thin.thin_infeasible(6, 25, seed=1)],
    ids=lambda instance: instance.problem.name,
)
def test_lps_that_need_far_more_bits_than_a_double_has(instance):
    assert status_of(proved_by_the_guess_alone(instance.problem)) == instance.status


@pytest.mark.parametrize("digits", [17, 30, 50])
def test_it_tells_costs_apart_that_differ_so_late(digits):
    for sign in 1, -1:
        model = exactlp.Model()
        x, y = model.variable("x", 0), model.variable("y", 0)
        model.add(3 * x + 7 * y >= 1)
        model.minimize(3 * x / 11 + (mpq(7, 11) + mpq(sign, 10**digits)) * y)
        point = proved_by_the_guess_alone(model.to_problem()).x
        assert [bool(value) for value in point.numerators] == [sign > 0, sign < 0]


def test_refinement_from_its_residuals_spares_it_pivots(monkeypatch):
    def solve_all():
        monitor = Monitor()
        problems = [widened(rounded(seed, 30), mpq(1, 10**13)) for seed in range(12)]
        results = [pipeline.run(problem, monitor) for problem in problems]
        return [(r.status, r.objective) for r in results], monitor.counts["wide pivots"]

    answers, alone = solve_all()
    monkeypatch.setattr(wide, "REFINED_ROWS", 0)
    same, helped = solve_all()
    assert same == answers and helped < alone / 2


def test_it_stops_at_the_time_limit():
    with pytest.raises(TimeLimitError):
        guessed(rounded(1), Monitor(0))


def test_a_solve_takes_it_before_refinement_and_can_do_without_it(monkeypatch):
    def solve_all():
        monitor = Monitor()
        results = [pipeline.run(rounded(seed), monitor) for seed in range(40)]
        return [(result.status, result.objective) for result in results], monitor.counts

    answers, counts = solve_all()
    assert counts["wide pivots"] > 0 == counts["refinements"] == counts["precise pivots"]
    monkeypatch.delattr(wide, "kernel")
    monkeypatch.setitem(sys.modules, "exactlp.guess.wide.kernel", None)
    same, counts = solve_all()
    assert (same, counts["wide pivots"]) == (answers, 0)
