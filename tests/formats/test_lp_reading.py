import pytest
from gmpy2 import mpq
from model_files import LP, MPS, edited, read_text, sides

from exactlp.errors import InputError
from exactlp.formats import rules

ROW = "cap: 2 x <= 4"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Minimize\n", "MIN "),
        ("Minimize", "minimise:"),
        ("Subject To\n", "s.t. "),
        ("Subject To", "such  that:"),
        ("Subject To", "st:"),
        ("Subject To", "subj to"),
        ("\\ Problem name: demo", "\\ from QSopt_ex\nProblem\n demo"),
        ("\\ Problem name: demo", "PROBLEM demo \\ a comment"),
        ("x - 3 y", "+1x-3y"),
        ("x - 3 y", "x + -\n3\ny \\ a comment"),
        (ROW, "cap : 2 * x\n=<\n4"),
        (ROW, "cap: 4 >= 4/2 x"),
        (ROW + "\n", "cap: .2e1x < 4."),
        ("y <= 7", "7 >= y >= 0"),
        ("End", "General\nBinary\nSemi-continuous\nSOS\nEND"),
    ],
)
def test_spellings_give_one_problem(tmp_path, old, new):
    assert read_text(tmp_path, edited(LP, old, new)) == read_text(tmp_path, MPS)


@pytest.mark.parametrize(
    ("row", "coefficient", "expected", "warning"),
    [
        ("x == -2", 1, (-2, -2), None),
        ("-1 <= 3 x <= 4", 3, (-1, 4), None),
        ("4 >= x >= -inf", 1, (None, 4), None),
        ("5 <= x <= 4", 1, (5, 4), None),
        (">= 1", None, (1, None), None),
        ("0 x = 3", None, (3, 3), None),
        ("x + 2 x <= 4", 3, (None, 4), "added up"),
        ("x - x <= 4", None, (None, 4), "added up"),
        ("x + 1 <= 4 + 2", 1, (None, 5), "added up"),
        ("1 <= x - 1 <= 4", 1, (2, 5), "added up"),
        ("x >= -1e30", 1, (None, None), "read as infinity"),
        ("2.5D1 x <= 1", 25, (None, 1), "D exponent"),
        ("6e+2x <= 1", 600, (None, 1), "if e is a variable"),
        ("1 <= 0 y\n + x <= 4", 1, (1, 4), "going on"),
    ],
)
def test_constraints(tmp_path, row, coefficient, expected, warning):
    problem, warnings = read_text(tmp_path, edited(LP, ROW, f"cap: {row}"))
    assert (problem.columns[0].entries.get(0), sides(problem.rows[0])) == (coefficient, expected)
    assert [warning in text for text in warnings] == [True] * bool(warning)


def test_d_is_a_variable_where_its_word_goes_on(tmp_path):
    problem, warnings = read_text(tmp_path, "max\n 4c+2d1_2+5d+6e\nst\nend")
    costs = {column.name: column.cost for column in problem.columns}
    assert (costs, warnings) == ({"c": 4, "d": 5, "e": 6, "d1_2": 2}, [])


def test_a_line_ends_a_right_hand_side(tmp_path):
    problem, _ = read_text(tmp_path, "min\nst\nx >= 2\n-3 x <= 1\nx <= 5\nc1: x = 1\nend")
    assert [row.name for row in problem.rows] == ["c1_", "c2", "c3", "c1"]
    assert [sides(row) for row in problem.rows] == [(2, None), (None, 1), (None, 5), (1, 1)]
    assert problem.columns[0].entries == {0: 1, 1: -3, 2: 1, 3: 1}


@pytest.mark.parametrize(
    "name",
    [
        "bin",
        "gen",
        "min",
        "st",
        "end",
        "free",
        "pwl",
        "scenario",
        "problem",
        "e1",
        "x[1,2]",
        "a.b(c)",
        "größe",
        "量",
    ],
)
def test_awkward_names(tmp_path, name):
    text = f"max\n 2 {name}\nst\n{name} + x <= 1\n{name} >= -5\nbounds\n{name} free\nend"
    problem, _ = read_text(tmp_path, text)
    assert problem.columns[0][:5] == (name, 2, None, None, {0: 1, 1: 1})


