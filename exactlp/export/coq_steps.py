"""The steps of a refutation as the bytes that Packing.v reads."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from exactlp_check.steps import Forget, Leaf, Lemma, Split, Step, Tighten, parse_step

_BYTES_TO_A_LINE = 16  # as in Packing.v
_LINES_TO_A_PART = 256  # Coq's stack limits how deep a term may be


def packed(steps: Iterable[str]) -> Iterator[str]:
    """The definition `steps`, after those of its parts."""
    stream = (
        byte for text in steps for field in _fields(parse_step(text)) for byte in _bytes(field)
    )
    names: list[str] = []
    yield "\nImport Coq.Init.Byte.\n"
    while part := bytes(islice(stream, _BYTES_TO_A_LINE * _LINES_TO_A_PART)):
        names.append(f"part{len(names)}")
        yield f"\nDefinition {names[-1]} :=\n{_term(part)}.\n"
    listed = ";\n  ".join(names)
    yield f"\nDefinition steps : list step := unpack [{listed}].\n"


def _fields(step: Step) -> Sequence[Iterable[int]]:
    flat = chain.from_iterable
    match step:
        case Leaf(weights):
            return [0], flat(weights)
        case Split(number, terms, side):
            return [1, number, side], flat(terms)
        case Lemma(number, terms, side):
            return [2, number, side], flat(terms)
        case Tighten(weights, lower, upper):
            return [3], flat(weights), flat(lower), flat(upper)
        case Forget(numbers):
            return [4], numbers


def _bytes(field: Iterable[int]) -> Iterator[int]:
    for integer in field:
        code = 2 * integer if integer > 0 else 1 - 2 * integer
        for shift in range((code.bit_length() - 1) // 7 * 7, 0, -7):
            yield 128 + (code >> shift) % 128
        yield code % 128
    yield 0


def _term(part: bytes) -> str:
    """Only the last part can end within a line. Its padding reads as empty fields."""
    starts = range(0, len(part), _BYTES_TO_A_LINE)
    lines = [part[k : k + _BYTES_TO_A_LINE].ljust(_BYTES_TO_A_LINE, b"\0") for k in starts]
    opened = "".join(f"  (Line x{line.hex(' ').replace(' ', ' x')}\n" for line in lines)
    return f"{opened}  Done{')' * len(lines)}"
