"""The lines of a list or a CSV file that state a status or an objective, with any separator."""

import re
from typing import Literal, NamedTuple

from exactlp.validation.solutions.sheet import Sheet

Subject = Literal["status", "objective", "bound", "gap"]

_STATUS = r"(?:(?:solution|solver?|model|problem|lp|termination)[ _]?)?status"
_OBJECTIVE = (
    r"(?:(?:optimal|best|final|total)[ _])?obj(?:ective)?(?:[ _]function)?(?:[ _]?val(?:ue)?)?"
    r"|=obj=|value of objective function"
)
_BOUND = r"(?:(?:best|dual|obj|objective|mip[ _]dual)[ _]?)?bound"
_GAP = r"(?:(?:mip|optimality)[ _]?)?(?:rel(?:ative)?[ _]?)?gap"
_INFEASIBLE = re.compile(r"=infeas=[\s,;|\"]*", re.I)  # as MIPLIB writes it
_OUTCOME = r"(?:primal |dual )?(?:infeasible(?: or unbounded)?|unbounded)|optimal"
_MARKS = " \t,;|=:\"'"
_LABELLED = re.compile(
    rf"(?P<label>{_STATUS}|{_BOUND}|{_GAP}|{_OBJECTIVE}|[^{_MARKS}]+)"
    rf"(?P<marks>[{_MARKS}]+)(?P<rest>.+)",
    re.I,
)
_UNLABELLED = re.compile(rf"(?:[a-z ]{{1,30}}(?:[:=,;\t]| is ) ?)?({_OUTCOME})[.!]?", re.I)
_NUMBER = re.compile(r"[+\-\u2212]?(?:[.,]?[0-9][^\s;|=:\"]*|inf|infinity|nan)", re.I)
_TITLE = re.compile(r"report\b|(?:of|for)\b[^:=]*\Z", re.I)  # after the word "status"
_FIGURE = re.compile(r"[,;|=:\t] ?[+-]?[0-9]|(?:objective|value) [+-]?[0-9]", re.I)
_MENTION = re.compile(
    rf"\b{_STATUS}[\"' ]{{0,9}}[:=,;|\t]"
    r"|\b(?:infeasible|unbounded|(?:sub-?|not )optimal|not solved|limit reached|timeout)\b"
    rf"|\b(?:{_OBJECTIVE}|optimum|optimal value)\b"
    r"(?:\W{0,9}[a-z]{1,20}|[^0-9]{0,40}[:=])?\W{1,40}[0-9]",
    re.I,
)

OUTCOME = re.compile(_OUTCOME, re.I)
COMMENTED_OBJECTIVE = re.compile(r"#\s*(objective\s+value\s*=.*)", re.I)  # as Gurobi writes it


class Statement(NamedTuple):
    subject: Subject
    text: str


def subject_of(sheet: Sheet, label: str) -> Subject | None:
    """What a label introduces. A column's name is never a label."""
    if label in sheet.names["column"]:
        return None
    word = label.rstrip(": ")
    if re.fullmatch(_STATUS, word, re.I):
        return "status"
    if re.fullmatch(_OBJECTIVE, word, re.I) or (word and word == sheet.problem.objective_name):
        return "objective"
    if not sheet.is_integer or sheet.has_name(label):
        return None
    if re.fullmatch(_BOUND, word, re.I):
        return "bound"
    return "gap" if re.fullmatch(_GAP, word, re.I) else None


def statement_in(sheet: Sheet, text: str) -> Statement | None:
    """What a line states, if it holds one statement and nothing else."""
    text = text.lstrip(" \t,;|\"'")
    if _INFEASIBLE.fullmatch(text):
        return Statement("status", "infeasible")
    text = text.rstrip(_MARKS).replace(" %", "%")
    if found := _LABELLED.fullmatch(text):
        label, marks, rest = found.groups()
        subject = subject_of(sheet, label)
        if subject is not None and subject != "status" and _NUMBER.fullmatch(rest):
            two_cells = "," in rest and marks.strip().endswith(",")
            return None if two_cells else Statement(subject, rest)
        if subject == "status":
            is_title = not marks.strip(" ") and _TITLE.match(rest)
            return None if is_title or _FIGURE.search(rest) else Statement(subject, rest)
        if label in sheet.names["column"]:
            return None
    found = _UNLABELLED.fullmatch(text)
    return Statement("status", found[1]) if found else None


def mentions_a_claim(text: str) -> bool:
    """Whether a line may state a status or an objective among other things."""
    return _MENTION.search(text) is not None
