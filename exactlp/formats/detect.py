"""Which format a text is in, and what to say of the look-alikes that are not read."""

import re

from exactlp.formats.source import Source
from exactlp.numerals import quote

_FIRST_STATEMENT = re.compile(r"(?:\s++|[*\\].*+)*+(.*)")
_MPS = r"(?:NAME|ROWS|OBJSEN(?:SE?)?|OBJNAME)\b"
_LP = r"(?:max|min)(?:imi[sz]e|imum)?\b|problem(?!\S)"
_GLPK_GAVE_UP = "WARNING: PROBLEM HAS NO ROWS/COLUMNS"
_MATHPROG = r"(?m)^[ \t]*+(?:var|param|set)[ \t]++\w[^;\n]*+;"
_LP_SOLVE = r"(?im)^[ \t]*+(?:/\*|(?:max|min)(?:imi[sz]e)?[ \t]*+:[^;]{0,10000}+;)"


def detect(source: Source) -> str:
    """`mps` or `lp`, by the first word that is not in a comment."""
    first = _FIRST_STATEMENT.match(source.text)
    assert first is not None
    if re.match(_MPS, first[1], re.IGNORECASE):
        return "mps"
    if re.match(_LP, first[1], re.IGNORECASE):
        return "lp"
    refuse_other_languages(source)
    if (offset := source.text.find(_GLPK_GAVE_UP, 0, first.start(1))) >= 0:
        cause = "GLPK leaves a model with no rows or no columns out of an LP file; use MPS"
        raise source.error(source.line_at(offset), cause)
    if not first[1]:
        raise source.error(1, "the file holds no model")
    raise source.error(
        source.line_at(first.start(1)),
        "an MPS file begins with NAME or ROWS, and a CPLEX LP file with Minimize or Maximize, "
        f"but this one with {quote(first[1])}",
    )


def refuse_other_languages(source: Source) -> None:
    """Name the language of a text that could not be read, if it is a known one."""
    head = source.text[:100_000]
    if found := re.search(_MATHPROG, head):
        raise source.error(
            source.line_at(found.start()),
            "this is a MathProg or AMPL model; "
            "convert it with `glpsol --check --math MODEL --wlp MODEL.lp`",
        )
    if found := re.search(_LP_SOLVE, head):
        raise source.error(
            source.line_at(found.start()),
            "this is lp_solve's LP dialect, not CPLEX LP; "
            "`lp_solve -S1 MODEL -wfmps MODEL.mps` converts it, but rounds to 12 characters",
        )
