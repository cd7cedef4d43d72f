"""Sound files for every reader, to be mangled."""

import json

from exactlp.formats.basis_file import basis_lines
from exactlp.problem import Problem
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.model_files import model_text
from exactlp_fuzz.truth import solve

# A solution file as its head, its line for a row, its middle, its line for a column, and its foot.
SOLUTIONS = {
    "list": ("", "", "", "{name} {value}\n", ""),
    "csv": ("name;value\n", "", "", "{name};{value}\n", ""),
    "gurobi": ("# Objective value = {z}\n", "", "", "{name} {value}\n", ""),
    "scip": (
        "solution status: optimal solution found\nobjective value: {z}\n",
        "",
        "",
        "{name} {value} (obj:{cost})\n",
        "",
    ),
    "clp": (
        "Optimal - objective value {z}\n",
        "{k} {name} 0 {value}\n",
        "",
        "{k} {name} {value} 0\n",
        "",
    ),
    "glpk": (
        "c Problem:\ns bas {m} {n} f f {z}\n",
        "i {nth} b 0 {value}\n",
        "",
        "j {nth} l {value} 0\n",
        "e o f\n",
    ),
    "lp_solve": (
        "\nValue of objective function: {z}\n\nActual values of the variables:\n",
        "",
        "",
        "{name} {value}\n",
        "",
    ),
    "highs": (
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective {z}\n",
        "",
        "# Columns {n}\n",
        "{name} {value}\n",
        "# Rows {m}\n{zeros}\n# Dual solution values\nNone\n\n# Basis\nHiGHS_basis_file v2\nNone\n",
    ),
    "cplex": (
        '<?xml version="1.0"?>\n<CPLEXSolution version="1.2">\n<header objectiveValue="{z}" '
        'solutionStatusValue="1" solutionStatusString="optimal"/>\n<linearConstraints>\n',
        '<constraint name="{name}" index="{k}" dual="{value}"/>\n',
        "</linearConstraints>\n<variables>\n",
        '<variable name="{name}" index="{k}" value="{value}"/>\n',
        "</variables>\n</CPLEXSolution>\n",
    ),
    "qsopt": (
        "status = OPTIMAL\nstatus OPTIMAL\n\tValue = {z}\nVARS:\n",
        "",
        "",
        "{name} = {value}\n",
        "REDUCED COST:\nPI:\nSLACK:\n",
    ),
}


def sample(dice: Dice, reader: str, problem: Problem) -> str:
    """A solution is sound in its form. What it claims need not be true."""
    if reader in ("lp", "mps", "checker-mps"):
        return model_text(problem, reader.removeprefix("checker-"))
    result = solve(problem)
    if reader == "certificate":
        return result.certificate.to_json()
    if reader == "basis":
        return "".join(basis_lines(result.basis, problem))
    x = {column.name: str(result.x[column.name] if result.x else 0) for column in problem.columns}
    y = {row.name: str(result.y[row.name] if result.y else 0) for row in problem.rows}
    costs = {column.name: column.cost for column in problem.columns}
    objective = str(result.objective or 0)
    if dice.chance(10):
        return json.dumps({"status": "optimal", "objective": objective, "x": x, "y": y}, indent=1)
    head, row, middle, column, foot = SOLUTIONS[dice.pick(list(SOLUTIONS))]
    whole = {"z": objective, "m": len(y), "n": len(x), "zeros": "".join(f"{r} 0\n" for r in y)}

    def lines(form: str, values: dict[str, str]) -> str:
        return "".join(
            form.format(k=k, nth=k + 1, name=name, value=value, cost=costs.get(name))
            for k, (name, value) in enumerate(values.items())
        )

    head, middle, foot = (text.format(**whole) for text in (head, middle, foot))
    return head + lines(row, y) + middle + lines(column, x) + foot
