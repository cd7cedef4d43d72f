"""Whatever goes wrong before the checker costs time, and nothing else."""

from math import prod
from random import Random

import pytest
from gmpy2 import mpq, mpz
from sparse_lps import capped, planted, repairs, watched

from exactlp import rungs
from exactlp.basis import BASIC, Basis, Guess
from exactlp.exact import simplex
from exactlp.exact.factor import prime
from exactlp.guess.guesser import Guesser
from exactlp.guess.precise import ladder
from exactlp.problem import Column
from exactlp.proof import Infeasible, Vector
from exactlp_check import Rejected
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.families import classical, packing, thin
from exactlp_fuzz.families.instance import from_matrix
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.generators.planted import optimal
from exactlp_fuzz.generators.transforms import rescaled


def cases():
    problem, optimum = planted(5, 14, 12)
    yield problem, "optimal", optimum
    yield capped(problem, optimum - 1), "infeasible", None
    yield (
        from_matrix("wedge", [-2, 1], [[1, -1], [2, 1]], [(None, 1), (6, None)]),
        "unbounded",
        None,
    )


@pytest.mark.parametrize("belief", ["optimal", "infeasible", "unbounded", "unknown"])
@pytest.mark.parametrize("rungs", [1, 2, 3])
def test_a_sabotaged_guess_still_ends_in_the_right_answer(monkeypatch, belief, rungs):
    """First the guess lies, then its refinement too, and then the guess in more bits as well."""
    random = Random(rungs)
    for problem, status, objective in cases():
        m, n = len(problem.rows), len(problem.columns)

        def nonsense(*_, m=m, n=n):
            statuses = bytes(random.choices([0, 0, 1, 2, 3], k=m + n))
            basis = Basis(statuses[:n], statuses[n:])
            return Guess(basis, belief, random.randrange(m + n), random.choice([-1, 1]))

        liars = [(Guesser, "guess"), (Guesser, "correct"), (ladder, "_guess")]
        for owner, name in liars[:rungs]:
            monkeypatch.setattr(owner, name, nonsense)
        result, counts = watched(problem)
        assert (result.status, result.objective) == (status, objective)
        assert repairs(counts) or status != "optimal"


def test_a_false_proof_from_the_last_rung_is_never_an_answer(monkeypatch):
    problem, _ = planted(5, 14, 12)
    lie = Infeasible(Vector([mpz(1)] * 14, mpz(1)))
    monkeypatch.setattr(simplex, "solve", lambda _, vertex, rule: (lie, vertex))
    with pytest.raises(Rejected):
        watched(problem, guess="none")


@pytest.mark.parametrize("unlucky", [1, 2, 6])
@pytest.mark.parametrize("guess", ["simplex", "none"])
def test_unlucky_primes(unlucky, guess):
    """The optimal basis has a determinant that each of the first primes divides."""
    determinant = prod(prime(rank) for rank in range(unlucky))
    matrix = [[determinant + 1, 1], [1, 1]]
    problem = from_matrix("unlucky", [1, 1], matrix, [(3, 3), (2, 2)])
    result, counts = watched(problem, guess)
    assert result.x == {"x0": mpq(1, determinant), "x1": 2 - mpq(1, determinant)}
    assert result.basis.columns == bytes([BASIC, BASIC])
    assert counts["failed primes"] >= unlucky


@pytest.mark.parametrize(
    "instance",
    [
        thin.near_tie(12, 60, seed=1),
        thin.thin_infeasible(25, 60, seed=1),
        thin.thin_unbounded(25, 60, seed=1),
    ],
    ids=lambda instance: instance.status,
)
def test_refinement_alone_settles_what_is_merely_too_fine_for_doubles(instance):
    result, counts = watched(instance.problem)
    assert result.status == instance.status
    assert instance.objective in (None, result.objective)
    assert repairs(counts) == {"refinements"}


@pytest.mark.parametrize("seed", range(8))
def test_near_ties_on_both_sides_do_not_undo_each_other(seed):
    """One round settles the ties of each side, and a third those that join them."""
    case = optimal(Dice.seeded(seed), 100, primal=50, dual=50, blur=mpq(1, 10**25))
    result, counts = watched(case.problem)
    assert result.objective == case.objective
    assert repairs(counts) <= {"refinements"}
    assert counts["refinements"] <= 3


@pytest.mark.parametrize("reach", [30, 400])
def test_doubles_suffice_where_only_the_units_are_extreme(reach):
    random = Random(reach)
    for problem, status, objective in cases():
        alone = Column("alone", mpq(0), mpq(1), mpq(2), {})  # a block with a unit of its own
        case = Case(problem._replace(columns=(*problem.columns, alone)))
        case = rescaled(case, lambda: mpq(10) ** random.randint(-reach, reach))
        result, counts = watched(case.problem)
        assert (result.status, result.objective) == (status, objective)
        assert repairs(counts) <= {"refinements"}


@pytest.mark.parametrize("leaping", [True, False])
@pytest.mark.parametrize(
    "instance",
    [
        classical.hilbert(22),
        classical.klee_minty(90),
        packing.wide_magnitudes(12, 400, seed=1),
        thin.thin_infeasible(10, 200, seed=2),
        thin.thin_unbounded(10, 200, seed=2),
    ],
    ids=lambda instance: instance.problem.name,
)
def test_more_bits_leave_nothing_for_exact_pivots(monkeypatch, instance, leaping):
    if not leaping:
        monkeypatch.setattr(ladder, "TABLEAU_BITS", 0)
    result, counts = watched(instance.problem, guess="precise")
    assert result.status == instance.status
    assert instance.objective in (None, result.objective)
    assert counts["leaps" if leaping else "precise pivots"] > 0
    assert counts["exact pivots"] == 0


@pytest.mark.parametrize("seed", range(6))
def test_the_simplex_in_more_bits_copes_with_degeneracy(monkeypatch, seed):
    monkeypatch.setattr(ladder, "TABLEAU_BITS", 0)
    problem, optimum = planted(seed, 50, 60)
    result, counts = watched(problem, guess="precise")
    assert (result.objective, repairs(counts)) == (optimum, {"precise pivots"})


def test_two_cores_write_the_same_certificate_as_one(monkeypatch):
    problem = packing.dense_rationals(25, 30, seed=3).problem
    alone = watched(problem)[0].certificate.to_json()
    monkeypatch.setattr(rungs, "PARALLEL_NUCLEUS", 0)
    assert watched(problem)[0].certificate.to_json() == alone
