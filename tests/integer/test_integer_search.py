"""The search against enumeration: whole, with each part off, and with its node LP sabotaged."""

import csv
import random
from collections import Counter

import pytest
from gmpy2 import mpq

import exactlp
from exactlp.integer.cuts import loop
from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.pipeline import Options, prove
from exactlp.integer.techniques import Techniques
from exactlp.integer.tree import search
from exactlp.monitor import Monitor
from exactlp.options import GUESSES, RULES
from exactlp.problem import Column, Problem, Row
from integer.small_programs import enumerated, program
from integer.structured_programs import FAMILIES, lights_out


def solved(problem, monitor=None, guess=GUESSES[0], **switches):
    options = Options(guess, RULES[0], mpq(0), None, Techniques(**switches))
    return prove(problem, monitor or Monitor(), options)


def answer(problem, monitor=None, **options):
    result = solved(problem, monitor, **options)
    return result.status, result.objective


def read_back(result, tmp_path):
    """The search has its steps checked as it finds them. This checks them in the file's order."""
    result.certificate.write(tmp_path / "proof.json")
    proof = exactlp.Certificate.read(tmp_path / "proof.json").proof
    return proof.status, proof.objective


@pytest.mark.parametrize(("integers", "others", "count"), [(4, 0, 300), (9, 0, 60), (3, 3, 120)])
def test_the_answer_is_that_of_enumeration(integers, others, count, tmp_path):
    statuses = Counter()
    for seed in range(count):
        problem = program(seed, integers, others)
        expected = enumerated(problem)
        assert read_back(solved(problem), tmp_path) == expected, seed
        statuses[expected[0]] += 1
    assert statuses["optimal"] > count / 3 and statuses["infeasible"] > count / 30


def test_the_search_in_rationals_agrees_with_enumeration():
    for seed in range(60):
        problem = program(seed, 3, seed % 2)
        assert answer(problem, guess="none") == enumerated(problem), seed


@pytest.mark.parametrize("family", FAMILIES)
def test_no_technique_changes_the_answer(family, tmp_path):
    problem = family(random.Random(1))
    expected = answer(problem, **dict.fromkeys(Techniques._fields, False))
    assert read_back(solved(problem), tmp_path) == expected
    for name in Techniques._fields:
        assert answer(problem, **{name: False}) == expected, name


@pytest.mark.parametrize("kind", [name for name in Techniques._fields if name.endswith("_cuts")])
def test_each_kind_of_cut_is_found_and_proved(kind, tmp_path):
    only = dict.fromkeys(Techniques._fields, False) | {kind: True, "strong_branching": True}
    monitor = Monitor()
    for family in FAMILIES:
        problem = family(random.Random(2))
        assert read_back(solved(problem, monitor, **only), tmp_path) == answer(problem)
    assert monitor.counts["cuts"] > 0


def test_parity_settles_a_puzzle_at_the_root():
    assert solved(lights_out(random.Random(3), side=8)).nodes <= 1


def wrong_entries(dice, rows, goal):
    return [(row.value, k, dice.uniform(-2, 2)) for row in rows for k in range(row.size)]


def wrong_costs(dice, rows, goal):
    return [(goal.value, k, dice.uniform(-3, 3)) for k in range(goal.size)]


def empty_rows(dice, rows, goal):
    """Most such LPs seem infeasible, and the rest seem to have no rows."""
    return [(row.value, k, 1e-9) for row in rows for k in range(row.size)]


@pytest.mark.parametrize("faults", [wrong_entries, wrong_costs, empty_rows])
def test_a_sabotaged_node_lp_only_costs_time(faults, monkeypatch):
    """The simplex method is given another LP, so its duals and statuses are wrong for ours."""
    dice = random.Random(0)

    def sabotaged(program, leaning):
        changes = faults(dice, program.rows + program.cuts, program.goal)
        right = [(values, k, values[k]) for values, k, _ in changes]
        for values, k, factor in changes:
            values[k] *= factor
        lp = Relaxation(program, leaning)
        for values, k, value in right:
            values[k] = value
        return lp

    problems = [program(seed, 5, seed % 3, "small") for seed in range(60)]
    sound, misled = Monitor(), Monitor()
    expected = [answer(problem, sound) for problem in problems]
    monkeypatch.setattr(search, "Relaxation", sabotaged)
    monkeypatch.setattr(loop, "Relaxation", sabotaged)
    assert [answer(problem, misled) for problem in problems] == expected
    assert misled.counts["sharpened LPs"] > sound.counts["sharpened LPs"]


def unbounded_integers(rows, costs):
    """Each row is its lower side, its entries, and its upper side."""
    columns = [
        Column(
            f"x{j}",
            mpq(cost),
            None,
            None,
            {i: mpq(row[1][j]) for i, row in enumerate(rows) if row[1][j]},
            "required",
        )
        for j, cost in enumerate(costs)
    ]
    sides = [[None if side is None else mpq(side) for side in row[::2]] for row in rows]
    return Problem(tuple(Row(f"r{i}", *pair) for i, pair in enumerate(sides)), tuple(columns))


@pytest.mark.parametrize(
    ("rows", "costs", "expected"),
    [
        ([(1, [2, -2], 1)], [0, 0], ("infeasible", None)),
        ([(1, [3, -3], 2)], [1, 0], ("infeasible", None)),
        ([(0, [1, -2, 0], 0), (1, [1, 0, -2], 1)], [0, 0, 0], ("infeasible", None)),
        ([(1, [6, 10, 15], 1)], [1, 0, 0], ("unbounded", None)),
        ([(None, [15, 0, 7], 1), (1, [0, 9, -4], None)], [2, -1, 0], ("unbounded", None)),
        ([(1, [6, -4], None)], [3, -2], ("optimal", 1)),
        ([(0, [1, -3, 0], 0), (1, [1, 0, -6], None)], [1, 0, -6], ("optimal", 3)),
    ],
)
def test_integers_without_bounds(rows, costs, expected, tmp_path):
    assert read_back(solved(unbounded_integers(rows, costs)), tmp_path) == expected


@pytest.mark.parametrize("way", [1, -1])
def test_a_bound_that_is_whole_only_as_a_double(way):
    almost = way * (3 - mpq(1, 10**30))
    bounds = sorted([mpq(0), almost])
    problem = Problem((), (Column("x", mpq(-way), *bounds, {}, "required"),))
    assert answer(problem) == ("optimal", -2)


@pytest.mark.parametrize(
    "name",
    [
        "flugpl",
        "egout",
        "enigma",
        "lseu",
        "p0033",
        "p0201",
        "stein27",
        "misc03",
        "khb05250",
        "alu5_6",
    ],
)
def test_public_programs(name, shared_data, tmp_path):
    with open(shared_data / "integer" / "reference.tsv") as file:
        (known,) = (r for r in csv.DictReader(file, delimiter="\t") if r["file"].startswith(name))
    expected = known["status"], mpq(known["objective"]) if known["objective"] else None
    problem = exactlp.read(shared_data / "integer" / known["file"])
    assert read_back(exactlp.solve(problem), tmp_path) == expected
