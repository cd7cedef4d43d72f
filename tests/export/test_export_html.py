"""The page that gives a proof to a person."""

import re
from fractions import Fraction
from html.parser import HTMLParser
from pathlib import Path

import pytest
from gmpy2 import mpq

import exactlp
from certificate_vectors import NAMED, VALID
from exactlp import Certificate
from exactlp.export import html, reasoning
from exactlp.problem import Column, Problem, Row
from refutations import random_proof

TAGS = {"html", "meta", "title", "style", "h1", "h2", "div", "var", "code", "details", "summary"}
TAGS |= {"table", "tr", "th", "td", "strong"}


class Page(HTMLParser):
    """The text of a page, in all and outside closed folds. Every tag must be ours and be closed."""

    def __init__(self, certificate):
        super().__init__()
        self.open, self.text, self.shown = [], "", ""
        self.feed("".join(html.pieces(certificate.problem, certificate.proof)))
        assert self.open == ["html"]

    def handle_starttag(self, tag, attrs):
        assert tag in TAGS
        assert {key for key, _ in attrs} <= {"class", "lang", "charset", "name", "content"}
        if tag != "meta":
            self.open.append(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, data):
        data = data.replace("\N{MINUS SIGN}", "-").replace("\N{MULTIPLICATION SIGN}", "*")
        self.text += data
        if self.open.count("details") == self.open.count("summary"):
            self.shown += data


SENTENCES = {
    "optimal-maximum": "7/5 * labour + 1/5 * wood, with 1 added to both sides, gives "
    "3 x + 2 y + 1 ≤ 46/5, and this point attains it: x = 9/5, y = 7/5.",
    "optimal-every-side": "5/2 * need - 1/2 * (a - b ≤ 1) - 1 * (c ≤ 1.5) + 1 * (f = 3)",
    "optimal-empty": "The objective is constant, so -7 ≥ -7",
    "optimal-relaxed": "It is about the relaxation",
    "optimal-awkward-names": "<b>&amp;",
    "infeasible-farkas": "1/2 * demand - 3/4 * stock - 1/2 * (x ≤ 3) + 1/4 * (z ≥ 1) gives "
    "0 ≥ 3/4, which is false.",
    "infeasible-crossed-column": "1 * (w ≥ 0) - 1 * (w ≤ -1) gives 0 ≥ 1, which is false.",
    "unbounded-maximum": "x = 2/3, y = 2/3, z = -1/3, and with each step x + y rises by 4/3",
    "integer-minimum": "a + b is a whole number, so a + b ≥ 3 or a + b ≤ 2.\n\n"
    "Case 1a: a + b ≥ 3.\n"
    "-1 * (goal: a + b < 3) + 1 * (case 1a: a + b ≥ 3) gives 0 > 0, which is false.\n\n\n"
    "Case 1b: a + b ≤ 2.\n"
    "1 * (cover: 2 a + 2 b ≥ 5) - 2 * (case 1b: a + b ≤ 2) gives 0 ≥ 1, which is false.",
    "integer-maximum": "has obj above 11/2. Call this the goal: 5 tent + 4 stove > 5.",
    "integer-and-relaxed": "some integer columns are treated as continuous",
    "integer-infeasible-parity": "with whole numbers in the integer columns",
    "integer-unbounded": "any number of steps of a = 3, b = 2, and with each step a rises by 3",
    "bounded-without-point": "below 5/2 ≈2.5. Whether any point is feasible is left open.",
    "bounded-by-point-alone": "has obj at 4. Whether there is a better one is left open.",
    "integer-odd-cycle": "v7 + v8 is a whole number, so … ≥ 5 or … ≤ 4.",
    "steps-lemma-cut": "Lemma 1: a + b ≥ 3.\n\nIf not, a + b < 3.",
    "steps-tighten": "gives 3 a - 3 b ≥ 4. Here a ≤ 2, b ≥ 0.",
    "steps-tighten-tie": "tent > 0.2tent ≥ 1\nstove > 0stove ≥ 1",
}


