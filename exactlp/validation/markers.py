"""Integer columns of an MPS file that lack a bound record, which solvers fill in differently."""

import re
from collections import defaultdict

from gmpy2 import mpq

from exactlp.problem import Problem
from exactlp.validation.claim import Reading

# Each reading's words, the kinds of record that a column has, and the upper bound that it gets.
MARKED: dict[str, tuple[str, set[str], mpq | None]] = {
    "marked-open in mps": ("gives an integer column with no bounds no upper one", set(), None),
    "marked-binary in mps": ("bounds an integer column with only LO by 1", {"LO"}, mpq(1)),
}


def marked_reading(name: str, text: str) -> Reading:
    """The reading of this file."""
    words, kinds, upper = MARKED[name]
    records: dict[str, set[str]] = defaultdict(set)
    bounds = "".join(re.split(r"(?im)^BOUNDS\b", text, maxsplit=1)[1:])
    for kind, *fields in filter(None, map(str.split, bounds.splitlines())):
        for field in fields[:2]:  # the name of the set may be left out
            records[field].add(kind.upper())

    def apply(problem: Problem) -> Problem:
        columns = (
            c._replace(upper=upper) if c.integer and records[c.name] == kinds else c
            for c in problem.columns
        )
        return problem._replace(columns=tuple(columns))

    return Reading(words, apply)
