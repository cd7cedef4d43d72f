"""One family of awkward models, as plain data that any program's Python can import.

Every column that is in use has a cost of its own, by which it is known if a writer renames it.
"""

from math import inf
from typing import NamedTuple


class Variable(NamedTuple):
    name: str
    cost: float
    lower: float = 0
    upper: float = inf
    integer: bool = False


class Constraint(NamedTuple):
    name: str
    terms: dict[int, float]
    lower: float = -inf
    upper: float = inf


class Model(NamedTuple):
    columns: list[Variable]
    rows: list[Constraint]
    maximize: bool = False
    constant: float = 0


BOUNDS = [
    *[(0, inf), (0, 1), (0, 7), (2, inf), (-3, inf), (-inf, inf), (-inf, 3), (-inf, 0)],
    *[(-inf, -2), (-4, 5), (-9, -1), (1, 6), (-5, 0), (4, 4), (0, 0), (1, 1), (-6, -6)],
]
NAMES = {
    "signs": ["ship_north-east", "gen_2031-01", "f[2024-01-01]", "f[Na+]", "a+b", "p-", "max-1"],
    "marks": ["x[1,2]", "y(a,b)", "a.b", "n#1", "a/b", "q'", "größe", "a_name_of_some_length"],
    "operators": ["a*b", "a^2", "t[08:30]", "a->b", "p<=q", "k=1"],
    "starts": ["2x", "1-2", "-a", ".5x", "(a)", "[b]", "$c", "*d"],
    "ends": ["a,", "b;", "c!", "d(", "f]", "a\\b", "x\u2212y"],
    "spaces": ["New York", "a:"],
    "numerals": ["12", "inf", "infinity"],
    "exponents": ["e", "e1", "E2x", "d1", "e-1"],
    "headings": ["end", "End", "st", "bounds", "bin", "binary", "general", "gen", "max", "min"],
    "words": ["free", "subject", "sos", "semi", "int", "Constant", "obj"],
    "sections": ["RHS", "NAME", "BOUNDS", "RANGES", "ENDATA", "MARKER", "BND"],
}


def _bounded(integer: bool) -> Model:
    columns = [Variable(f"x{k}", k + 1, *sides, integer) for k, sides in enumerate(BOUNDS)]
    return Model(columns, [Constraint("total", dict.fromkeys(range(len(BOUNDS)), 1), upper=40)])


def _pair(*rows: Constraint, maximize: bool = False, constant: float = 0) -> Model:
    columns = [Variable("x", 3, 0, 8), Variable("y", -2.5, 0, 9)]
    return Model(columns, [Constraint("cap", {0: 1, 1: 2}, upper=11), *rows], maximize, constant)


def _unused() -> Model:
    model = _pair()
    idle = [(0, inf, False), (0, 50, False), (-inf, inf, False), (2, 9, True), (0, 1, True)]
    model.columns.extend(Variable(f"idle{k}", 0, *rest) for k, rest in enumerate(idle))
    return model


def _numbers() -> Model:
    columns = [Variable("x", 1e-07, -1e-05, 1e12), Variable("y", -12345.5, 0.1, 2.5e15)]
    return Model(columns, [Constraint("cap", {0: 2.5e-06, 1: -1e09}, upper=-0.125)])


def named(*names: str) -> Model:
    """Each name is a column and a row. The columns are integer, and so are listed once more."""
    sides = [(-2, 7), (0, 1), (-inf, inf)]
    columns = [Variable(name, k + 1, *sides[k % 3], True) for k, name in enumerate(names)]
    columns.append(Variable("z", -20, 0, 5))
    rows = [Constraint(name, {k: 1, len(names): k + 2}, k + 1) for k, name in enumerate(names)]
    return Model(columns, rows)


def bare(*names: str) -> Model:
    """With no bound or list to name a column, nothing shows that `a-b` is not a subtraction."""
    model = named(*names)
    return model._replace(columns=[Variable(column.name, column.cost) for column in model.columns])


FAMILY = {
    "bounds": _bounded(integer=False),
    "integers": _bounded(integer=True),
    "ranges": _pair(
        Constraint("band", {0: 1, 1: -1}, -2, 4.5),
        Constraint("low", {0: -2, 1: -3}, -30, -1),
        Constraint("from0", {0: 5, 1: 1}, 0, 60),
        Constraint("same", {0: 1, 1: 4}, 7, 7),
    ),
    "void-rows": _pair(Constraint("open", {0: 1, 1: 5}), Constraint("empty", {}, upper=3)),
    "unused": _unused(),
    "numbers": _numbers(),
    "maximum": _pair(maximize=True),
    "constant": _pair(constant=7.5),
    "maximum-constant": _pair(maximize=True, constant=-4),
    "no-rows": _pair()._replace(rows=[]),
    "no-costs": Model([Variable("x", 0, 1, 8)], [Constraint("cap", {0: 2}, upper=11)]),
    **{kind: named(*names) for kind, names in NAMES.items()},
    "bare-signs": bare("ship_north-east", "gen_2031-01", "a+b"),
}
# One bad name may have a whole file refused, and so hide the misreading of another.
EACH_NAME = {
    f"{kind}-{k}-{build.__name__}": build(name)
    for kind, names in NAMES.items()
    for k, name in enumerate(names)
    for build in (named, bare)
}
MODELS = FAMILY | EACH_NAME
