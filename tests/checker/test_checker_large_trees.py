"""Depth costs no recursion, and size costs no memory."""

import gc
import os
import tracemalloc

import pytest

from certificate_vectors import NAMED
from exactlp_check import source
from exactlp_check.ledger import Ledger
from exactlp_check.parse import parse
from exactlp_check.verdict import decide, verdict

TEXT = NAMED["integer-minimum"].text()
DEPTH = 20_000
CLOSE = "leaf 1:1 2:1"  # any case within the example's first, where a + b >= 3


def test_a_very_deep_tree():
    problem, proof = parse(TEXT)
    first, *rest = proof.steps
    steps = [first, *["split 3 0:1 >= 1"] * DEPTH, *[CLOSE] * DEPTH, *rest]
    assert decide(problem, proof._replace(steps=steps)) is None


def test_a_very_long_line_of_tickets():
    problem, proof = parse(TEXT)
    ledger = Ledger(problem)
    for ticket in range(DEPTH):
        ledger.read([f"resume {ticket}", "park"])
    ledger.read([f"resume {DEPTH}", *["tighten lower upper"] * DEPTH, "park"])
    ledger.read(["cutoff 3", f"resume {DEPTH + 1}", *proof.steps])
    ledger.conclude(proof)
    assert list(ledger.tickets) == [0]


def full_tree(depth):
    steps = [CLOSE]
    for level in range(depth):
        steps = [f"split {3 + level} 0:1 1:-1 >= {level}", *steps, *steps]
    return steps[:-1]


def passing_rows(count):
    """Each row has a new number, and a bound that is tighter than the last."""
    steps = (f"lemma {k} 0:1 >= {k}; {CLOSE}; forget {k}" for k in range(3, count))
    return "; ".join(steps).split("; ")


def peak(path):
    tracemalloc.start()
    try:
        verdict(str(path))
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.skipif(
    os.environ.get("PYTHONMALLOC") == "malloc",
    reason="Python's attribute cache goes by address, and with malloc `match` is slow to fill it",
)
@pytest.mark.parametrize(
    ("small", "large"),
    [(full_tree(7), full_tree(11)), (passing_rows(100), passing_rows(1400))],
    ids=["a full tree", "rows that are forgotten"],
)
def test_memory_does_not_follow_the_number_of_steps(tmp_path, monkeypatch, small, large):
    monkeypatch.setattr(source, "_BLOCK", 1024)
    for name, steps in ("small", small), ("large", large):
        lines = "".join(f'"{step}",\n' for step in steps)
        (tmp_path / name).write_text(TEXT.replace(f'"{CLOSE}"', f'{lines}"{CLOSE}"'))
    gc.disable()  # it would empty Python's lists of free objects, which these first runs fill
    try:
        assert [verdict(str(tmp_path / "large"))[0] for _ in range(3)] == [0] * 3
        growth = peak(tmp_path / "large") - peak(tmp_path / "small")
    finally:
        gc.enable()
    assert growth < 8 * len(large)  # less than a pointer to a step
