"""Names, numbers, sums and tables as HTML. All text from a model is escaped here."""

from collections.abc import Iterator, Sequence
from html import escape

from gmpy2 import mpq

from exactlp.export.argument import Form, spelled
from exactlp.numerals import format_number
from exactlp_check.wording import leading_digits

MINUS = "\N{MINUS SIGN}"
TIMES = "\N{MULTIPLICATION SIGN}"
_SHORT_BITS = 80
_TERMS_SHOWN = 8
_LINES_SHOWN = 20
_LINES_TO_A_FOLD = 250


def name(text: str) -> str:
    """A name from the model."""
    return f"<var>{escape(spelled(text))}</var>"


def is_short(value: mpq) -> bool:
    """Whether `value` is shown in full."""
    return value.numerator.bit_length() + value.denominator.bit_length() <= _SHORT_BITS


def number(value: mpq, *, unfolds: bool = True) -> str:
    """A fraction if that is short. Otherwise leading digits, with the exact value a click away."""
    if is_short(value):
        return str(value).replace("-", MINUS)
    return _fold(rough(value), f"<code>{value!s}</code>") if unfolds else rough(value)


def rough(value: mpq) -> str:
    """The leading digits of a nonzero number, marked so."""
    return "≈" + leading_digits(value).replace("-", MINUS)


def datum(value: mpq) -> str:
    """A number of the model, which was most likely written as a decimal."""
    return format_number(value).replace("-", MINUS) if is_short(value) else number(value)


def total(terms: Sequence[tuple[bool, str]]) -> str:
    """A sum of terms, each marked as negative or not. The tail of a long one is folded away."""
    words = [
        f" {MINUS if negative else '+'} {text}" if k else MINUS * negative + text
        for k, (negative, text) in enumerate(terms)
    ]
    return _shortened(words, "+ {:,} more terms") or "0"


def listing(items: Sequence[str]) -> str:
    """Items with commas between them. The tail of a long list is folded away."""
    return _shortened([", " * bool(k) + item for k, item in enumerate(items)], "and {:,} more")


def expression(names: Sequence[str], form: Form, constant: mpq | None = None) -> str:
    """A linear expression in columns whose names are HTML already."""
    terms = [(a < 0, names[j] if abs(a) == 1 else f"{datum(abs(a))} {names[j]}") for a, j in form]
    return total([*terms, (constant < 0, datum(abs(constant)))] if constant else terms)


def block(html: str, kind: str = "") -> str:
    """A paragraph, perhaps of one of the style sheet's classes."""
    return f'<div class="{kind}">{html}</div>\n' if kind else f"<div>{html}</div>\n"


def table(heads: Sequence[str], lines: Sequence[Sequence[str]]) -> Iterator[str]:
    """A table whose first cell names each line. A long one is folded into runs of lines.

    A browser lays out nothing inside a closed fold, yet still searches it.
    """
    if not lines:
        return
    yield from _table(heads, lines[:_LINES_SHOWN])
    for start in range(_LINES_SHOWN, len(lines), _LINES_TO_A_FOLD):
        run = lines[start : start + _LINES_TO_A_FOLD]
        span = f"{start + 1:,} to {start + len(run):,} of {len(lines):,}"
        yield f'<details class="run"><summary>{span}: {run[0][0]} … {run[-1][0]}</summary>\n'
        yield from _table(heads, run)
        yield "</details>\n"


def _table(heads: Sequence[str], lines: Sequence[Sequence[str]]) -> Iterator[str]:
    yield f"<table>\n<tr>{''.join(f'<th>{head}</th>' for head in heads)}</tr>\n"
    for line in lines:
        yield f"<tr>{''.join(f'<td>{cell}</td>' for cell in line)}</tr>\n"
    yield "</table>\n"


def _shortened(words: Sequence[str], more: str) -> str:
    if len(words) <= _TERMS_SHOWN + 2:
        return "".join(words)
    head, tail = words[:_TERMS_SHOWN], words[_TERMS_SHOWN:]
    return f"{''.join(head)} {_fold(more.format(len(tail)), ''.join(tail))}"


def _fold(summary: str, hidden: str) -> str:
    return f"<details><summary>{summary}</summary>{hidden}</details>"
