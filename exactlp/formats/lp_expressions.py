"""Linear expressions and constraints in a CPLEX LP file."""

import re
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.lp_textbook import list_of_variables
from exactlp.formats.lp_tokens import FLIPPED, NUMBER_START, RELATIONS, Tokens, is_name, unexpected
from exactlp.formats.rules import INF, INFINITY_WORDS, ONE, ZERO, Draft, Side
from exactlp.numerals import quote

_MINUS_ONE = -ONE
_LIKE_A_QUOTIENT = re.compile(r"/[0-9.]+$")


class Expression(NamedTuple):
    """The coefficient of each variable, and the signed numeral of each constant."""

    terms: dict[str, mpq]
    constants: list[str]


class Parser:
    """Reads from one section's tokens. Errors carry no place: it is that of `tokens.at`."""

    def __init__(self, tokens: Tokens, draft: Draft) -> None:
        self.tokens = tokens
        self.draft = draft

    def note(self, at: int, kind: str, message: str) -> None:
        self.draft.source.note(self.tokens.line(at), kind, message)

    def fail(self, expected: str) -> InputError:
        tokens, program = self.tokens, self.draft.dialect.program
        token = tokens.peek()
        cause = list_of_variables(tokens) or unexpected(token, expected)
        if program and cause.startswith("expected") and token not in RELATIONS:
            cause += f"; if {program} wrote a name here that has a space or a colon, "
            cause += "or reads as a number, rename it or use an MPS file"
        return InputError(cause)

    def label(self) -> str:
        token = self.tokens.peek()
        if len(token) < 2 or token[-1] != ":":
            return ""
        self.tokens.at += 1
        return token[:-1].rstrip()

    def relation(self) -> str:
        if self.tokens.peek() not in RELATIONS:
            raise self.fail("+, -, <=, >= or =")
        self.tokens.at += 1
        return RELATIONS[self.tokens.items[self.tokens.at - 1]]

    def declare(self, at: int) -> bool:
        """Make a column of the token, if it is a name."""
        name = self.tokens.items[at]
        if name in self.tokens.whole:
            if name.endswith(":"):
                return False
        elif not is_name(name) or name.lower() in INFINITY_WORDS:
            return False
        if "/" in name and _LIKE_A_QUOTIENT.search(name):
            self.note(at, "quotient", f"{quote(name)} is read as a name; to divide, write 1/2 x")
        self.draft.entries[name] = {}
        return True

    def expression(self, one_line: bool = False) -> Expression:
        """Read a sum, which may be empty. With `one_line`, a sign that begins a line ends it."""
        tokens, columns, numbers = self.tokens, self.draft.entries, self.draft.numbers
        items, start = tokens.items, tokens.at
        terms: dict[str, mpq] = {}
        constants: list[str] = []
        at = start
        while True:
            token, before, negative = items[at], at, False
            if at > start and (token not in ("+", "-") or (one_line and tokens.starts_line(at))):
                break
            while token == "+" or token == "-":
                negative ^= token == "-"
                at += 1
                token = items[at]
            tokens.at = at
            value = _MINUS_ONE if negative else ONE
            if token in columns:
                pass
            elif token[:1] in NUMBER_START and token[-1] != ":" and token not in tokens.whole:
                numeral = "-" + token if negative else token
                value = numbers[numeral]
                at += 1
                if items[at] == "*":
                    if tokens.starts_line(at):
                        self.note(at, "star", "this * is read as a product, not as a comment")
                    at += 1
                token = items[at]
                if (one_line and tokens.starts_line(at)) or not (
                    token in columns or self.declare(at)
                ):
                    at = tokens.at + 1
                    constants.append(numeral)
                    continue
            elif token.lower() in INFINITY_WORDS:
                constants.append("-inf" if negative else "inf")
                at += 1
                continue
            elif not self.declare(at):
                if at > before:
                    raise self.fail("a number or a variable")
                break
            if token in terms:
                self.note(
                    at, "twice", f"{quote(token)} is twice in one expression, and is added up"
                )
                value = numbers.add(value, terms[token])
            terms[token] = value
            at += 1
        tokens.at = at
        return Expression(terms, constants)

    def constant(self, expression: Expression) -> mpq:
        """The sum of the constants that stand among variables."""
        numbers, total = self.draft.numbers, ZERO
        for numeral in expression.constants:
            if numeral.endswith("inf"):
                self.tokens.at -= 1
                raise InputError(
                    "infinity can only stand alone, as a bound or a side, and is no variable's name"
                )
            if "d" in numeral.lower():
                self.tokens.at -= 1
                raise InputError(
                    f"{quote(numeral)} may be a number, or a coefficient and a variable: "
                    "write the exponent with E, or put in a space"
                )
            total = numbers.add(total, numbers[numeral])
        return total

    def side(self, expression: Expression) -> Side:
        if expression.terms:
            self.tokens.at -= 1
            raise InputError(
                f"{quote(next(iter(expression.terms)))} is on the wrong side: "
                "keep a constraint's variables together, and begin each constraint on a new line"
            )
        if not expression.constants:
            raise self.fail("a number")
        if len(expression.constants) == 1:
            return self.draft.side(expression.constants[0], self.tokens.line(self.tokens.at - 1))
        self.note(self.tokens.at - 1, "constants", "the constants of a constraint are added up")
        return self.constant(expression)

    def constraint(self) -> tuple[dict[str, mpq], Side, Side]:
        """Read `sum <= c`, `c <= sum` or `c <= sum <= d`: the terms, and the two sides."""
        body = first = self.expression()
        relation = self.relation()
        start = self.tokens.at
        second = self.expression(one_line=True)
        if first.terms or not (second.terms or self.tokens.peek() in RELATIONS):
            limits = [(relation, self._last_side(second))]
        else:
            limits = [(FLIPPED[relation], self.side(first))]
            body = self._continued(second, start)
            if self.tokens.peek() in RELATIONS:
                if self.relation() != relation or relation == "=":
                    raise InputError("a two-sided constraint needs <= twice or >= twice")
                limits.append((relation, self._last_side(self.expression(one_line=True))))
        shift = self.constant(body)
        program = self.draft.dialect.program
        if shift or (program and body.constants):
            message = "the constants of a constraint are added up"
            if program:
                message += f"; if {program} wrote a name here that is a number, use an MPS file"
            self.note(start - 1, "constants", message)
        lower: Side = -INF
        upper: Side = INF
        for relation, side in limits:
            if shift and not isinstance(side, float):
                side = self.draft.numbers.add(side, -shift)
            lower = lower if relation == "<=" else side
            upper = upper if relation == ">=" else side
        return body.terms, lower, upper

    def _last_side(self, expression: Expression) -> Side:
        """A side that ends a constraint: only a label may follow it on its line."""
        tokens = self.tokens
        ended = tokens.peek()[-1:] in ("", ":") or tokens.starts_line(tokens.at)
        if expression.constants and not expression.terms and not ended:
            raise self.fail("the end of the line")
        return self.side(expression)

    def _continued(self, line: Expression, start: int) -> Expression:
        """The whole of a sum that follows a relation, given its first line."""
        if self.tokens.peek() not in ("+", "-"):
            return line
        message = (
            "this line is read as going on with the constraint above; a label begins a new one"
        )
        self.note(self.tokens.at, "continued", message)
        self.tokens.at = start
        return self.expression()
