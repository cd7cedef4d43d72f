"""Exact solves, tested by multiplying back."""

from itertools import pairwise
from math import gcd
from random import Random

import pytest
from gmpy2 import mpz
from hypothesis import given
from hypothesis import strategies as st

from exactlp.exact.factor import prime
from exactlp.exact.lifting.digits import Digits, balanced_digits
from exactlp.exact.lifting.euclid import reconstruct
from exactlp.exact.lifting.solve import solve
from exactlp.exact.lifting.system import IntegerSystem


def idle():
    pass


def factored(columns):
    return IntegerSystem(Digits(len(columns), len(columns), prime(0)).load(columns, idle), idle)


def assert_solves(columns, rhs):
    system, nonzeros = factored(columns), {i: value for i, value in enumerate(rhs) if value}
    assert not system.singular
    x, denominator = solve(system, nonzeros, False, idle)
    assert denominator > 0
    for i, value in enumerate(rhs):
        assert sum(columns[j].get(i, 0) * n for j, n in x.items()) == value * denominator
    y, denominator = solve(system, nonzeros, True, idle)
    for column, value in zip(columns, rhs, strict=True):
        assert sum(a * y.get(i, 0) for i, a in column.items()) == value * denominator


@pytest.mark.parametrize(("size", "per_column"), [(1, 1), (7, 7), (25, 25), (120, 3)])
@pytest.mark.parametrize(("bits", "rhs_bits"), [(3, 3), (30, 1), (31, 64), (63, 9000), (300, 20)])
def test_entries_of_any_width(size, per_column, bits, rhs_bits):
    random = Random(size * bits)

    def number(width):
        return mpz(random.choice([-1, 1]) * (random.getrandbits(width) + 1))

    columns = [
        {i: number(bits) for i in {j, *random.sample(range(size), per_column - 1)}}
        for j in random.sample(range(size), size)
    ]
    assert_solves(columns, [number(rhs_bits) for _ in range(size)])


def test_the_largest_digits_do_not_overflow_the_carry():
    top = mpz(prime(0)) ** 3 // 2
    columns = [{i: top - (i == j) for i in range(40)} for j in range(40)]
    assert_solves(columns, [mpz(-i) * top for i in range(40)])


def test_a_denominator_is_completed_where_the_combination_lacks_factors():
    """Each small prime divides some weight of the combination, and then is missing from it."""
    primes = [p for p in range(2, 400) if all(p % q for q in range(2, p))]
    for shift in range(12):
        diagonal = primes[shift:] + primes[:shift]
        assert_solves([{j: mpz(p)} for j, p in enumerate(diagonal)], [mpz(1)] * len(primes))


def test_a_solution_that_looks_short_at_first():
    """Its first twenty digits are those of 1."""
    assert_solves([{0: mpz(1)}], [1 + mpz(prime(0)) ** 20])


def test_a_singular_matrix_shows_a_largest_regular_part():
    columns = [{0: mpz(1), 1: mpz(2)}, {0: mpz(2), 1: mpz(4)}, {2: mpz(5)}]
    system = factored(columns)
    assert system.singular
    assert len(system.pivots()) == 2
    assert system.pivots()[2] == 2


@given(st.integers(1, 6000), st.integers(1, 6000), st.integers(0, 2**32))
def test_a_fraction_is_reconstructed_from_its_residue(top_bits, bottom_bits, seed):
    random = Random(seed)
    top = random.choice([-1, 1]) * random.getrandbits(top_bits)
    bottom = random.getrandbits(bottom_bits) + 1
    modulus = mpz(prime(0)) ** ((top_bits + bottom_bits) // 30 + 2)
    common = gcd(top, bottom)
    found = reconstruct(top * pow(mpz(bottom), -1, modulus), modulus, top_bits + 8)
    assert found == (top // common, bottom // common)


@pytest.mark.parametrize("bits", [0, 29, 30, 31, 62, 3999, 4001, 50000])
@pytest.mark.parametrize("sign", [1, -1])
def test_balanced_digits_spell_their_number(bits, sign):
    number, base = mpz(sign * Random(bits).getrandbits(bits)), prime(0)
    digits = balanced_digits(number, base)
    assert sum(digit * mpz(base) ** k for k, digit in enumerate(digits)) == number
    assert all(2 * abs(digit) < base for digit in digits)


def test_the_primes_descend_from_the_largest_of_31_bits():
    assert prime(0) == 2**31 - 1
    assert all(a > b for a, b in pairwise(map(prime, range(5))))
