"""Text that is valid CPLEX LP, but was likely meant otherwise. It is sought after the reading."""

import re

from exactlp.formats.lp_tokens import DELIMITERS, is_name
from exactlp.formats.rules import Draft
from exactlp.formats.twins import appearance
from exactlp.numerals import quote

_RUN_TOGETHER = re.compile(r"[eE](?<=[0-9].)[+-][0-9]++[A-Za-z]")  # as in `6e+7f`
_LIKE_AN_EXPONENT = re.compile(r"\n(?:[eE][0-9\n]|[dD][0-9]++\n)")
_NUMERAL_OR_COMMENT = re.compile(
    rf"\\.*+|(?<![^{DELIMITERS}])(?P<mantissa>[0-9.]++)"
    rf"(?=[eEdD][+-]?(?P<exponent>[0-9]{{1,6}}+))(?P<name>[^{DELIMITERS}\\]++)"
)
_FUNCTIONS = ("abs", "exp", "ln", "log", "max", "min", "sqrt", "sum")
# What makes one name of a list, a quotient, a function's call, an amount or a sentence's end.
_GLUE = re.compile(
    r"[,;/&|\u2026]|\.\.++|\.$|^(?:[%$\xa3\u20ac][0-9.]*+|[_'][0-9]{3})"
    r"|^[A-Za-z]++\(|\)$"
)
_GLUE_AFTER_SUBSCRIPT = re.compile(r",(?<=[)\]],)")
_GLUE_SIGNS = (*",;/&|\u2026%$\xa3\u20ac(", "..", ".\n", "\n_", "\n'")


def note_slips(draft: Draft) -> None:
    """Call this while the draft holds the costs, and no other entries."""
    source, names = draft.source, "\n".join(["", *draft.entries, ""])
    if found := _RUN_TOGETHER.search(source.text):
        message = f"{quote(found[0][:-1])} after a number is its exponent; "
        message += "if e is a variable, put a space before it"
        source.note(source.line_at(found.start()), "exponent", message)
    if _LIKE_AN_EXPONENT.search(names):
        _note_variable_as_exponent(draft)
    if "d" in "".join(draft.numbers).lower():
        numeral = next(text for text in draft.numbers if "d" in text.lower()).lstrip("+-")
        message = "is read as a number with a D exponent; others see a variable in it"
        source.note(source.line_of(numeral), "D", f"{quote(numeral)} {message}")
    if any(sign in names for sign in _GLUE_SIGNS):
        _note_glued_names(draft)
    if not (names.isascii() and names.replace("\n", "").isprintable()):
        _refuse_hidden_numbers(draft)


def _note_variable_as_exponent(draft: Draft) -> None:
    """`3e1` is 30 and `3e-2 y` is 0.03 y, even where `e1` and `e` are variables."""
    for found in _NUMERAL_OR_COMMENT.finditer(draft.source.text):
        name, exponent = found["name"], found["exponent"]
        if name not in draft.entries or (name[0] in "dD" and name[1:] != exponent):
            continue
        # Programs write `1e-05`, and ours an exponent where the plain decimal would be long.
        by_a_program = exponent[0] == "0" or len(found["mantissa"]) + int(exponent) >= 10
        if not (by_a_program and (draft.entries[name] or len(name) == 1)):
            message = f"in {quote(found[0])}, {quote(name[0])} begins an exponent; "
            message += f"for the variable {quote(name)}, put a space before it"
            draft.source.note(draft.source.line_at(found.start()), "exponent", message)
            return


def _note_glued_names(draft: Draft) -> None:
    """`x,y` is one name. That is no slip if the objective has `x`, `y` and `x,y` side by side."""
    costs = draft.entries
    for name in costs:
        parts = _parts(name)
        glued = parts and parts != [name] and all(part in costs for part in parts)
        if glued and not all(costs[each] for each in (name, *parts)):
            message = f"{quote(name)} is read as a variable of its own, "
            message += f"which has nothing to do with {quote(parts[0])}"
            if name == ",".join(parts):
                message += f"; to bound each, write {quote(f'{parts[0]} >= 0')} on its own line"
            draft.source.note(draft.source.line_of(name), "glued", message)
            return


def _parts(name: str) -> list[str]:
    """The names that `name` may have been glued from. Subscripts, as in `x(i,j)`, stay whole."""
    if name[-1] in ")]" and name.partition("(")[0].lower() not in _FUNCTIONS:
        return _GLUE_AFTER_SUBSCRIPT.split(name) if "," in name else []
    return [part for part in _GLUE.split(name) if part]


def _refuse_hidden_numbers(draft: Draft) -> None:
    """An invisible character beside a number would make a variable of it."""
    for name in draft.entries:
        if not name.isprintable() and not is_name(appearance(name)):
            cause = f"{name[:60]!a} is no variable: remove the invisible character"
            raise draft.source.error(draft.source.line_of(name), cause)
