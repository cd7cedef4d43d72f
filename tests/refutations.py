"""Section 6 of the specification word for word, and random proofs that use all of its steps."""

from fractions import Fraction
from functools import cache
from itertools import product
from math import ceil, floor, lcm
from random import Random
from typing import NamedTuple

from gmpy2 import mpq

import exactlp
from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp.proof import Infeasible, TreeProof, bound_of


class Broken(Exception):
    """A step breaks a rule."""


def require(condition):
    if not condition:
        raise Broken


def pairs(words):
    return [tuple(map(int, word.split(":"))) for word in words]


def fraction(value):
    return None if value is None else Fraction(int(value.numerator), int(value.denominator))


class Case(NamedTuple):
    """Never changed, only copied. A row is its dense entries, two sides, and if it is strict."""

    integer: list
    lower: list
    upper: list
    rows: dict

    @classmethod
    def first(cls, problem, cutoff):
        columns = problem.columns
        rows = {
            i: ([fraction(c.entries.get(i, 0)) for c in columns], *map(fraction, row[1:]), False)
            for i, row in enumerate(problem.rows)
        }
        if cutoff is not None:
            sign = 1 if problem.maximize else -1
            side = fraction(sign * (cutoff - problem.constant))
            rows[len(rows)] = [sign * fraction(c.cost) for c in columns], side, None, True
        box = [fraction(c.lower) for c in columns], [fraction(c.upper) for c in columns]
        return cls([c.integer == REQUIRED for c in columns], *box, rows)

    def narrowed(self, j, bound, is_lower):
        key, tightest = ("lower", max) if is_lower else ("upper", min)
        box = list(getattr(self, key))
        box[j] = bound if box[j] is None else tightest(box[j], bound)
        return self._replace(**{key: box})

    def added(self, number, terms, side, strict=False):
        entries = [sum(a for k, a in terms if k == j) for j in range(len(self.integer))]
        case = self._replace(rows=self.rows | {number: (entries, side, None, strict)})
        if len(terms) == 1 and terms[0][1]:
            return case.narrowed(terms[0][0], Fraction(side, terms[0][1]), terms[0][1] > 0)
        return case

    def combined(self, weights):
        """`g`, `most - need`, and whether a strict row has weight."""
        g, spare, strict = [0] * len(self.integer), 0, False
        for number, y in weights:
            require(number in self.rows)
            entries, lower, upper, is_strict = self.rows[number]
            if y:
                require((lower if y > 0 else upper) is not None)
                spare -= y * (lower if y > 0 else upper)
                g = [total + y * a for total, a in zip(g, entries, strict=True)]
                strict = strict or is_strict
        for total, lower, upper in zip(g, self.lower, self.upper, strict=True):
            if total:
                require((upper if total > 0 else lower) is not None)
                spare += total * (upper if total > 0 else lower)
        return g, spare, strict

    def after(self, step):
        """The cases that a step leaves in place of this one, the current one last."""
        kind, *words = step.split()
        if kind == "leaf":
            _, spare, strict = self.combined(pairs(words))
            require(spare < 0 or (spare == 0 and strict))
            return []
        if kind == "forget":
            rows = dict(self.rows)
            for word in words:
                require(rows.pop(int(word), None))
            return [self._replace(rows=rows)]
        if kind == "tighten":
            return [self._tightened(words)]
        number, terms, side = int(words[0]), pairs(words[1:-2]), int(words[-1])
        opposite = [(j, -a) for j, a in terms]
        require(all(j < len(self.integer) for j, _ in terms))
        if kind == "lemma":
            return [self.added(number, terms, side), self.added(number, opposite, -side, True)]
        require(all(self.integer[j] for j, _ in terms))
        return [self.added(number, opposite, 1 - side), self.added(number, terms, side)]

    def _tightened(self, words):
        at_lower, at_upper, case = words.index("lower"), words.index("upper"), self
        g, spare, strict = self.combined(pairs(words[:at_lower]))
        for is_lower, listed in (True, words[at_lower + 1 : at_upper]), (0, words[at_upper + 1 :]):
            for j, v in pairs(listed):
                require(j < len(g) and self.integer[j] and (g[j] > 0 if is_lower else g[j] < 0))
                left = spare + g[j] * (v - 1 - self.upper[j] if is_lower else v + 1 - self.lower[j])
                require(left < 0 or (left == 0 and strict))
                case = case.narrowed(j, v, is_lower)
        return case


def first_fault(problem, proof):
    """The number of the first step that breaks a rule, 0 if cases are left, or else None."""
    cases = [Case.first(problem, bound_of(proof))]
    for count, step in enumerate(proof.steps, 1):
        try:
            require(cases)
            cases += cases.pop().after(step)
        except Broken:
            return count
    return 0 if cases else None


@cache
def random_proof(seed):
    """A small mixed problem, and a valid proof about it that takes many needless turns."""
    random = Random(seed)
    problem = _problem(random)
    best = _optimum(problem)
    if best is None:
        proof = TreeProof("infeasible")
    elif random.random() < 0.7:
        proof = TreeProof("optimal", best.objective, best.x)
    else:
        slack = mpq(random.randint(0, 2), 7) * (1 if problem.maximize else -1)
        proof = TreeProof("bounded", bound=best.objective + slack)
    cases, steps = [Case.first(problem, bound_of(proof))], []
    while cases:
        wander = len(steps) < 25 and random.random() < (0.5 if steps else 1)
        for step in [_detour(cases[-1], random)] if wander else _progress(cases[-1], random):
            cases += cases.pop().after(step)
            steps.append(step)
    return problem, proof._replace(steps=steps)


