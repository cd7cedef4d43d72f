"""A basis of many small blocks is solved by substitution, to the same numbers as by lifting."""

from random import Random

import pytest
from gmpy2 import mpq
from sparse_lps import watched

import exactlp
from exactlp.exact import factor
from exactlp.problem import Column, Problem, Row


def chains(count, length, block):
    """Equations in dense blocks, each of which needs the one before it in its chain."""
    random, size = Random(block), count * length * block

    def number():
        return mpq(random.randint(10**8, 10**9), 10**9)

    columns = []
    for j in range(size):
        first = j - j % block
        entries = {i: number() for i in range(first, first + block)}
        if (j + block) % (length * block) >= block:
            entries[j + block] = number()
        columns.append(Column(f"x{j}", number(), None, None, entries))
    sides = [number() for _ in range(size)]
    return Problem(tuple(Row(f"r{i}", b, b) for i, b in enumerate(sides)), tuple(columns))


@pytest.mark.parametrize("block", [1, 3])
def test_each_value_keeps_its_own_short_denominator(monkeypatch, tmp_path, block):
    problem = chains(60, 4, block)
    result, _ = watched(problem)
    monkeypatch.setattr(factor, "SUBSTITUTED_ROWS", 10**9)
    lifted, _ = watched(problem)
    assert (result.objective, result.x, result.y) == (lifted.objective, lifted.x, lifted.y)
    assert len(result.certificate.to_json()) < len(lifted.certificate.to_json()) / 5
    result.certificate.write(tmp_path / "proof.json")
    assert exactlp.Certificate.read(tmp_path / "proof.json").proof.objective == result.objective


def test_large_blocks_are_lifted():
    proof = watched(chains(1, 10, 24))[0].certificate.proof
    assert proof.x.denominator.bit_length() > 5000
