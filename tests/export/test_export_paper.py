"""Proofs in plain text and LaTeX, and exporting from Python."""

import gzip
import re
import shutil
import subprocess
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given, settings

import exactlp
from certificate_vectors import NAMED, VALID
from command_line import SMALL, run
from exactlp import Certificate, InputError, Model
from exactlp.export import reasoning
from refutations import random_proof
from strategies import problems

NUMBER = r"#\d+|\d[\d./]*"
LINE = re.compile(rf" *(.*?)  +(-?(?:{NUMBER}))  +(.*?) +([<>]=?|=) (\S+)")


def vector(name):
    return Certificate.read(NAMED[name].path)


def sums_in(text):
    """Each table as it is printed: the sum of its lines, its total, and their relations."""
    long_numbers = dict(re.findall(r"^  (#\d+) = (.*)", text, re.MULTILINE))

    def number(word):
        return Fraction(re.sub(r"#\d+", lambda name: long_numbers[name[0]], word))

    def coefficients(left, side, factor):
        terms = re.findall(rf"(-?) ?(?:({NUMBER}) )?([a-z]\w*)", left)
        found = {name: factor * number(sign + (size or "1")) for sign, size, name in terms}
        return found | {"": factor * number(side)}

    for body, total in re.findall(r"multiplier\n(.*?)\n  -+\n  total (.*?)\n\n", text, re.DOTALL):
        added, directions = Counter(), set()
        for line in re.sub(r"\n +(?=[-+] )", " ", body).splitlines():
            _, factor, left, relation, side = LINE.fullmatch(line).groups()
            added.update(coefficients(left, side, number(factor)))
            turned = relation.translate(str.maketrans("<>", "><"))
            directions.add(turned if number(factor) < 0 else relation)
        left, relation, side = re.fullmatch(r"(.*) +([<>]=?) (\S+)", total, re.DOTALL).groups()
        yield added, Counter(coefficients(left, side, 1)), directions, relation


def assert_adds_up(text):
    sums = list(sums_in(text))
    assert len(sums) == text.count("  total ")
    for added, total, directions, relation in sums:
        assert added == total
        assert {direction[0] for direction in directions} <= {"=", relation[0]}
        assert (relation in "<>") == bool(directions & {"<", ">"})
    return sums


@settings(max_examples=40)
@given(problems())
def test_the_lines_of_an_lps_proof_add_up_to_their_total(problem):
    result = exactlp.solve(problem)
    for _, total, _, relation in assert_adds_up(result.certificate.render()):
        if result.status == "infeasible":
            assert (set(total), relation) == ({""}, ">=") and total[""] > 0
        else:
            assert total.pop("") == result.objective - problem.constant
            assert total == {column.name: column.cost for column in problem.columns if column.cost}
            assert relation == ("<=" if problem.maximize else ">=")


@pytest.mark.parametrize("seed", range(20))
def test_each_case_ends_in_a_false_total(seed):
    problem, proof = random_proof(seed)
    text = Certificate(problem, proof).render()
    assert_adds_up(text)
    ends = re.findall(r"total +0 +(>=?) (\S+)\n\nThe total is false", text)
    assert len(ends) == sum(step.startswith("leaf") for step in proof.steps)
    assert all(side[0] != "-" and (relation, side) != (">=", "0") for relation, side in ends)


SENTENCES = {
    "optimal-every-side": "with a free; b >= 0.5; c in [-2, 1.5]; d <= 4; f = 3; g in [-1, 2].",
    "optimal-maximum": "Adding 1 gives 3 x + 2 y + 1 <= 46/5.",
    "optimal-empty": "The objective is constant",
    "optimal-relaxed": "This is a relaxation",
    "optimal-awkward-names": '3 "größe 量" + 4 ""',
    "infeasible-crossed-column": "total 0 >= 1",
    "unbounded-maximum": "With each step the objective rises by 4/3.",
    "integer-unbounded": "the step a = 3, b = 2",
    "bounded-without-point": "No feasible point has an objective below 5/2.",
    "bounded-by-point-alone": "Claim. Some feasible point has the objective 4.",
    "steps-lemma-cut": "Case 1b, in the proof of lemma 1: a + b <= 2.",
    "steps-tighten-tie": "For integers that means",
}


