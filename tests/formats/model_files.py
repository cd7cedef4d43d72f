"""Helpers for the tests of the readers and writers."""

import warnings
from pathlib import Path

from exactlp.formats import read, write

SMALL = Path(__file__).parents[1] / "data" / "small"

MPS = """\
NAME          demo
ROWS
 N  cost
 L  cap
 G  need
COLUMNS
    x         cost                 1   cap                  2
    y         cost                -3   need               0.5
RHS
    RHS       cap                  4   need                 1
BOUNDS
 UP BND       y                    7
ENDATA
"""

LP = """\
\\ Problem name: demo
Minimize
 cost: x - 3 y
Subject To
 cap: 2 x <= 4
 need: 0.5 y >= 1
Bounds
 y <= 7
End
"""


def noting(function, *arguments, **options):
    """The result of a call, and the text of its warnings."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return function(*arguments, **options), [str(warning.message) for warning in caught]


def read_text(folder, content, **options):
    """The problem in `content`, read from a file named `model`, and the warnings."""
    path = folder / "model"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return noting(read, path, **options)


def round_trip(problem, path, **options):
    noting(write, problem, path, **options)
    return noting(read, path, relax=problem.relaxed)[0]


def edited(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def sides(item):
    return item.lower, item.upper
