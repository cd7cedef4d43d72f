"""Solvers that are Python libraries. Each is run by the very script that its findings hand on."""

import textwrap
from abc import abstractmethod
from collections.abc import Callable, Iterable
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from typing import Any

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.problem import Problem, has_integers
from exactlp.validation.claim import Claim
from exactlp_fuzz import edits
from exactlp_fuzz.generators.case import ONE, ZERO
from exactlp_fuzz.targets.foreign import Foreign, claim_of, plain, without_ranges
from exactlp_fuzz.targets.target import Direct, Options

_SCRIPT = "reproduce.py"


class Library(Foreign):
    module: str

    @abstractmethod
    def script(self, problem: Problem, options: Options) -> str:
        """Python that needs only the library, and leaves what `validate` takes in `answer`."""

    def load(self) -> str:
        package = self.module.partition(".")[0]
        try:
            import_module(self.module)
        except ImportError as error:
            raise InputError(f"{error}; it comes with pip install {package}") from None
        return f"{package} {version(package)}"

    def solve(self, problem: Problem, options: Options, scratch: Path) -> Claim:
        names: dict[str, Any] = {}
        exec(compile(self.script(problem, options), _SCRIPT, "exec"), names)
        return claim_of(names["answer"], problem)

    def direct(self, problem: Problem, options: Options) -> Direct:
        return Direct(f"python {_SCRIPT}", {_SCRIPT: self.script(problem, options).encode()})


class Highs(Library):
    module = "highspy"
    settings = integer_settings = ({"presolve": "on"}, {"presolve": "off"})

    def script(self, problem: Problem, options: Options) -> str:
        def sides(lower: mpq | None, upper: mpq | None) -> str:
            return f"{_double(lower, '-inf')}, {_double(upper, 'inf')}"

        lines = ["from math import inf", "", "import highspy", "", "answer = h = highspy.Highs()"]
        lines.append(f"h.setOptionValue('presolve', {options['presolve']!r})")
        lines += [f"h.addRow({sides(*row[1:])}, 0, [], [])" for row in problem.rows]
        for _, cost, lower, upper, entries, _ in problem.columns:
            rows = sorted(entries)
            column = f"{len(rows)}, {rows}, {[float(entries[i]) for i in rows]}"
            lines.append(f"h.addCol({_double(cost)}, {sides(lower, upper)}, {column})")
        if integers := [j for j, column in enumerate(problem.columns) if column.integer]:
            lines += [f"for j in {integers}:"]
            lines += ["    h.changeColIntegrality(j, highspy.HighsVarType.kInteger)"]
            lines += [f"h.setOptionValue('mip_{gap}_gap', 0.0)" for gap in ("rel", "abs")]
        if problem.constant:
            lines.append(f"h.changeObjectiveOffset({_double(problem.constant)})")
        if problem.maximize:
            lines.append("h.changeObjectiveSense(highspy.ObjSense.kMaximize)")
        lines += ["h.run()", "print(h.modelStatusToString(h.getModelStatus()))"]
        lines += ["print('x', h.getSolution().col_value, 'y', h.getSolution().row_dual)"]
        return "\n".join([*lines, ""])


class Scip(Library):
    module = "pyscipopt"
    settings = integer_settings = ({"presolve": "on"}, {"presolve": "off"})

    def load(self) -> str:
        package, model = super().load(), import_module(self.module).Model()
        numbers = model.getMajorVersion(), model.getMinorVersion(), model.getTechVersion()
        return f"SCIP {'.'.join(map(str, numbers))} in {package}"

    def shaped(self, problem: Problem) -> Problem | None:
        return super().shaped(plain(problem))

    def script(self, problem: Problem, options: Options) -> str:
        lines = []
        for _, cost, lower, upper, _, integer in problem.columns:
            sides = f"lb={_double(lower)}, ub={_double(upper)}"
            lines.append(f"m.addVar(obj={_double(cost)}, {sides}, vtype='{'CI'[bool(integer)]}'),")
        columns, lines = textwrap.indent("\n".join(lines), "    "), []
        for i, (_, lower, upper) in enumerate(problem.rows):
            terms = (f"{_double(a)} * x[{j}]" for j, a in edits.row_entries(problem, i).items())
            total = " + ".join(terms) or "Expr()"
            lines.append(f"m.addCons(ExprCons({total}, {_double(lower)}, {_double(upper)}))")
        if options["presolve"] == "off":
            lines.append("m.setPresolve(SCIP_PARAMSETTING.OFF)")
        return _SCIP.format(columns=columns, rows="\n".join(lines))


