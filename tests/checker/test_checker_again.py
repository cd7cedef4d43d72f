"""The rechecker accepts just what the plain rules accept, whatever it has seen before."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exactlp_check import Rejected, decide
from exactlp_check.again import Rechecker
from exactlp_check.lp import REQUIRED, Column, Optimal, Problem, Row, Vector

HALF = Fraction(1, 2)
NUMBERS = (-1, 0, HALF, 1, 2, 4)


def shop(unit=1, sign=1):
    """With rows and columns that are tight and slack, at zero and away from it."""
    rows = (Row("a", None, 4), Row("b", 1, None), Row("c", -1, 2), Row("d", 0, 0), Row("e", -1, 4))
    columns = (
        Column("u", 2, 0, None, {0: 2, 1: 1}),
        Column("v", HALF, 0, 4, {0: 1, 2: HALF * unit, 3: 1}),
        Column("w", 1, -1, 1, {1: 1}),
        Column("z", 0, None, None, {3: -1, 4: 1}),
    )
    rows += (Row("f", None, 1), Row("g", None, 1))
    columns += tuple(Column(f"idle{k}", 0, 0, 1, {}) for k in range(4))
    columns = tuple(column._replace(cost=sign * column.cost) for column in columns)
    x, y = Vector([4, 0, 2, *[0] * 5], 2), Vector([sign, *[0] * 6], 1)
    return Problem(rows, columns, sign > 0, sign, "", "obj"), Optimal(6 * sign, x, y)


def put(items, k, item):
    return type(items)([*items[:k], item, *items[k + 1 :]])


def variations(problem, proof):
    """Every change of one number, and a few of other kinds."""
    for kind, fields in ("rows", ["lower", "upper"]), ("columns", ["lower", "upper", "cost"]):
        items = getattr(problem, kind)
        for k, item in enumerate(items):
            for field in fields:
                for number in NUMBERS if field == "cost" else (*NUMBERS, None):
                    new = put(items, k, item._replace(**{field: number}))
                    yield problem._replace(**{kind: new}), proof
    for j, column in enumerate(problem.columns):
        for change in (
            {"integer": REQUIRED},
            *({"entries": column.entries | {i: 3}} for i in (0, 4)),
        ):
            yield (
                problem._replace(columns=put(problem.columns, j, column._replace(**change))),
                proof,
            )
    for name in "xy":
        numerators, denominator = getattr(proof, name)
        others = [put(numerators, k, n) for k in range(len(numerators)) for n in NUMBERS]
        vectors = [Vector(other, denominator) for other in [*others, numerators[:-1]]]
        vectors += [Vector([n * f for n in numerators], denominator * f) for f in (-1, 3, 2**201)]
        for vector in [*vectors, Vector(numerators, 2 * denominator)]:
            yield problem, (new := proof._replace(**{name: vector}))
            if name == "x" and len(vector.numerators) == len(problem.columns):
                cost = Fraction(decide.cost_of(problem, vector), vector.denominator)
                yield problem, new._replace(objective=cost + problem.constant)
    yield problem._replace(maximize=not problem.maximize), proof
    yield problem._replace(constant=0), proof
    y = proof.y._replace(numerators=proof.y.numerators[:-1])
    yield problem._replace(rows=problem.rows[: max(5, len(y.numerators))]), proof._replace(y=y)
    yield (
        problem._replace(rows=(*problem.rows, Row("h", 1, 1))),
        proof._replace(y=Vector([*proof.y.numerators, 0], proof.y.denominator)),
    )


def verdict(check, problem, proof):
    try:
        check(problem, proof)
    except Rejected as rejection:
        return rejection.rule
    return None


@pytest.mark.parametrize(("unit", "sign"), [(1, 1), (Fraction(1, 3**130), -1)])
@pytest.mark.parametrize("seen", [False, True])
def test_every_single_change(unit, sign, seen):
    first, rules = shop(unit, sign), set()
    for case in variations(*first):
        rechecker = Rechecker(first[0])
        if seen:
            rechecker.check(*first)
        expected = verdict(decide.check, *case)
        for _ in range(2):  # a rejection is not remembered as an acceptance
            assert verdict(rechecker.check, *case) == expected
        rules.add(expected)
    assert rules == {None, "F2", "F8", "P1", "P2", "O1", "O2", "O3", "O4", "O5"}


def test_only_what_differs_is_worked_out_again(monkeypatch):
    problem, proof = shop()
    rechecker, looked_at = Rechecker(problem), []
    rechecker.check(problem, proof)
    monkeypatch.setattr(Rechecker, "_sum", None)
    monkeypatch.setattr(decide, "check_within", lambda items, *_: looked_at.extend(items))
    monkeypatch.setattr(decide, "check_tight", lambda _, items, *rest: looked_at.extend(items))
    wider = Row("b", 0, None)
    rechecker.check(problem._replace(rows=put(problem.rows, 1, wider)), proof)
    assert looked_at == [wider, wider]


def test_the_four_latest_optima_are_remembered(monkeypatch):
    problem, proof = shop()
    rechecker, sums, add_up = Rechecker(problem), [], Rechecker._sum
    monkeypatch.setattr(Rechecker, "_sum", lambda *given: sums.append(1) or add_up(*given))

    def cost(x_scale, y_scale):
        x, y = (
            Vector([f * n for n in v.numerators], f * v.denominator)
            for v, f in ((proof.x, x_scale), (proof.y, y_scale))
        )
        sums.clear()
        rechecker.check(problem, proof._replace(x=x, y=y))
        return len(sums)

    assert [cost(k, k) for k in (1, 2, 2, 2, 3, 4, 1, 5, 2)] == [2, 2, 0, 0, 2, 2, 0, 2, 2]
    assert [cost(2, 7), cost(7, 2), cost(2, 2), cost(5, 5)] == [1, 1, 0, 0]


def test_entries_that_stay_fractions():
    unit = 3**130
    columns = tuple(
        Column(f"u{k}", 0, None, None, {0: entry}) for k, entry in enumerate([HALF, HALF / unit])
    )
    problem = Problem((Row("r", 2, 2),), columns, False, 0, "", "")
    for first, rule in (2, None), (1, "P2"):
        proof = Optimal(0, Vector([first, 2 * unit], 1), Vector([0], 1))
        assert verdict(Rechecker(problem).check, problem, proof) == rule


def test_a_value_that_falls_to_zero_is_looked_at():
    problem = Problem((Row("r", 1, 2),), (Column("u", 0, None, None, {0: 1}),), False, 0, "", "")
    bounded = problem._replace(rows=(Row("r", None, 2),), columns=(Column("u", 0, 1, 2, {0: 1}),))
    for case, rule in (problem, "P2"), (bounded, "P1"):
        rechecker = Rechecker(case)
        rechecker.check(case, Optimal(0, Vector([1], 1), Vector([0], 1)))
        assert verdict(rechecker.check, case, Optimal(0, Vector([0], 1), Vector([0], 1))) == rule


def test_what_it_has_accepted_cannot_be_changed_behind_its_back():
    for spoil in (
        lambda problem, proof: problem.columns[0].entries.update({0: 3}),
        lambda problem, proof: problem.rows.__setitem__(1, Row("b", 9, None)),
        lambda problem, proof: proof.x.numerators.__setitem__(3, 1),
        lambda problem, proof: proof.y.numerators.__setitem__(0, 2),
    ):
        problem, proof = shop()
        problem = problem._replace(rows=list(problem.rows))
        rechecker = Rechecker(problem)
        rechecker.check(problem, proof)
        spoil(problem, proof)
        assert verdict(rechecker.check, problem, proof) is not None


@settings(max_examples=15)
@given(st.randoms(use_true_random=False))
def test_long_walks(random):
    case = shop()
    rechecker = Rechecker(case[0])
    for _ in range(12):
        changed = random.choice([*variations(*case)])
        expected = verdict(decide.check, *changed)
        assert (verdict(rechecker.check, *changed) is None) == (expected is None)
        if expected is None:
            case = changed
