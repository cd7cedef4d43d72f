"""Words that are one name to Gurobi, in files that are unsigned or edited, and textbook forms."""

import re

import pytest
from model_files import read_text

from exactlp.errors import InputError

GUROBI = "\\ Model m\n\\ LP format - for model browsing. Use MPS format to capture full detail.\n"
HIGHS = "\\ File written by HiGHS .lp file handler\n\n"
UNSIGNED = "\\ a comment\n\n"


def model(signature, objective, rows):
    """A file with the objective on line 4, and `rows` from line 6 on."""
    return f"{signature}Maximize\n {objective}\nSubject To\n {rows}\nEnd\n"


@pytest.mark.parametrize(
    ("signature", "objective", "rows", "columns", "warning"),
    [
        (
            UNSIGNED,
            "7 a-b + c",
            "a-b <= 4",
            "a b c",
            ":4: 'a-b' is read as 'a - b', but may be one",
        ),
        (UNSIGNED, "a-b", "a-b <= 4", "a b", ":4: 'a-b' is read as 'a - b'"),
        (UNSIGNED, "f[Na+] + y", "f[Na+] <= 4", "f[Na+] y", ":4: 'f[Na+]' is read as one name"),
        (UNSIGNED, "a-b + y", "y <= 4\nBounds\n a-b <= 1", "a-b y", ":4: 'a-b' is read as one"),
        (UNSIGNED, "2 x + 3 y", "x-y <= 4", "x y", None),
        (UNSIGNED, "x+y", "x+y <= 4\n x-y <= 1", "x y", None),
        (UNSIGNED, "3x + a-b", "a-b<=4", "x a b", None),
        (UNSIGNED, "x + y", "north-east : x <= 4", "x y", None),
        (HIGHS, "+1 x +1 y", "x+w<=4", "x y w", None),
        (GUROBI, "x + y", "x+y <= 4", "x y x+y", ":6: 'x+y' is read as one name"),
        (GUROBI, "x + y", "-x + y <= 4", "x y", ":6: '-x' is read as '- x'"),
        (GUROBI, "x + a-b", "x<=4", "x a-b", ":6: 'x<=4' is read as 'x <= 4'"),
        (GUROBI, "x + y", "x<=4: x <= 4 \\ x-y", "x y", None),
        (GUROBI, "x + y", "x + 0 <= 4", "x y", ":6: the constants"),
    ],
)
def test_readings(tmp_path, signature, objective, rows, columns, warning):
    problem, warnings = read_text(tmp_path, model(signature, objective, rows))
    assert " ".join(column.name for column in problem.columns) == columns
    assert f"model{warning}" in warnings[0] if warning else warnings == []


@pytest.mark.parametrize(
    ("signature", "objective", "rows", "message"),
    [
        (UNSIGNED, "x + y", "x <= 4\nBounds\n x+y <= 4", ":8: expected <=, >=, = or free"),
        (HIGHS, "+1 x +1 y", "x*y <= 4", ":6: a quadratic"),
        (GUROBI, "a-b + x", "[ x ^2 + 2 x * a-b ] <= 4", ":6: a quadratic"),
        (GUROBI, "a-b + x", "x = 1 -> a-b <= 4", ":6: an indicator"),
        (GUROBI, "a-b + x", "x <= 4\nSemi-continuous\n x", ":8: a semi-continuous"),
        (GUROBI, "a-b + x", "x <= 4;", ":6: ';': a semicolon"),
        (UNSIGNED, "z = 3x + 2y", "x <= 4", ":4: the objective's name takes a colon: write 'z: "),
        (UNSIGNED, "x + y", "x, y >= 0", ":6: a comma makes no list: write 'x >= 0' and 'y >= 0'"),
        (
            UNSIGNED,
            "x + y",
            "x <= 4\nBounds\n x , y<=-3",
            ":8: a comma makes no list: write 'x <= -3'",
        ),
    ],
)
def test_refusals(tmp_path, signature, objective, rows, message):
    with pytest.raises(InputError, match=re.escape(f"model{message}")):
        read_text(tmp_path, model(signature, objective, rows))


def test_a_textbook_form_is_named_before_the_missing_end(tmp_path):
    with pytest.raises(InputError, match=":3: a comma makes no list"):
        read_text(tmp_path, "max 3x + 2y\nst x + y <= 4\nx, y >= 0")


def test_the_last_line_is_the_end_though_a_variable_has_that_name(tmp_path):
    text = "min\n end + b\nst\n end + b >= 1\nbinary\n b\nend\n\\ done\n"
    problem, warnings = read_text(tmp_path, text)
    assert ([bool(column.integer) for column in problem.columns], warnings) == ([False, True], [])
    with pytest.raises(InputError, match="cut short"):
        read_text(tmp_path, text.replace("\nend", "\n end"))