_SCIP = """\
from pyscipopt import SCIP_PARAMSETTING, Expr, ExprCons, Model

m = Model()
m.hideOutput()
x = [
{columns}
]
{rows}
m.optimize()
answer = {{"status": m.getStatus()}}
if m.getStatus() == "optimal":
    answer |= {{"objective": m.getObjVal(), "x": [m.getVal(column) for column in x]}}
print(answer)
"""


class _Linprog(Library):
    def shaped(self, problem: Problem) -> Problem | None:
        """Rows of the form `<=`, and then equations."""
        problem = without_ranges(plain(problem))
        signs = [-ONE if row.upper is None else ONE for row in problem.rows]
        problem = edits.scaled(problem, signs, [ONE] * len(problem.columns))
        order = sorted(range(len(signs)), key=lambda i: problem.rows[i].lower is not None)
        return super().shaped(edits.only_rows(problem, order))


class Scipy(_Linprog):
    module = "scipy.optimize"
    settings = ({"method": "highs"}, {"method": "highs-ipm"})
    integer_settings = settings[:1]

    def script(self, problem: Problem, options: Options) -> str:
        arguments = _arguments(problem, _double, "A_ub", "b_ub")
        if has_integers(problem):
            integrality = [int(bool(column.integer)) for column in problem.columns]
            arguments += f"    integrality={integrality},\n    options={{'mip_rel_gap': 0}},\n"
        call = f"answer = linprog(\n{arguments}    method={options['method']!r},\n)"
        return f"from scipy.optimize import linprog\n\n{call}\nprint(answer)\n"


class Sympy(_Linprog):
    module = "sympy.solvers.simplex"
    numbers = "rationals"
    takes_integers = False

    def shaped(self, problem: Problem) -> Problem | None:
        shaped = super().shaped(problem)
        return shaped if shaped and shaped.rows else None

    def script(self, problem: Problem, options: Options) -> str:
        arguments = textwrap.indent(_arguments(problem, _rational, "A", "b"), "    ")
        return _SYMPY.format(arguments=arguments)


_SYMPY = """\
from sympy import Rational
from sympy.solvers.simplex import InfeasibleLPError, UnboundedLPError, linprog

try:
    objective, x = linprog(
{arguments}    )
    answer = {{"status": "optimal", "objective": str(objective), "x": [str(v) for v in x]}}
except InfeasibleLPError:
    answer = {{"status": "infeasible"}}
except UnboundedLPError:
    answer = {{"status": "unbounded"}}
print(answer)
"""


def _double(value: mpq | None, infinite: str = "None") -> str:
    return infinite if value is None else repr(float(value)).removesuffix(".0")


def _rational(value: mpq | None) -> str:
    return str(value) if value is None or value.denominator == 1 else f"Rational('{value}')"


def _arguments(problem: Problem, spell: Callable[[mpq | None], str], a: str, b: str) -> str:
    """The keyword arguments of a `linprog`, a line each. `a` and `b` name the inequalities."""

    def vector(values: Iterable[mpq | None]) -> str:
        return f"[{', '.join(map(spell, values))}]"

    columns = problem.columns
    arguments = {"c": vector(column.cost for column in columns)}
    for matrix, sides, equal in (a, b, False), ("A_eq", "b_eq", True):
        if rows := {i: r for i, r in enumerate(problem.rows) if (r.lower is not None) == equal}:
            lines = (vector(column.entries.get(i, ZERO) for column in columns) for i in rows)
            arguments[matrix] = f"[{', '.join(lines)}]"
            arguments[sides] = vector(row.upper for row in rows.values())
    if any((column.lower, column.upper) != (ZERO, None) for column in columns):
        pairs = (f"({spell(column.lower)}, {spell(column.upper)})" for column in columns)
        arguments["bounds"] = f"[{', '.join(pairs)}]"
    return "".join(f"    {name}={value},\n" for name, value in arguments.items())
