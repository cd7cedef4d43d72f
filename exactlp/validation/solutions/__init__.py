"""Solution files, known by their content. Each reader is imported when it is first needed."""

import os
import re
from collections.abc import Callable
from importlib import import_module

from exactlp.errors import InputError
from exactlp.formats.source import Source, load
from exactlp.problem import Problem
from exactlp.validation.claim import Claim
from exactlp.validation.ranges import whole_or_split
from exactlp.validation.solutions.sheet import Sheet
from exactlp.validation.solutions.size import require_fitting_size

# The start of a line that gives each format away, and its reader. The first that is found counts.
_SIGNS = (
    (r"\A\s*\{", "native.read"),
    (r"\A\s*<(\?xml|!|cplex)", "cplex.read"),
    (r"model status$", "highs.read_raw"),
    (r"columns\n+index status", "highs.read_pretty"),
    (r"[0-9]+ [0-9]+ : number of columns", "highs.refuse_old_raw"),
    (r"highs(_basis_file)? v[0-9]", "highs.read_basis"),
    (r"s (bas|ipt|mip) [0-9]|c problem:", "glpk_written.read"),
    (r"problem:.*\n+rows:", "glpk_printed.read"),
    (r"[a-z ()-]{1,80} - objective value", "clp.read"),
    (r"feasible solution - objective \S+$", "python_mip.read"),
    (r"name\b.*\n+c .+ \S+\n+(c |([sdr] .*\n+)*+endata$)|\Aendata\Z", "xpress.read_slx"),
    (r"problem statistics\n+matrix\b", "xpress.read_printed"),
    (r'[0-9]+, ?"[^"\n]*","[nlgerc]","(bs|ll|ul|eq|sb|\*\*)",', "xpress.read_ascii"),
    (r'\A"[^"\n]*"(, ?-?[0-9]+){3},"[a-z]",.*\Z', "xpress.refuse_header"),
    (
        r"soplex status|[a-z ]{1,20}\(name, ?value\):|no (primal|dual) .{0,40}available",
        "soplex.read",
    ),
    (r"=(obj|infeas)=", "miplib.read"),
    (r"solution status:|no solution available|.*\(obj:|\Aobjective value: *\S+\Z", "scip.read"),
    (
        r"value of objective|this problem is|the model (is sub|failed)|accuracy err|timeout$"
        r"|lp_solve failed|out of memory$|user aborted$|the b&b routine",
        "lp_solve.read",
    ),
    (r"\Astatus *= *[a-z_]+(\Z|\n+status [^=:])", "qsopt.read"),
    (r"# *objective value *=", "gurobi.read_sol"),
    (r"endata$|(xu|xl|ul|ll) \S+ [^\s0-9+.#-]", "mps_basis.read"),
)
_MODEL = r"rows\n+[nlge] |subject +to$"
_SAMPLE = 1 << 20  # characters from each end of the file, which may begin with a log


def read_solution(path: str | os.PathLike[str], problem: Problem) -> Claim:
    """What a file claims about a problem. Raises InputError if it is damaged or does not fit."""
    source = load(path)
    claim = parse_solution(source, problem)
    source.warn()
    return claim


def parse_solution(source: Source, problem: Problem) -> Claim:
    require_fitting_size(source, problem)
    module, function = _detect(source).split(".")
    read: Callable[[Sheet], Claim] = getattr(import_module(f"{__name__}.{module}"), function)
    claim = whole_or_split(lambda model: read(Sheet(source, model)), problem)
    last = re.search(r"[\s,;=:]([+-]?[0-9.]+(?:e[+-]?[0-9]+)?)\Z", source.text[-100:])
    return claim._replace(origin=source.name, last_word=last[1] if last else "")


def _detect(source: Source) -> str:
    text = source.text
    if not text.strip():
        raise InputError(f"{source.name}: the file is empty")
    ends = text if len(text) <= 2 * _SAMPLE else f"{text[:_SAMPLE]}\n{text[-_SAMPLE:]}"
    sample = "\n".join(" ".join(line.split()) for line in ends.lower().strip().split("\n"))

    def shows(sign: str) -> bool:
        return re.search(f"^(?:{sign})", sample, re.MULTILINE) is not None

    reader = next((reader for sign, reader in _SIGNS if shows(sign)), "table.read")
    if reader in ("table.read", "mps_basis.read") and shows(_MODEL):
        raise InputError(f"{source.name}: this is a model; give the model first, then the solution")
    return reader