@pytest.mark.parametrize("case", VALID, ids=str)
def test_each_vector_is_argued_in_the_models_names(case):
    page = Page(Certificate.read(case.path))
    assert SENTENCES.get(str(case), "The proof was checked") in page.shown


def test_the_textbook_argument():
    problem = exactlp.read(Path(__file__).parents[1] / "data" / "small" / "toys.lp")
    sentence = "8/5 * r1 + 11/5 * r2 gives 7 x1 + 6 x2 ≤ 544, and this point attains it"
    shown = Page(exactlp.solve(problem).certificate).shown
    assert sentence in shown and "Total: 7 x1 + 6 x2 ≤ 544" in shown


def added_up(sum_of_multiples):
    """The coefficients and the side of a sum, from its words on the page."""
    totals = dict.fromkeys(["x0", "x1", "x2", "side"], 0)
    multiples = r"(-?) ?([0-9/]+) \* \((?:[^:()]*: )?([^()]*) ([<>≤≥]) ([^ ()]+)\)"
    for minus, factor, left, relation, side in re.findall(multiples, sum_of_multiples):
        assert bool(minus) == (relation in "<≤")
        totals["side"] += Fraction(minus + factor) * Fraction(side)
        for sign, entry, column in re.findall(r"(-?) ?([0-9./]*) ?(x[0-9])", left):
            totals[column] += Fraction(minus + factor) * Fraction(sign + (entry or "1"))
    return list(totals.values())


@pytest.mark.parametrize("seed", range(30))
def test_each_sum_on_the_page_adds_up_to_what_it_says(seed):
    problem, proof = random_proof(seed)
    text = Page(Certificate(problem, proof)).text
    sums = re.findall(r"(.*) gives 0 ([>≥]) (.*), which is false", text)
    assert len(sums) == sum(step.startswith("leaf") for step in proof.steps)
    for multiples, relation, side in sums:
        assert added_up(multiples) == [0, 0, 0, Fraction(side)]
        assert Fraction(side) >= 0 if relation == ">" else Fraction(side) > 0
        assert (relation == ">") == bool(re.search("[<>]", multiples))


def test_a_large_tree_is_counted_and_says_that_it_is_no_proof(monkeypatch):
    certificate = Certificate.read(NAMED["steps-forget"].path)
    monkeypatch.setattr(reasoning, "_MOST_STEPS", 9)
    assert "Case 2b" in Page(certificate).shown
    monkeypatch.setattr(reasoning, "_MOST_STEPS", 8)
    shown = Page(certificate).shown
    assert "Case" not in shown
    for words in "in 9 steps", "is not itself a proof", "split2", "leaf3", "forget4", "stove1":
        assert words in shown


def diagonal(size, side):
    rows = tuple(Row(f"r{i}", side, None) for i in range(size))
    columns = tuple(Column(f"x{i}", mpq(1), None, None, {i: mpq(7)}) for i in range(size))
    return Certificate.from_vectors(Problem(rows, columns), x=[side / 7] * size, y=["1/7"] * size)


def test_thousands_of_rows_are_all_there_but_folded():
    page = Page(diagonal(2000, mpq(1)))
    assert "7 x1234 ≥ 1" in page.text
    assert "x1234" not in page.shown
    assert len(page.shown) < 10_000


def test_long_numbers_are_marked_and_kept_in_full_while_the_page_stays_small(monkeypatch):
    certificate, exact = diagonal(1, mpq(3) ** 200), f"{3**200}/7"
    page = Page(certificate)
    assert "≈3.79448555536e+94" in page.shown
    assert exact not in page.shown
    copies = page.text.count(exact)
    monkeypatch.setattr(html, "_EXACT_BITS", 100)
    page = Page(certificate)
    assert 0 < page.text.count(exact) < copies
    assert "the certificate has them in full" in page.shown
