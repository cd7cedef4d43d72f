"""A trace as plain text, as Markdown, or as a LaTeX document."""

import re
from collections.abc import Callable, Iterable, Iterator

from gmpy2 import mpq

from exactlp.analysis.trace.document import (
    BigM,
    Block,
    Heading,
    Marked,
    Name,
    Piece,
    Sentence,
    Table,
)
from exactlp.display.names import harmless
from exactlp.display.tex import fraction, typewritten
from exactlp.files import Path, suffix_of

_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\renewcommand{\arraystretch}{1.4}
\newcommand{\fit}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
\begin{document}"""
_PANEL_LINES, _PANEL_CHARACTERS = 30, 160  # so wide a panel is scaled to about three fifths


def as_text(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Heading):
            yield from (block.text, "=" * len(block.text))
        elif isinstance(block, Sentence):
            yield "".join(map(_plain, block.pieces))
        else:
            lines = ["  " + "  ".join(cells).rstrip() for cells in _aligned(block.lines, _plain)]
            rule = "  " + "-" * (max(map(len, lines)) - 2)
            body = len(lines) - block.footer
            yield from (lines[0], rule, *lines[1:body], *[rule][: block.footer], *lines[body:])
        yield ""


def as_markdown(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Heading):
            yield f"## {block.text}"
        elif isinstance(block, Sentence):
            yield "".join(map(_markdown, block.pieces))
        else:
            head, *body = _aligned(block.lines, lambda cell: _markdown(cell).replace("|", r"\|"))
            rule = ["-" * len(head[0]), *("-" * (len(cell) - 1) + ":" for cell in head[1:])]
            yield from (f"| {' | '.join(cells)} |" for cells in (head, rule, *body))
        yield ""


def as_latex(blocks: Iterable[Block]) -> Iterator[str]:
    yield _PREAMBLE
    for block in blocks:
        if isinstance(block, Heading):
            yield rf"\subsection*{{{block.text}}}"
        elif isinstance(block, Sentence):
            yield "".join(map(_latex, block.pieces))
        else:
            yield "\n\n".join("\n".join(_tabular(panel)) for panel in _panels(block))
        yield ""
    yield r"\end{document}"


STYLES = {"text": as_text, "markdown": as_markdown, "latex": as_latex}


def style_of(path: Path) -> str:
    return {".md": "markdown", ".tex": "latex"}.get(suffix_of(path), "text")


def _aligned(lines: Iterable[Iterable[Piece]], show: Callable[[Piece], str]) -> list[list[str]]:
    cells = [[*map(show, line)] for line in lines]
    first, *widths = (max(2, *map(len, column)) for column in zip(*cells, strict=True))
    return [[label.ljust(first), *map(str.rjust, rest, widths)] for label, *rest in cells]


def _panels(table: Table) -> Iterator[Table]:
    """Parts that fit a page, each with the head and the labels. TeX breaks no table by itself."""
    label, *widths = (len(cell) + 2 for cell in _aligned(table.lines, _plain)[0])
    spans: list[list[int]] = []
    room = 0
    for j, width in enumerate(widths, 1):
        if width > room:
            spans.append([0])
            room = _PANEL_CHARACTERS - label
        spans[-1].append(j)
        room -= width
    end = len(table.lines) - table.footer
    for span in spans:
        head, *body = ([line[j] for j in span] for line in table.lines[:end])
        footer = [[line[j] for j in span] for line in table.lines[end:]]
        while len(body) > _PANEL_LINES:
            yield Table([head, *body[:_PANEL_LINES]])
            del body[:_PANEL_LINES]
        yield Table([head, *body, *footer], len(footer))


def _tabular(table: Table) -> Iterator[str]:
    yield rf"\fit{{\begin{{tabular}}{{l|{'r' * (len(table.lines[0]) - 1)}}}"
    for k, line in enumerate(table.lines):
        if k in (1, len(table.lines) - table.footer):
            yield r"\hline"
        yield " & ".join(map(_latex, line)) + r" \\"
    yield r"\end{tabular}}"


def _plain(piece: Piece) -> str:
    if isinstance(piece, Name):
        return harmless(piece.text)
    if isinstance(piece, Marked):
        return f"[{piece.value}]"
    if isinstance(piece, BigM):
        return _polynomial(piece, str, lambda a: str(a) if a.denominator == 1 else f"({a})")
    return str(piece)


def _markdown(piece: Piece) -> str:
    if isinstance(piece, Name):
        text = harmless(piece.text)
        fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
        space = " " * ("`" in text)
        return f"{fence}{space}{text}{space}{fence}"
    return f"**{piece.value}**" if isinstance(piece, Marked) else _plain(piece)


def _latex(piece: Piece) -> str:
    if isinstance(piece, Name):
        return typewritten(piece.text)
    if isinstance(piece, Marked):
        return rf"\fbox{{${fraction(piece.value)}$}}"
    if isinstance(piece, BigM):
        return f"${_polynomial(piece, fraction, fraction)}$"
    return piece if isinstance(piece, str) else f"${fraction(piece)}$"


def _polynomial(number: BigM, term: Callable[[mpq], str], factor: Callable[[mpq], str]) -> str:
    large, small = number
    if not large:
        return term(small)
    text = f"{'-' * (large < 0)}{'' if abs(large) == 1 else factor(abs(large))}M"
    return f"{text}{'+' * (small > 0)}{term(small)}" if small else text
