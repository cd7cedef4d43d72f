"""The whole check of one file: read it, compare it with a model if there is one, and decide."""

from collections.abc import Iterable

from .compare import compare
from .decide import check
from .errors import Rejected
from .lp import Problem, Proof, TreeProof
from .parse import parse
from .source import read_certificate
from .statement import statement


def decide(problem: Problem, proof: Proof) -> None:
    """Return only if `proof`, of either version, is a proof about `problem`."""
    if isinstance(proof, TreeProof):
        from .integer import check_tree_proof

        check_tree_proof(problem, proof)
    else:
        check(problem, proof)


def verdict(path: str, model: Problem | None = None) -> tuple[int, str]:
    """As `judge`, for the certificate in a file."""
    return judge(*read_certificate(path), model)


def judge(text: str, more: Iterable[str], model: Problem | None) -> tuple[int, str]:
    """The exit status, 0 for valid and 1 for invalid, and the report. May raise `Unusable`."""
    try:
        problem, proof = parse(text, more)
        if model is not None:
            compare(problem, model)
        decide(problem, proof)
    except Rejected as error:
        return 1, f"INVALID: {error}"
    lines = ["valid certificate", statement(problem, proof)]
    if any(column.integer is True for column in (model or problem).columns):
        lines.append("note:    this is about the relaxation of a model with integer columns")
    if model is None:
        hint = "add --model FILE.mps, or use `exactlp check` with --model FILE.lp"
        lines.append(f"model:   not compared; {hint}")
    else:
        lines.append("model:   the same problem")
    return 0, "\n".join(lines)