@pytest.mark.parametrize(
    ("bounds", "expected", "warning"),
    [
        ("y FREE", (None, None), None),
        ("y = 1/2", (mpq(1, 2), mpq(1, 2)), None),
        ("- INF <= y <= -2", (None, -2), None),
        ("-3 <= y", (-3, None), None),
        ("y <= -1", (0, -1), "stays 0"),
        ("y <= 1\ny <= 2", (0, 2), "later one counts"),
        ("z <= 1", (0, None), "becomes a column"),
        ("Generals\n x y", (0, None), None),
        ("Integers\n y", (0, None), "make it binary"),
        ("y <= 7\nIntegers\n y", (0, 7), None),
        ("Binaries y", (0, 1), None),
        ("y <= 7\nBinaries y", (0, 1), "wider bounds"),
        ("y free\nBinaries y", (0, 1), "wider bounds"),
        ("y = 1\nBinaries y", (1, 1), None),
    ],
)
def test_bounds(tmp_path, bounds, expected, warning):
    problem, warnings = read_text(tmp_path, edited(LP, "y <= 7", bounds), relax=True)
    assert sides(problem.columns[1]) == expected
    assert [warning in text for text in warnings] == [True] * bool(warning)


def test_a_range_comment_joins_only_rows_that_are_one_range(tmp_path):
    problem, _ = read_text(tmp_path, edited(LP, "Bounds", "\\ range: need cap\nBounds"))
    assert problem == read_text(tmp_path, LP)[0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2 x", "2,5 x", ":5: .*comma"),
        ("<= 4", "<= 4,5", ":5: .*comma"),
        ("2 x", "2.5.1 x", ":5: .*not a number"),
        ("x - 3 y", "x\u22123y", ":3: .*typographic"),
        ("<= 4", "\u2264 4", ":5: .*typographic"),
        ("2 x", "x\xb2", ":5: .*typographic"),
        ("2 x", "2(x + y)", ":5: .*parentheses"),
        ("2 x", "2 x y", ":5: expected"),
        ("2 x", "2 3 x", ":5: expected"),
        ("2 x", "2 x +", ":5: expected a number or a variable"),
        ("2 x", "2d1 + x", ":5: .*may be a number"),
        ("2 x", "x + 1/2e3", ":5: '1/2e3' is not a number"),
        ("2 x", "x + inf", ":5: infinity can only"),
        ("<= 4", "<= 4;", ":5: .*semicolon"),
        ("<= 4", "<= y", ":5: 'y' is on the wrong side"),
        ("<= 4", "<= 4 y >= 1", ":5: 'y' is on the wrong side"),
        ("<= 4", "<= 4 <= 5", ":5: expected the end of the line"),
        (" <= 4", "!=4", ":5: expected"),
        ("<= 4", "<= -inf", ":5: .*upper bound of -infinity"),
        ("2 x <= 4", "1 <= x >= 4", ":5: a two-sided"),
        ("need", "cap", ":6: .*line 5 and line 6"),
        ("3 y", "3 y + [ x ^ 2 ] / 2", ":3: a quadratic"),
        ("2 x", "x * y", ":5: a quadratic"),
        ("2 x <= 4", "y = 1 -> x <= 4", ":5: an indicator"),
        ("End", "SOS\n s: S1:: x:1 y:2\nEnd", r":10: .*\(SOS\)"),
        ("End", "Semi-Continuous\n x\nEnd", ":10: a semi-continuous"),
        ("End", "Pwl\n p: y = x 0 (1, 1) 2\nEnd", ":10: a piecewise-linear"),
        ("End", "Generals\nScenario s\nMaximize\n x\nEnd", ":10: a scenario"),
        ("Minimize", "Minimize multi-objectives", ":2: several objectives"),
        ("y <= 7", "2 y <= 7", ":8: .*no coefficient"),
        ("y <= 7", "y <= 7 + 1", ":8: expected the end of the line"),
        ("y <= 7", "y >= inf", r":8: .*lower bound of \+infinity"),
        ("Subject To\n", "", ":4: expected .*Subject To"),
        ("End\n", "", ":8: the file is cut short"),
        ("End\n", "End\n x >= 1\n", ":10: 'x' follows End"),
    ],
)
def test_refusals(tmp_path, old, new, message):
    with pytest.raises(InputError, match="model" + message):
        read_text(tmp_path, edited(LP, old, new))


@pytest.mark.parametrize(
    "row", ["x + 1e-999 x + x <= 1", "x + 1e-999 + 1 <= 1", "1 <= x + 1e-999 <= 2"]
)
def test_long_sums_that_add_up_are_refused(tmp_path, monkeypatch, row):
    monkeypatch.setattr(rules, "MAX_EXPANSION", 9000)
    with pytest.raises(InputError, match=r":[56]: the sums of long numbers are past the limit"):
        read_text(tmp_path, edited(LP, ROW, row))


def test_a_variable_that_may_be_a_heading_is_refused(tmp_path):
    text = "min\n obj: bin + x + y\nst\ngeneral\nx\nbin\ny\nend"
    with pytest.raises(InputError, match=":6: 'bin' is a variable and a heading"):
        read_text(tmp_path, text, relax=True)
    problem, _ = read_text(tmp_path, edited(text, "\nbin", "\n bin"), relax=True)
    assert [(column.integer, column.upper) for column in problem.columns] == [(True, None)] * 3