@pytest.mark.parametrize("name", SENTENCES)
def test_each_kind_of_proof_is_told(name):
    assert SENTENCES[name] in " ".join(vector(name).render().split())


def test_a_tighter_bound_is_derived_before_it_is_cited():
    text = exactlp.solve(exactlp.read(SMALL.parents[2] / "examples/crates.lp")).certificate.render()
    words = " ".join(text.split())
    cited = list(re.finditer(r"(?:with|bound -?\d+) ((?:small|large) [<>]= [1-9])", words))
    assert cited
    for bound in cited:
        assert re.search(rf"(means|we get) [^.]*{bound[1]}[,.]", words[: bound.start()])


def test_a_long_tree_says_that_the_text_is_no_proof(monkeypatch):
    monkeypatch.setattr(reasoning, "_MOST_STEPS", 8)
    words = " ".join(vector("steps-forget").render().split())
    assert "in 9 steps" in words and "not itself a proof" in words and "Case" not in words


def wide_and_long():
    model = Model()
    x = [model.variable(f"amount{j}", None, cost=1) for j in range(50)]
    for j, variable in enumerate(x):
        model.add((j + 2) * variable >= (3**200 if j == 1 else 1))
    return model.solve().certificate


def test_long_sums_are_wrapped_and_long_numbers_kept_whole():
    text = wide_and_long().render()
    assert len(assert_adds_up(text)) == 1 and f" = {3**200}\n" in text
    assert max(map(len, text.partition("The long numbers")[0].splitlines())) <= 80


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles_with_no_package_and_fits_the_page(tmp_path):
    def compiled(certificates):
        body = "".join(certificate.render("latex") for certificate in certificates)
        document = rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
        (tmp_path / "p.tex").write_text(document, encoding="utf-8")
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "p.tex"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stdout

    model = Model()
    model.add(model.variable(r"\input{x}$^%#&~_", cost=1) >= 1, r"\end{array}%")
    assert r"\input" not in model.solve().certificate.render("latex")
    compiled([model.solve().certificate, *(Certificate.read(case.path) for case in VALID)])
    assert b"Overfull" not in compiled([wide_and_long(), vector("integer-odd-cycle")])


@pytest.mark.parametrize(
    ("to", "suffix"),
    [("text", "txt"), ("latex", "tex"), ("html", "HTML"), ("vipr", "vipr"), ("coq", "v")],
)
def test_python_and_the_command_give_the_same_text(to, suffix, tmp_path):
    path = NAMED["integer-minimum"].path
    certificate, text = Certificate.read(path), run("export", path, "--to", to).out
    certificate.export(tmp_path / f"proof.{suffix}.gz")
    certificate.export(tmp_path / "told", to=to)
    assert run("export", path, "-o", tmp_path / f"proof.{suffix}").status == 0
    assert text and text == certificate.render(to) == (tmp_path / "told").read_text("utf-8")
    assert text == gzip.decompress((tmp_path / f"proof.{suffix}.gz").read_bytes()).decode()
    assert text == (tmp_path / f"proof.{suffix}").read_text("utf-8")


def test_an_unknown_format_writes_nothing(tmp_path):
    certificate = vector("optimal-maximum")
    with pytest.raises(InputError, match=r"proof\.doc: the name does not tell the format"):
        certificate.export(tmp_path / "proof.doc")
    with pytest.raises(InputError, match=r"^to: 'cases' is not one of text, latex"):
        certificate.export(tmp_path / "proof.txt", to="cases")
    assert not list(tmp_path.iterdir())
