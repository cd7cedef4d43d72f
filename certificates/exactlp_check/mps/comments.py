"""What the comments above the first section say: the sense, and which program wrote the file."""

import re
from itertools import takewhile

_SIGNATURES = {
    "CPLEX": r"ENCODING=",
    "Xpress": r"FICO Xpress",
    "SCIP": r"SCIP STATISTICS",
    "Pyomo": r"Source: +Pyomo MPS Writer",
    "GLPK": r"Non-zeros: +[0-9]+\n\* *Format: +(Free|Fixed) MPS",
}


def opening_comments(lines: list[str]) -> str:
    return "\n".join(takewhile(lambda line: line[0] == "*", filter(None, map(str.strip, lines))))


def says_maximum(comments: str) -> bool:
    """PuLP gives the sense in a comment."""
    found = re.search(r"^\*sense:(max|min)imize", comments.lower(), re.MULTILINE)
    return found is not None and found[1] == "max"


def is_from_pulp_4(lines: list[str]) -> bool:
    """It signs like PuLP 3, but writes the exponents of its numbers with no plus and no padding."""
    numeral = re.compile(r"[ -][0-9]\.[0-9]{12}e(-[0-9]|[0-9]+)(?!\S)")
    return any(map(numeral.search, lines))


def writer(comments: str) -> str:
    """The program that signed the file, if it is one that means something of its own."""
    signed = (
        name for name, sign in _SIGNATURES.items() if re.search(rf"(?m)^\* *{sign}", comments)
    )
    return next(signed, "")
