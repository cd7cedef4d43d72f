"""A certificate as a short proof in plain text."""

import re
from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.export.paper.document import Display, Paragraph, Piece, RowName
from exactlp.export.paper.notation import Cells, Notation, filled, unmistakable
from exactlp.export.paper.telling import told
from exactlp.problem import Problem
from exactlp.proof import Proof

_PAGE = 80
_TIE = "\0"  # a space at which no line breaks; a name has it spelt out


def pieces(problem: Problem, proof: Proof) -> Iterator[str]:
    """The text of the proof."""
    text = _Text(problem)
    for k, block in enumerate(told(problem, proof)):
        setting = text.display(block) if isinstance(block, Display) else text.paragraph(block)
        yield "\n" * bool(k) + setting + "\n"
    if text.long_numbers:
        yield "\nThe long numbers are:\n\n"
    for value, count in text.long_numbers.items():
        yield f"  {text.symbol(count)} = {value}\n"


class _Text(Notation):
    width = _PAGE - 10

    def variable(self, name: str) -> str:
        return unmistakable(name)

    def label(self, label: str | RowName) -> str:
        return f"{self.variable(label.text)}:" if isinstance(label, RowName) else label

    def fraction(self, value: mpq) -> str:
        return str(value)

    def symbol(self, count: int) -> str:
        return f"#{count}"

    def product(self, number: str, variable: str) -> str:
        return f"{number} {variable}"

    def paragraph(self, paragraph: Paragraph) -> str:
        words = f"{paragraph.lead} {''.join(map(self._piece, paragraph.pieces))}".lstrip()
        return filled(words, _PAGE).replace(_TIE, " ")

    def display(self, display: Display) -> str:
        body, total = self.cells(display)
        head = [Cells("", "multiplier", "", "", "")] if total else []
        rows = head + body + total
        widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
        lines = [_aligned(cells, widths) for cells in rows]
        if total:
            lines.insert(-len(total), "  " + "-" * (max(map(len, lines)) - 2))
        return "\n".join(lines)

    def _piece(self, piece: Piece) -> str:
        if isinstance(piece, str):
            return piece
        return re.sub(r" (?![-+] )", _TIE, self.formula(piece))


def _aligned(cells: Cells, widths: list[int]) -> str:
    label, multiplier, left, relation, side = cells
    gap = "  " * bool(widths[1])
    return (
        f"  {label:<{widths[0]}}  {multiplier:>{widths[1]}}{gap}{left:>{widths[2]}} "
        f"{relation:>{widths[3]}} {side}"
    ).rstrip()
