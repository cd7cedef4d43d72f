"""Forms that textbooks use and CPLEX LP lacks. Each function gives the right form, or nothing."""

import re

from exactlp.formats.lp_tokens import RELATIONS, Tokens, is_name
from exactlp.numerals import quote

_LONGEST_LIST = 200  # tokens


def objective_as_equation(tokens: Tokens) -> str:
    """For an objective such as `z = 3 x + 2 y`."""
    name, *rest = tokens.items[:2]
    if rest != ["="] or not is_name(name):
        return ""
    right, wrong = quote(f"{name}: ..."), quote(f"{name} = ...")
    return f"the objective's name takes a colon: write {right}, not {wrong}"


def list_of_variables(tokens: Tokens) -> str:
    """For a line such as `x, y >= 0`, in which the present token lies."""
    start = end = tokens.at
    while start and not tokens.starts_line(start):
        start -= 1
    while tokens.items[end] and (end == start or not tokens.starts_line(end)):
        end += 1
    line = [token for token in tokens.items[start:end][:_LONGEST_LIST] if token[-1] != ":"]
    at = next((k for k, token in enumerate(line) if token in RELATIONS), 0)
    names = re.split(r" ?, | ,", " ".join(line[:at]))
    if len(names) < 2 or not is_name(names[0]) or not is_name(names[-1]):
        return ""
    limit = f"{line[at]} {''.join(line[at + 1 :])}"
    first, last = (quote(f"{name} {limit}") for name in (names[0], names[-1]))
    cause = f"a comma makes no list: write {first} and {last}, each on a line of its own"
    return cause + ", or leave them out: a variable is >= 0 by default" * (limit == ">= 0")
