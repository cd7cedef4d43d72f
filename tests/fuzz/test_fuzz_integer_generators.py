"""Generated integer programs have the answers that they come with, however they are rewritten."""

from itertools import product
from math import ceil, floor

import pytest
from fuzz_command import fuzz
from gmpy2 import mpq

import exactlp
from command_line import read_table
from exactlp.problem import has_integers, relaxation
from exactlp_check import cli as checker
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import has_unbounded_integers, row_entries
from exactlp_fuzz.generators import draw
from exactlp_fuzz.generators.case import INFEASIBLE, OPTIMAL, UNBOUNDED, Case
from exactlp_fuzz.generators.integer import INTEGER_GENERATORS
from exactlp_fuzz.generators.integer.draft import Draft
from exactlp_fuzz.generators.integer.enumeration import enumerated
from exactlp_fuzz.generators.transforms import TRANSFORMS
from exactlp_fuzz.shrinking.moves import PASSES
from exactlp_fuzz.targets.foreign import with_whole_bounds


def cases(count, *names, size=6):
    return [draw(Dice.seeded(k), size, names, transform=False, integer=True) for k in range(count)]


def answer(problem):
    result = exactlp.solve(problem)
    return (result.status,), result.objective


def integers(problem):
    return {column.name for column in problem.columns if column.integer == "required"}


@pytest.mark.parametrize("name", INTEGER_GENERATORS)
def test_each_program_comes_with_the_answer_that_is_proved(name):
    for case in cases(12, name, size=8) + cases(4, name, size=1):
        assert has_integers(case.problem)
        assert answer(case.problem) == (case.statuses, case.objective)


@pytest.mark.parametrize("name", [name for name in INTEGER_GENERATORS if name != "vertex"])
def test_the_relaxation_often_has_another_answer(name):
    made = cases(30, name, size=8)
    assert sum(answer(relaxation(c.problem)) != (c.statuses, c.objective) for c in made) >= 6


def test_enumeration_agrees_with_trying_every_point():
    for case in cases(40, "random", "near-integral", "huge-entries", "parity", size=4):
        problem = TRANSFORMS["negate"](Dice.seeded(), case).problem._replace(constant=mpq(1, 3))
        box = [range(ceil(c.lower), floor(c.upper) + 1) for c in problem.columns]
        values = [
            problem.constant + sum(c.cost * x for c, x in zip(problem.columns, point, strict=True))
            for point in product(*box)
            if meets_the_rows(problem, point)
        ]
        assert enumerated(problem)[1:3] == (
            (OPTIMAL, max(values)) if values else (INFEASIBLE, None)
        )


def meets_the_rows(problem, point):
    for i, (_, lower, upper) in enumerate(problem.rows):
        total = sum(entry * point[j] for j, entry in row_entries(problem, i).items())
        if (lower is not None and total < lower) or (upper is not None and total > upper):
            return False
    return True


@pytest.mark.parametrize("upper", [None, 10**12])
def test_enumeration_claims_nothing_where_there_are_too_many_points(upper):
    draft = Draft()
    draft.integer(1, 0, upper)
    assert enumerated(draft.problem()) == Case(draft.problem())


@pytest.mark.parametrize("name", [name for name in TRANSFORMS if name != "dualise"])
def test_a_transform_keeps_integrality_and_the_answer(name):
    changed = 0
    for k, case in enumerate(cases(30, size=4)):
        after = TRANSFORMS[name](Dice.seeded(k), case)
        assert integers(after.problem) == integers(case.problem)
        assert answer(after.problem) == (after.statuses, after.objective)
        changed += after.problem != case.problem
    assert changed > 20


def test_no_move_of_the_shrinker_changes_whether_a_column_is_integer():
    for problem, *_ in cases(6, "mixed", "fixed-charge", size=3):
        for simpler in (move() for moves in PASSES for move in moves(problem)):
            assert integers(simpler) == integers(problem) & {c.name for c in simpler.columns}


def test_fractional_bounds_can_move_into_rows():
    made = cases(40, "near-integral")
    shaped = [with_whole_bounds(case.problem) for case in made]
    assert sum(new != case.problem for new, case in zip(shaped, made, strict=True)) > 10
    for new, case in zip(shaped, made, strict=True):
        assert all(c.lower.denominator == c.upper.denominator == 1 for c in new.columns)
        assert enumerated(new)[1:] == case[1:]


def test_unbounded_integers_come_with_every_status():
    made = [c for c in cases(80, "unbounded-integers") if has_unbounded_integers(c.problem)]
    assert len(made) > 70
    assert {case.statuses for case in made} == {OPTIMAL, INFEASIBLE, UNBOUNDED}


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
def test_a_suite_of_integer_programs(tmp_path):
    ran = fuzz("generate", "--integer", "--count", 8, "--out", tmp_path)
    assert ran.status == 0 and ran.out.startswith("8 integer programs")
    for row in read_table(tmp_path / "index.tsv"):
        folder = tmp_path / row["folder"]
        assert has_integers(exactlp.read(folder / "model.mps"))
        assert checker.main([f"{folder}/certificate.json", "--model", f"{folder}/model.mps"]) == 0


@pytest.mark.parametrize("command", [["generate"], ["run", "--solver", "exactlp"]])
@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--generator", "parity"], "'parity' needs --integer"),
        (["--generator", "beale", "--integer"], "'beale' makes only LPs: choose from random, mix"),
    ],
)
def test_a_generator_of_the_other_class_is_refused(tmp_path, command, words, cause):
    ran = fuzz(*command, *words, "--out", tmp_path / "out")
    assert ran.status == 2 and cause in ran.err
    assert not (tmp_path / "out").exists()