_ADDED = range(5, 9)  # the numbers of added rows, past those of the problem and the cutoff


def _problem(random):
    def number(low, high):
        return mpq(random.randint(low, high), random.choice([1, 1, 2, 3]))

    rows = []
    for i in range(random.randint(1, 3)):
        lower, upper = number(-4, 2), number(1, 6)
        sides = [(lower, None), (None, upper), (lower, upper), (lower / 2, lower / 2)]
        rows.append(Row(f"r{i}", *random.choices(sides, [3, 3, 2, 1])[0]))
    columns = []
    for j, integer in enumerate([REQUIRED, REQUIRED, random.choice([REQUIRED, False, False])]):
        entries = {i: a for i in range(len(rows)) if (a := number(-4, 4))}
        columns.append(
            Column(f"x{j}", number(-3, 3), number(-1, 0), number(1, 2), entries, integer)
        )
    return Problem(tuple(rows), tuple(columns), random.random() < 0.5, number(-1, 1))


def _optimum(problem):
    choices = [
        [
            column._replace(lower=mpq(v), upper=mpq(v), integer=False)
            for v in range(ceil(column.lower), floor(column.upper) + 1)
        ]
        if column.integer
        else [column]
        for column in problem.columns
    ]
    proofs = (_solved(problem._replace(columns=columns)) for columns in product(*choices))
    feasible = [proof for proof in proofs if hasattr(proof, "objective")]
    return (max if problem.maximize else min)(feasible, key=lambda p: p.objective, default=None)


def _solved(problem):
    return exactlp.solve(problem).certificate.proof


def _words(listed):
    return "".join(f" {k}:{value}" for k, value in listed)


def _detour(case, random):
    """Any split or lemma will do, as the case holds no point."""
    kind = random.choice(["split", "lemma", "lemma", "tighten", "tighten", "forget"])
    if kind == "forget":
        return "forget" + "".join(
            f" {k}" for k in case.rows if k in _ADDED and random.random() < 0.5
        )
    if kind == "tighten":
        return _tighten(case, random)
    allowed = [j for j, integer in enumerate(case.integer) if integer or kind == "lemma"]
    terms = [(random.choice(allowed), random.randint(-3, 3)) for _ in range(random.randint(1, 3))]
    return f"{kind} {random.choice(_ADDED)}{_words(terms)} >= {random.randint(-2, 2)}"


def _tighten(case, random):
    """The tightest bounds that some random weights give."""
    numbers = random.choices(list(case.rows), k=random.choice([1, 2, 10]))
    weights = [(k, random.randint(0, 3) * (-1 if case.rows[k][1] is None else 1)) for k in numbers]
    g, spare, strict = case.combined(weights)
    lower, upper = [], []
    for j, total in enumerate(g):
        if case.integer[j] and total > 0:
            edge = case.upper[j] - Fraction(spare) / total
            lower.append((j, floor(edge) + 1 if strict else ceil(edge)))
        elif case.integer[j] and total < 0:
            edge = case.lower[j] - Fraction(spare) / total
            upper.append((j, ceil(edge) - 1 if strict else floor(edge)))
    return f"tighten{_words(weights)} lower{_words(lower)} upper{_words(upper)}"


def _progress(case, random):
    """Steps that close the case, or else a split that narrows its box."""
    number = random.choice(_ADDED)
    for j, (lower, upper) in enumerate(zip(case.lower, case.upper, strict=True)):
        if lower > upper:
            lemma = f"lemma {number} {j}:{lower.denominator} >= {lower.numerator}"
            return [lemma, f"leaf {number}:1", f"leaf {number}:1"]
    if weights := _contradiction(case):
        return [f"leaf{_words(weights)}"]
    for j, (lower, upper) in enumerate(zip(case.lower, case.upper, strict=True)):
        if case.integer[j] and (lower < upper or lower.denominator > 1):
            return [f"split {number} {j}:1 >= {floor(lower) + 1}"]
    raise AssertionError("the case holds a point")


def _contradiction(case):
    """The weights of a leaf, from the LP that gives the strict rows all the room it can."""
    for number, (_, lower, upper, _) in case.rows.items():
        if None not in (lower, upper) and lower > upper:
            return [(number, 1), (number, -1)]
    known = list(case.rows.values())
    rows = tuple(Row(f"r{i}", lower, upper) for i, (_, lower, upper, _) in enumerate(known))
    columns = [
        Column(f"x{j}", 0, *box, {i: row[0][j] for i, row in enumerate(known) if row[0][j]})
        for j, box in enumerate(zip(case.lower, case.upper, strict=True))
    ]
    room = Column("room", -1, None, 1, {i: -1 for i, row in enumerate(known) if row[3]})
    proof = _solved(Problem(rows, (*columns, room)))
    if not isinstance(proof, Infeasible) and proof.objective < 0:
        return None
    y = (proof.farkas if isinstance(proof, Infeasible) else proof.y).numerators
    scale = lcm(*(int(value.denominator) for value in y))
    return [(number, int(value * scale)) for number, value in zip(case.rows, y, strict=True)]
