"""`exactlp ranges`: prices, and how far the data can move before the optimal basis changes."""

import argparse
import json
from collections.abc import Iterator
from itertools import takewhile

from exactlp.analysis.sensitivity import Interval, Ranges, RowRange, ranges_of
from exactlp.analysis.solving import solved
from exactlp.arguments import require_linear
from exactlp.cli.answer import json_members
from exactlp.cli.arguments import check_outputs, seconds
from exactlp.cli.progress import watched
from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.cli.report import answer_lines
from exactlp.display.listing import exact_texts, short, table

EXAMPLE = """\
exactlp ranges model.lp
exactlp ranges model.mps --json"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=MODEL_HELP)
    add = parser.add_argument
    add("--json", action="store_true", help="print one JSON object with every digit")
    add("--time-limit", metavar="S", type=seconds, help="give up after S seconds, with status 3")
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    check_outputs({"the report": "-"}, {}, False)
    with watched(arguments.time_limit) as monitor:
        problem = read_model(arguments.model, arguments)
        require_linear(problem, "ranges")
        result = solved(problem, monitor)
        ranges = ranges_of(result, monitor) if result.status == "optimal" else None
    if arguments.json:
        members = json_members(result) if ranges is None else _members(ranges)
        print(f"{{{', '.join(members)}}}")
    elif ranges is None:
        print(*answer_lines(result, list_all=False), sep="\n")
        print("\nWith no optimum there are no ranges.")
    else:
        print(*_lines(ranges), sep="\n")
    return 0


def _members(ranges: Ranges) -> list[str]:
    more: dict[str, object] = {
        "columns": {name: column._asdict() for name, column in ranges.columns.items()},
        "rows": {name: row._asdict() for name, row in ranges.rows.items()},
        "degenerate": ranges.degenerate,
        "unique": ranges.unique,
    }
    if ranges.other_optimum is not None:
        more["other_optimum"] = exact_texts(ranges.other_optimum)
    return [*json_members(ranges.result), json.dumps(more, default=str)[1:-1]]


def _lines(ranges: Ranges) -> Iterator[str]:
    yield from takewhile(bool, answer_lines(ranges.result, list_all=False))
    caveat = ", so another basis may have other prices and ranges"
    yield f"Vertex     {'degenerate' + caveat if ranges.degenerate else 'not degenerate'}"
    yield f"Optimum    {'unique' if ranges.unique else 'not unique'}"
    head = ["Column", "value", "reduced cost", "cost", "from", "to"]
    columns = [
        [name, short(value), short(reduced), short(cost), *_ends(interval)]
        for name, (value, reduced, cost, interval) in ranges.columns.items()
    ]
    if ranges.other_optimum is not None:
        head.append("other optimum")
        for line, value in zip(columns, ranges.other_optimum.values(), strict=True):
            line.append(short(value))
    yield from table(head, columns)
    rows = (
        [name, short(row.activity), short(row.shadow_price), _side(row), *_ends(row.range)]
        for name, row in ranges.rows.items()
    )
    yield from table(["Row", "activity", "shadow price", "side", "from", "to"], rows)


def _ends(interval: Interval) -> list[str]:
    low, high = interval
    return ["-inf" if low is None else short(low), "inf" if high is None else short(high)]


def _side(row: RowRange) -> str:
    if row.side is None or row.rhs is None:
        return "none"
    return {"lower": ">= ", "upper": "<= ", "both": "= "}[row.side] + short(row.rhs)
