"""The Bounds, General and Binary sections of a CPLEX LP file."""

from exactlp.errors import InputError
from exactlp.formats.lp_expressions import Parser
from exactlp.formats.lp_tokens import FLIPPED, RELATIONS, Tokens
from exactlp.formats.rules import INF, INFINITY_WORDS, ONE, ZERO, Draft, Side
from exactlp.numerals import quote


def read_bound(parser: Parser) -> None:
    """Read `x free`, `x <= u`, `l <= x` or `l <= x <= u`, with any relation."""
    tokens, draft = parser.tokens, parser.draft
    parser.label()
    line = tokens.line(tokens.at)
    limits: list[tuple[str, Side]] = []
    if _at_number(tokens) or tokens.peek() in ("+", "-"):
        side = _number(parser)
        if tokens.peek() not in RELATIONS:
            raise parser.fail("<=, >= or = (a bound has no coefficient)")
        limits.append((FLIPPED[parser.relation()], side))
    name = _column(parser)
    if tokens.peek() in RELATIONS:
        limits.append((parser.relation(), _number(parser)))
        if len(limits) == 2 and {limits[0][0], limits[1][0]} != {"<=", ">="}:
            tokens.at -= 1
            raise InputError("a two-sided bound needs <= twice or >= twice")
    elif not limits:
        if tokens.peek().lower() != "free":
            raise parser.fail("<=, >=, = or free")
        tokens.at += 1
        limits = _free(draft, name, line)
    if tokens.peek() and not tokens.starts_line(tokens.at):
        raise parser.fail("the end of the line (each bound has a line of its own)")
    tokens.at -= 1  # so that an error is placed on this line
    for relation, side in limits:
        if relation != "<=":
            draft.set_lower(name, side, line)
        if relation != ">=":
            draft.set_upper(name, side, line)
    tokens.at += 1


def _free(draft: Draft, name: str, line: int) -> list[tuple[str, Side]]:
    """CBC writes (-inf, 3] as `x <= 3` and then `x Free`."""
    if draft.upper.get(name) is None:
        return [(">=", -INF), ("<=", INF)]
    message = f"{quote(name)} is declared free after its upper bound, which it keeps, "
    message += "as CBC and python-mip mean it; other programs drop the bound"
    draft.source.note(line, "free", message)
    return [(">=", -INF)]


def drop_unwritten_lower_bounds(draft: Draft) -> None:
    """OR-Tools writes (-inf, 3] as `x <= 3`, and [0, 3] as `0 <= x <= 3`."""
    if names := [name for name in draft.upper if name not in draft.lower]:
        draft.lower |= dict.fromkeys(names)
        source, name = draft.source, names[0]
        line = next((n for n, text in source.lines() if text.split()[:2] == [name, "<="]), 1)
        message = f"{quote(name)} has no lower bound, as {draft.dialect.program} means it "
        message += "where it writes none; other programs give it a lower bound of 0"
        source.note(line, "no lower bound", message)


def read_integer(parser: Parser) -> str:
    name = _column(parser)
    parser.tokens.at -= 1
    parser.draft.set_integer(name)
    parser.tokens.at += 1
    return name


def bound_binary(draft: Draft, name: str, line: int) -> None:
    """A binary column lies in [0, 1] as well as within its own bounds."""
    lower, upper = draft.lower.get(name, ZERO), draft.upper.get(name, ONE)
    draft.lower[name] = ZERO if lower is None else max(lower, ZERO)
    draft.upper[name] = ONE if upper is None else min(upper, ONE)
    if (draft.lower[name], draft.upper[name]) != (lower, upper):
        message = "is kept within [0, 1]; CPLEX, GLPK and HiGHS would keep its wider bounds"
        draft.source.note(line, "binary", f"the binary column {quote(name)} {message}")


def note_if_unbounded(draft: Draft, name: str, line: int) -> None:
    """Programs differ on a column that has no bounds and stands under the heading Integers."""
    if name not in draft.lower and name not in draft.upper:
        message = "has no upper bound; under this heading CPLEX and QSopt_ex would make it binary"
        draft.source.note(line, "integers", f"the integer column {quote(name)} {message}")


def _at_number(tokens: Tokens) -> bool:
    return tokens.is_numeral(tokens.at) or tokens.peek().lower() in INFINITY_WORDS


def _number(parser: Parser) -> Side:
    tokens, sign = parser.tokens, ""
    if tokens.peek() in ("+", "-"):
        sign = tokens.peek()
        tokens.at += 1
    if not _at_number(tokens):
        raise parser.fail("a number")
    side = parser.draft.side(sign + tokens.peek(), tokens.line(tokens.at))
    tokens.at += 1
    return side


def _column(parser: Parser) -> str:
    tokens = parser.tokens
    name = tokens.peek()
    if name not in parser.draft.entries:
        if not parser.declare(tokens.at):
            raise parser.fail("a variable")
        message = f"{quote(name)} is in no constraint and not in the objective; it becomes a column"
        parser.note(tokens.at, "new column", message)
    tokens.at += 1
    return name
