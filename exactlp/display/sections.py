"""Headed tables, as `print` and a notebook show them. Long ones are cut short."""

from collections.abc import Iterator
from html import escape

LINES = 25
_LEFT = ' style="text-align:left"'

Section = tuple[str, list[tuple[str, ...]]]  # a heading and the rows of its table


def as_text(sections: Iterator[Section]) -> str:
    lines = []
    for heading, rows in sections:
        lines.append(heading)
        widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
        lines += ["  ".join(["", *map(str.ljust, row, widths)]).rstrip() for row in rows]
    return "\n".join(lines)


def as_html(sections: Iterator[Section]) -> str:
    lines = []
    for heading, rows in sections:
        lines.append(f'<tr><th colspan="3"{_LEFT}>{escape(heading)}</th></tr>')
        for row in rows:
            cells = "".join(f"<td{_LEFT}>{escape(cell)}</td>" for cell in row)
            lines.append(f"<tr>{cells}</tr>")
    return "\n".join(["<table>", *lines, "</table>"])


def counted(heading: str, count: int) -> str:
    return heading if count <= LINES else f"{heading} (the first {LINES} of {count:,})"
