"""From p-adic digits to the rational solution."""

from collections.abc import Callable

from gmpy2 import mpz

from exactlp.exact.lifting.dixon import Expansion
from exactlp.exact.lifting.euclid import reconstruct
from exactlp.exact.lifting.system import IntegerSystem

SURPLUS = 24  # bits by which a fraction must be shorter than the modulus to be worth trying
LONG = 180  # digits

Sparse = dict[int, mpz]  # the nonzeros of a vector


def solve(
    system: IntegerSystem,
    rhs: Sparse,
    transposed: bool,
    poll: Callable[[], None],
    gives_way: Callable[[], bool] = bool,
) -> tuple[Sparse, mpz] | None:
    """The solution of a nonsingular system, as numerators over one positive denominator.

    One pseudo-random combination of the unknowns is reconstructed, again and again as the digits
    come. Its denominator is nearly always that of the whole solution. Once that proves to be long,
    the lift ends with None if it `gives_way` to another method.
    """
    if not rhs:
        return rhs, mpz(1)
    expansion = Expansion(system, rhs, transposed, poll)
    prime = mpz(system.prime)
    rhs_bits = max(map(mpz.bit_length, rhs.values()))
    combination, modulus, length, guard = mpz(0), mpz(1), 0, 32
    while True:
        if length > LONG and gives_way():
            return None
        known, length = length, max(length + length // 5 + 6, expansion.length)
        expansion.extend(length)
        combination += modulus * expansion.combination(known)
        modulus = prime**length
        numerator, denominator = reconstruct(combination, modulus, modulus.bit_length() // 2)
        if numerator.bit_length() + denominator.bit_length() + SURPLUS > modulus.bit_length():
            continue

        # The numerators need only about half of the digits that found the denominator.
        bits = max(numerator.bit_length(), denominator.bit_length()) + guard
        needed = max(bits + system.width, denominator.bit_length() + rhs_bits) + guard + SURPLUS
        digits = needed // (prime.bit_length() - 1) + 1
        expansion.extend(digits)
        residues = expansion.residues(digits)
        solution = _over_denominator(residues, prime**digits, denominator, bits, poll)
        if solution and _is_exact(system, *solution, rhs_bits, prime**digits):
            return solution
        guard *= 2


def _over_denominator(
    residues: Sparse, modulus: mpz, denominator: mpz, bits: int, poll: Callable[[], None]
) -> tuple[Sparse, mpz] | None:
    """Numerators of at most so many bits, completing the denominator where it lacks a factor."""
    numerators: Sparse = {}
    limit, floor = mpz(1) << bits, mpz(-1) << bits
    for j, residue in residues.items():
        numerator = residue * denominator % modulus
        if numerator >= limit and (numerator := numerator - modulus) <= floor:
            numerator, factor = reconstruct(numerator, modulus, bits)
            if numerator.bit_length() + factor.bit_length() + SURPLUS > modulus.bit_length():
                return None
            numerators = {k: earlier * factor for k, earlier in numerators.items()}
            denominator *= factor
        numerators[j] = numerator
        if len(numerators) % 256 == 0:
            poll()
    return numerators, denominator


def _is_exact(
    system: IntegerSystem, numerators: Sparse, denominator: mpz, rhs_bits: int, modulus: mpz
) -> bool:
    """`A N - D b` is a multiple of the modulus by construction, so if it is smaller it is zero."""
    left = system.width + max(map(mpz.bit_length, numerators.values()), default=0)
    right = rhs_bits + denominator.bit_length()
    return max(left, right) + 1 < modulus.bit_length()
