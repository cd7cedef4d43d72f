"""The checker's own MPS reader, written from the reading rules in SPEC.md.

It shares nothing with the solver's reader, so that one misreading cannot hide in both.
"""

from ..errors import Unusable
from ..lp import Problem
from ..rationals import Arithmetic, arithmetic_for
from .comments import is_from_pulp_4, opening_comments, says_maximum, writer
from .model import HiddenCharacter, Model, SecondEntry
from .numerals import Numerals
from .records import Fault, has_spaced_name, records


def read_mps(
    text: str,
    arithmetic: Arithmetic | None = None,
    *,
    relax: bool = False,
    infinity: str | None = "1e30",
    format: str = "mps",
) -> tuple[Problem, list[str]]:
    """The problem in `text`, and warnings about the places where MPS readers differ."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")
    lines = text.lstrip("\ufeff").removesuffix("\x1a").removesuffix("\n").split("\n")
    comments = opening_comments(lines)
    program = writer(comments)
    numerals = Numerals(arithmetic or arithmetic_for(text), infinity, program)
    layouts = [format == "fixed-mps"]
    if format == "mps":
        # Fixed counts if both succeed. Without a space in a name they agree, and free is faster.
        layouts = [True, False] if has_spaced_name(lines) else [False, True]
    faults = []
    for fixed in layouts:
        model = Model(numerals, program)
        try:
            model.read(records(lines, fixed, model.kinds))
        except SecondEntry as fault:
            first = next(
                line
                for line, section, fields in records(lines, fixed, model.kinds)
                if section == "COLUMNS" and fields[0] == fault.column and fault.row in fields[1::2]
            )
            faults.append((model.line, not fixed, f"{fault}; the first is on line {first}"))
        except Fault as fault:
            faults.append((fault.line or model.line, not fixed, str(fault)))
        except Unusable as limit:
            raise Unusable(f"line {model.line}: {limit}") from None
        else:
            return _finished(model, lines, relax, says_maximum(comments))
    # The layout that got further is the one that the file was written in.
    line, _, cause = max(faults)
    raise Unusable(f"line {line}: {cause}")


def _finished(
    model: Model, lines: list[str], relax: bool, maximum: bool
) -> tuple[Problem, list[str]]:
    """Its faults are no matter of layout, so the other layout is not tried."""
    negated = maximum and is_from_pulp_4(lines)
    try:
        return model.finish(relax, maximum, negated), list(model.warnings.values())
    except HiddenCharacter as fault:
        number = next(number for number, line in enumerate(lines, 1) if fault.column in line)
        raise Unusable(f"line {number}: {fault}") from None
    except Fault as fault:
        raise Unusable(f"line {model.line}: {fault}") from None
