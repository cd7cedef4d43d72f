"""Reading a CPLEX LP file, section by section."""

import re
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.detect import refuse_other_languages
from exactlp.formats.lp_bounds import (
    bound_binary,
    drop_unwritten_lower_bounds,
    note_if_unbounded,
    read_bound,
    read_integer,
)
from exactlp.formats.lp_expressions import Parser
from exactlp.formats.lp_sections import LISTS, OBJECTIVES, Sections
from exactlp.formats.lp_slips import note_slips
from exactlp.formats.lp_textbook import list_of_variables, objective_as_equation
from exactlp.formats.lp_tokens import RELATIONS, Tokens, foreign_comment, is_heading_with_colon
from exactlp.formats.rules import INF, ZERO, Draft, finite_or_none
from exactlp.formats.source import LineError
from exactlp.numerals import quote
from exactlp.problem import Problem, Row, unused_name

_REFUSED = {
    "semi": "a semi-continuous column",
    "sos": "a special ordered set (SOS)",
    "cuts": "a user cut",
    "lazy": "a lazy constraint",
    "nonlinear": "a general constraint",
    "piecewise": "a piecewise-linear part",
    "scenario": "a scenario",
}
_PROBLEM = re.compile(r"(?:\s++|\\.*+)*+problem\s++([^\\\n]++)", re.IGNORECASE)  # QSopt_ex's title
_NO_COLON = "{} is read as a row's label; a heading has no colon"

# What programs keep in comments, for want of syntax.
_NAME = re.compile(r"(?:\\.*+\n|\s)*?\\(?: *+Problem name *+:(.*)|\* Problem:(.*)\*\\)")
_GLPK_CONSTANT = re.compile(r"\\\* constant term = (\S++) \*\\")
_RANGE = re.compile(r"\\ range: (\S++) (\S++)")


class _Constraint(NamedTuple):
    terms: dict[str, mpq]
    lower: mpq | None
    upper: mpq | None
    line: int


