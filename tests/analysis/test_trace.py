"""`exactlp trace`: its numbers, its three formats, and its plot."""

import re
import shutil
import subprocess
from collections import Counter
from itertools import product

import pytest
from gmpy2 import mpq
from hypothesis import given, settings

import exactlp
from command_line import SMALL, run
from exactlp.analysis.trace.document import Marked, Table
from exactlp.analysis.trace.frames import frames
from exactlp.analysis.trace.polygons import region
from exactlp.analysis.trace.story import story
from exactlp.analysis.trace.styles import STYLES
from exactlp.certificate import certify
from exactlp.exact.textbook import Run
from exactlp.monitor import Monitor
from exactlp.options import METHODS
from strategies import problems

AWKWARD = [r"a\input{x}$^%#&~_", "`b|<i>*größe中\x1b"]


@pytest.fixture
def awkward_model(tmp_path):
    x, y = AWKWARD
    path = tmp_path / "awkward.mps"
    path.write_text(
        f"NAME\nROWS\n N obj\n G _r$1$\nCOLUMNS\n {x} obj 1 _r$1$ 3\n {y} obj 2 _r$1$ 1\n"
        "RHS\n rhs _r$1$ 1\nENDATA\n",
        encoding="utf-8",
    )
    return path


def told(problem, method, form):
    textbook = Run(problem, method, "dantzig", "lowest-index", Monitor())
    steps = list(textbook)
    return list(story(textbook, steps, certify(problem, textbook.proof), form))


def test_the_toys_path_ends_in_a_checked_certificate(tmp_path):
    ran = run("trace", SMALL / "toys.lp", "--certificate", tmp_path / "proof.json")
    assert "Objective values: 0, 245, 335, 544." in ran.out
    assert run("check", tmp_path / "proof.json", "--model", SMALL / "toys.lp").status == 0


def test_a_cycle_is_reported_and_then_left():
    shown = run("trace", SMALL / "cycle-beale.lp").out
    assert "This is the first basis again: the rule cycles in 6 pivots." in shown
    assert "optimal, with objective -1/20" in shown
    shown = run("trace", SMALL / "cycle-hall-mckinnon.lp", "--ties", "largest-pivot").out
    assert "cycles in 6 pivots" in shown and "unbounded" in shown


def test_m_stays_a_symbol():
    shown = run("trace", SMALL / "workshop-overbooked.lp", "--method", "big-m").out
    assert "Objective values: -50M, -20M+90, -5M+120," in shown


@settings(max_examples=40)
@given(problems(max_rows=4, max_columns=3))
def test_each_tableau_follows_from_the_last_by_its_marked_pivot(problem):
    for method in METHODS:
        expected = None
        for block in told(problem, method, "tableau"):
            if not (isinstance(block, Table) and block.lines[0][0] == "basis"):
                continue
            head, *lines = block.lines[: -block.footer]
            width = head.index("value")
            body = [[getattr(cell, "value", cell) for cell in line[1:width]] for line in lines]
            # Phase two drops the column of an artificial that has left.
            shown = dict(zip(head[1:width], zip(*body, strict=True), strict=False))
            assert not expected or shown.items() <= expected.items()
            expected = None
            for i, j in product(range(len(lines)), range(width - 1)):
                if isinstance(lines[i][j + 1], Marked):
                    row = [a / body[i][j] for a in body[i]]
                    after = [[a - b[j] * r for a, r in zip(b, row, strict=True)] for b in body]
                    after[i] = row
                    expected = dict(zip(shown, zip(*after, strict=True), strict=True))
        for style in STYLES.values():
            assert "The checker accepted" in "".join(style(told(problem, method, "revised")))


def test_the_revised_form_of_a_dual_step():
    shown = run("trace", SMALL / "diet.lp", "--method", "dual", "--form", "revised").out
    assert all(word in shown for word in ("multiplier", "pivot row", "ratio", "dual step"))


def test_names_stay_text(awkward_model):
    assert "\x1b" not in run("trace", awkward_model).out
    markdown = run("trace", awkward_model, "--to", "markdown").out
    assert r"`` `b\|<i>*größe中\x1b ``" in markdown
    assert r"\input" not in run("trace", awkward_model, "--to", "latex").out


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles_and_no_table_leaves_its_page(awkward_model, tmp_path):
    wide, tall = tmp_path / "wide.lp", tmp_path / "tall.lp"
    wide.write_text(f"min\n {' + '.join(f'a_rather_long_name{j}' for j in range(200))}\nst\nend\n")
    tall.write_text("min\n x\nst\n" + "".join(f" r{i}: x <= 1\n" for i in range(60)) + "end\n")
    for model in awkward_model, wide, tall:
        assert run("trace", model, "--method", "big-m", "-o", tmp_path / "t.tex").status == 0
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "t.tex"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True)
        assert done.returncode == 0 and rb"Overfull \vbox" not in done.stdout


def test_the_panels_of_a_large_table_hold_every_cell_once():
    lines = [[f"{i},{j}" for j in range(70)] for i in range(70)]
    latex = "\n".join(STYLES["latex"]([Table(lines, footer=2)]))
    cells = Counter(re.findall(r"\d+,\d+", latex))
    assert latex.count(r"\begin{tabular}") > 3
    assert {cells[cell] for line in lines[1:] for cell in line[1:]} == {1}


def test_the_region_has_the_models_corners():
    problem = exactlp.read(SMALL / "toys.lp")
    corners = region(problem, frames(problem, [(mpq(0), mpq(0)), (mpq(16), mpq(72))])[0])
    assert set(corners) == {(0, 0), (35, 0), (35, 15), (16, 72), (0, 80)}


def test_plots(awkward_model, tmp_path):
    pytest.importorskip("matplotlib")
    for model in (awkward_model, SMALL / "open-wedge.lp", SMALL / "workshop-overbooked.lp"):
        assert run("trace", model, "--plot", tmp_path / "path.svg").status == 0
        drawn = (tmp_path / "path.svg").read_text(encoding="utf-8")
        assert ("feasible region" in drawn) == (model.stem != "workshop-overbooked")
        assert ("improving ray" in drawn) == (model.stem == "open-wedge")
        assert ("_r$1$" in drawn) == (model is awkward_model)


@pytest.mark.parametrize(
    ("model", "name", "message"),
    [("cycle-beale.lp", "path.png", "2 columns, not 4"), ("toys.lp", "path.gif", ".png")],
)
def test_a_plot_that_cannot_be_drawn_is_refused(model, name, message, tmp_path):
    ran = run("trace", SMALL / model, "--plot", tmp_path / name)
    assert (ran.status, ran.out) == (2, "") and message in ran.err


@pytest.mark.parametrize(
    "bounds", ["x <= 1e-400", f"x <= {10**200}", f"{10**20} <= x <= {10**20 + 1}"]
)
def test_a_region_that_doubles_cannot_show_is_not_drawn(bounds, tmp_path):
    pytest.importorskip("matplotlib")
    (tmp_path / "m.lp").write_text(f"max\n x + y\nst\nbounds\n y <= 1\n {bounds}\nend\n")
    ran = run("trace", tmp_path / "m.lp", "--plot", tmp_path / "path.svg")
    assert ran.status == 2 and "too large, or too close, to draw" in ran.err


def test_a_large_model_is_refused(tmp_path):
    path = tmp_path / "wide.lp"
    path.write_text(f"min\n obj: {' + '.join(f'x{j}' for j in range(201))}\nst\nend\n")
    ran = run("trace", path)
    assert ran.status == 2 and "at most 100 rows and 200 columns" in ran.err
