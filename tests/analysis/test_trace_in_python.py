"""`exactlp.trace`, and what its plots show."""

import pytest
from gmpy2 import mpq
from hypothesis import given, settings

import exactlp
from command_line import SMALL, run
from exactlp import InputError, Model
from exactlp.analysis.trace.frames import frames
from exactlp.analysis.trace.polygons import borders, constraints
from strategies import problems

TOYS = SMALL / "toys.lp"


def test_the_function_tells_what_the_command_does(tmp_path):
    trace = exactlp.trace(exactlp.read(TOYS), method="dual", rule="bland", form="revised")
    flags = "--method", "dual", "--rule", "bland", "--form", "revised"
    assert f"{trace}\n" == run("trace", TOYS, *flags).out
    trace.export(tmp_path / "trace.tex")
    assert (tmp_path / "trace.tex").read_text() == run("trace", TOYS, *flags, "--to", "latex").out
    assert trace._repr_markdown_().startswith("## The equations")


def test_its_pivots_and_its_answer():
    trace = exactlp.trace(exactlp.read(TOYS))
    assert trace.pivots == [("x1", "s[r3]"), ("x2", "s[r1]"), ("s[r3]", "s[r2]")]
    assert (repr(trace), trace.objective) == ("<Trace: optimal after 3 pivots>", 544)


@pytest.mark.parametrize("option", ["method", "rule", "ties", "form"])
def test_an_unknown_choice_is_refused(option):
    with pytest.raises(InputError, match=f"^{option}: 'best' is not one of"):
        exactlp.trace(exactlp.read(TOYS), **{option: "best"})


def test_integers_and_the_time_limit_end_it():
    model = Model.from_problem(exactlp.read(TOYS))
    with pytest.raises(exactlp.TimeLimitError):
        exactlp.trace(model, time_limit=0)
    model.columns["x1"].integer = True
    with pytest.raises(InputError, match="trace is for linear programs"):
        exactlp.trace(model)


@settings(max_examples=40)
@given(problems(max_columns=2).filter(lambda problem: len(problem.columns) == 2))
def test_every_line_crosses_the_widest_view(problem):
    widest = frames(problem, [(mpq(0), mpq(0))])[-1]
    for owner, normal in constraints(problem):
        for border in borders(owner, normal) if any(normal) else ():
            assert border.across(widest)


def drawn(rows):
    """The title, legend and panels of a plot of `maximise x + y` under these rows."""
    pytest.importorskip("matplotlib")
    model = Model()
    x, y = model.variable("x"), model.variable("y")
    for name, relation in zip("abcd", rows(x, y), strict=False):
        model.add(relation, name)
    model.maximize(x + y)
    figure = exactlp.trace(model).plot()
    return figure.texts[0].get_text(), [t.get_text() for t in figure.legends[0].texts], figure.axes


def has_line(axes, a, b, side):
    ends = (line.get_xydata() for line in axes.lines)
    return any(len(two) == 2 and two @ [a, b] == pytest.approx([side] * 2) for two in ends)


def test_an_infeasible_plot_has_both_rows_and_says_so():
    title, legend, (axes,) = drawn(lambda x, y: [2 * x + y <= 2, 3 * x + 4 * y >= 12])
    assert title.startswith("Infeasible") and has_line(axes, 2, 1, 2) and has_line(axes, 3, 4, 12)
    assert {"b: 3 x + 4 y ≥ 12  (in conflict)", "y ≥ 0", "maximise x + y"} <= set(legend)


def test_the_optimum_the_objective_and_a_far_row():
    title, legend, (close, wide) = drawn(
        lambda x, y: [x + 2 * y <= 4, 3 * x + y <= 6, x - y <= 1000, x <= 10**200]
    )
    assert title == "Optimal: maximum 2.8 at x = 1.6, y = 1.2"
    (star,) = (line for line in close.lines if line.get_marker() == "*")
    (arrow,) = (text for text in close.texts if text.get_text() == "better")
    assert star.get_xydata().tolist() == [[1.6, 1.2]] and has_line(close, 1, 1, 2.8)
    assert min(arrow.xyann) > 0
    assert has_line(wide, 1, -1, 1000) and not has_line(close, 1, -1, 1000)
    assert "d: x ≤ ~1e+200  (too far to draw)" in legend


def test_an_unbounded_plot_and_a_row_with_no_line():
    title, legend, _ = drawn(lambda x, y: [x - y <= 1, 0 * x <= 1])
    assert title.startswith("Unbounded") and {"improving ray", "b: 0 ≤ 1  (no line)"} <= set(legend)