class LpReader:
    def __init__(self, draft: Draft, whole: frozenset[str]) -> None:
        """The words in `whole` are names or labels, whatever operators they hold."""
        self.draft = draft
        self.source = draft.source
        self.maximize = False
        self.objective_name = ""
        self.constant = ZERO
        self.constraints: dict[str | int, _Constraint] = {}  # by label, or else by position
        self.listed: dict[str, dict[str, int]] = {kind: {} for kind in LISTS}  # with their lines
        self.title = _PROBLEM.match(self.source.text)
        title_lines = self.source.line_at(self.title.end()) if self.title else 0
        self.sections = Sections(draft, title_lines, whole)

    def read(self) -> Problem:
        try:
            for kind, tokens in self.sections:
                if self.sections.finished and kind != "end":
                    raise self._without_end(kind, tokens)
                self._read_section(kind, tokens)
        except InputError:
            refuse_other_languages(self.source)
            raise
        self.sections.note_headings_that_are_variables()
        self._note_row_named_bounds()
        note_slips(self.draft)
        return self._problem()

    def _read_section(self, kind: str, tokens: Tokens) -> None:
        try:
            self._section(kind, Parser(tokens, self.draft))
        except InputError as error:
            raise self._placed(str(error), tokens) from None

    def _placed(self, cause: str, tokens: Tokens) -> LineError:
        """The error at the present token, or at the heading or comment that led to it."""
        for at in range(tokens.at, -1, -1):
            token = tokens.items[at]
            if is_heading_with_colon(token) and tokens.starts_line(at):
                return self.source.error(tokens.line(at), _NO_COLON.format(quote(token)))
            if token in RELATIONS or token in ("+", "-") or token.endswith(":"):
                break
        line = tokens.line(tokens.at)
        return self.source.error(line, foreign_comment(self.source.line(line)) or cause)

    def _without_end(self, kind: str, tokens: Tokens) -> LineError:
        """A file is cut short, unless its last section has a fault that no cut can make."""
        try:
            self._read_section(kind, tokens)
        except LineError as error:
            last = "".join(tokens.items[-2:])
            above = error.reached < tokens.line(len(tokens.items))
            if above or last[-1:] == ";" or not last.isprintable() or is_heading_with_colon(last):
                return error
            if list_of_variables(tokens) or objective_as_equation(tokens):
                return error
        return self.source.error(self.sections.number, "the file is cut short: it ends without End")

    def _note_row_named_bounds(self) -> None:
        """`Bounds: x >= -5` is a row, and leaves x its lower bound of 0."""
        for label in ("Bounds", "bounds", "BOUNDS"):
            row = self.constraints.get(label)
            if row and len(row.terms) == 1 and self.sections.at_margin(row.line):
                self.source.note(row.line, "label", _NO_COLON.format(quote(f"{label}:")))

    def _section(self, kind: str, parser: Parser) -> None:
        tokens = parser.tokens
        if kind in OBJECTIVES:
            self.maximize = kind == "maximize"
            self._objective(parser)
        while tokens.peek():
            if kind == "rows":
                self._constraint(parser)
            elif kind == "bounds":
                read_bound(parser)
            elif kind in LISTS:
                self.listed[kind][read_integer(parser)] = tokens.line(tokens.at - 1)
            elif kind in _REFUSED:
                raise InputError(f"{_REFUSED[kind]} is not supported")
            elif kind == "end":
                raise InputError(f"{quote(tokens.peek())} follows End")
            else:
                raise parser.fail("+, - or Subject To")

    def _objective(self, parser: Parser) -> None:
        if parser.tokens.items[:3] == ["multi", "-", "objectives"]:
            raise InputError("several objectives are not supported")
        if cause := objective_as_equation(parser.tokens):
            raise InputError(cause)
        self.objective_name = parser.label()
        objective = parser.expression()
        self.constant = parser.constant(objective)
        for name, cost in objective.terms.items():
            self.draft.entries[name][-1] = cost
        if found := _GLPK_CONSTANT.search(self.source.text):
            self.constant += self.draft.numbers[found[1]]
            message = "the constant in GLPK's comment is added to the objective; others ignore it"
            self.source.note(self.source.line_at(found.start()), "constant", message)

    def _constraint(self, parser: Parser) -> None:
        tokens = parser.tokens
        line = tokens.line(tokens.at)
        if tokens.peek()[:-1].rstrip() in self.constraints and tokens.peek().endswith(":"):
            name = tokens.peek()[:-1].rstrip()
            lines = f"line {self.constraints[name].line} and line {line}"
            raise InputError(f"two rows are named {quote(name)}, on {lines}")
        key = parser.label() or len(self.constraints) + 1
        if isinstance(key, int) and key > 1 and tokens.lone_number(tokens.at):
            message = "this number begins a new constraint: a right-hand side ends with its line"
            self.source.note(line, "lone number", message)
        terms, lower, upper = parser.constraint()
        name = key if isinstance(key, str) else f"c{key}"
        tokens.at -= 1  # so that an error is placed on this constraint
        sides = finite_or_none(lower, -INF, name), finite_or_none(upper, INF, name)
        tokens.at += 1
        self.constraints[key] = _Constraint(terms, *sides, line)

    def _join_ranges(self) -> None:
        """Make one row again of the two that our writer makes of a range. The LP is the same."""
        for first, second in dict(_RANGE.findall(self.source.text)).items():
            low, high = self.constraints.get(first), self.constraints.get(second)
            if low is None or high is None or low is high:
                continue
            if low.terms == high.terms and low.upper is None and high.lower is None:
                self.constraints[first] = low._replace(upper=high.upper)
                del self.constraints[second]

    def _problem(self) -> Problem:
        self._join_ranges()
        if self.draft.dialect.writes_lower_bounds:
            drop_unwritten_lower_bounds(self.draft)
        for name, line in self.listed["binaries"].items():
            bound_binary(self.draft, name, line)
        for name, line in self.listed["integers"].items():
            note_if_unbounded(self.draft, name, line)
        taken = {self.objective_name, *(key for key in self.constraints if isinstance(key, str))}
        entries, rows = self.draft.entries, []
        for index, (key, (terms, lower, upper, _)) in enumerate(self.constraints.items()):
            rows.append(
                Row(key if isinstance(key, str) else unused_name(f"c{key}", taken), lower, upper)
            )
            for name, value in terms.items():
                if value:
                    entries[name][index] = value
        title = self.title or _NAME.match(self.source.text[:100_000])
        return Problem(
            tuple(rows),
            tuple(self.draft.columns()),
            self.maximize,
            self.constant,
            "".join(title.groups("")).strip() if title else "",
            self.objective_name or unused_name("obj", taken),
        )
