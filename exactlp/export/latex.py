"""A certificate as a short proof in LaTeX, to be pasted into a document. It needs no package."""

import re
from collections.abc import Iterator, Sequence

from gmpy2 import mpq

from exactlp.display import tex
from exactlp.export.argument import spelled
from exactlp.export.paper.document import Display, Paragraph, RowName
from exactlp.export.paper.notation import Cells, Notation, filled, unmistakable
from exactlp.export.paper.telling import told
from exactlp.problem import Problem
from exactlp.proof import Proof

_RELATIONS = {"<=": r"\le", ">=": r"\ge"}
_SYMBOL = re.compile(r"([A-Za-z])(\d*|\([\d,]+\))", re.ASCII)
_PANEL_LINES = 12  # TeX breaks a page between two arrays, and never within one
_DIGITS_TO_A_RUN = 10
_SOURCE_WIDTH = 100


def pieces(problem: Problem, proof: Proof) -> Iterator[str]:
    """The text of the proof, without a preamble."""
    latex = _Latex(problem)
    yield "\\begingroup\\sloppy\\setlength{\\parindent}{0pt}\\renewcommand{\\arraystretch}{1.3}\n"
    in_a_paragraph = False  # a blank line beside a display would add space to it
    for block in told(problem, proof):
        if isinstance(block, Display):
            yield latex.display(block)
        else:
            space = "\n\\smallskip\n" if block.lead else "\n" * in_a_paragraph
            yield space + latex.paragraph(block)
        in_a_paragraph = isinstance(block, Paragraph)
    if latex.long_numbers:
        yield "\n\\smallskip\\raggedright\nThe long numbers are:\n"
    for value, count in latex.long_numbers.items():
        runs = re.findall(f".{{1,{_DIGITS_TO_A_RUN}}}", str(value))
        yield f"\n${latex.symbol(count)} = " + "\\allowbreak\n".join(runs) + "$\n"
    yield "\\par\\endgroup\n"


class _Latex(Notation):
    width = 58  # of the standard article's text, less the space between columns

    def variable(self, name: str) -> str:
        """`x`, `x1` and `x(1)` are set as mathematics, and any other name as it is typed."""
        if not (symbol := _SYMBOL.fullmatch(name)):
            return tex.typewritten(unmistakable(name))
        return f"{symbol[1]}_{{{symbol[2]}}}" if symbol[2].isdigit() else name

    def label(self, label: str | RowName) -> str:
        if isinstance(label, RowName):
            return tex.typewritten(spelled(label.text))
        return label and rf"\mbox{{{label}}}"

    def fraction(self, value: mpq) -> str:
        return tex.fraction(value)

    def fraction_width(self, value: mpq) -> int:
        return max(len(str(value.numerator)), len(str(value.denominator)))

    def symbol(self, count: int) -> str:
        return rf"\kappa_{{{count}}}"

    def product(self, number: str, variable: str) -> str:
        return rf"{number}\,{variable}"

    def relation(self, relation: str) -> str:
        return _RELATIONS.get(relation, relation)

    def paragraph(self, paragraph: Paragraph) -> str:
        lead = rf"\textbf{{{paragraph.lead}}} " if paragraph.lead else ""
        words = (p if isinstance(p, str) else f"${self.formula(p)}$" for p in paragraph.pieces)
        return filled(lead + "".join(words), _SOURCE_WIDTH) + "\n"

    def display(self, display: Display) -> str:
        body, total = self.cells(display)
        rows = [_row(cells, bool(total)) for cells in body + total]
        if total:
            rows[len(body)] = f"\\hline\n{rows[len(body)]}"
            rows[0] = f" & \\mbox{{multiplier}} \\\\\n{rows[0]}"
        # The last panel takes what is left over, so that a total never stands alone.
        starts = range(0, max(len(body) - _PANEL_LINES // 2, 1), _PANEL_LINES)
        panels = (rows[a:b] for a, b in zip(starts, [*starts[1:], len(rows)], strict=True))
        return "".join(_array(panel, bool(total)) for panel in panels)


def _row(cells: Cells, with_multiplier: bool) -> str:
    left = "{}" * cells.left.startswith(("+ ", "- ")) + cells.left  # so the sign is spaced as one
    shown = [cells.label, *[cells.multiplier] * with_multiplier, left, cells.relation, cells.side]
    return " & ".join(shown) + r" \\"


def _array(rows: Sequence[str], with_multiplier: bool) -> str:
    columns = "l" + r"r@{\qquad}" * with_multiplier + r"r@{\;}c@{\;}l"
    return "\n".join([rf"\[\begin{{array}}{{{columns}}}", *rows, "\\end{array}\\]\n"])
