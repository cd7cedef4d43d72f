"""A problem together with a proof about it that the independent checker has accepted."""

import os
from typing import TYPE_CHECKING, cast

from exactlp.problem import Problem
from exactlp.proof import Crossed, Infeasible, Optimal, Proof, TreeProof, Unbounded, Values
from exactlp_check import decide, lp

if TYPE_CHECKING:
    from exactlp.arguments import Modelled
    from exactlp_check.again import Rechecker

_CHECKER_TYPE: dict[type, type[lp.Proof]] = {
    Optimal: lp.Optimal,
    Infeasible: lp.Farkas,
    Crossed: lp.Crossed,
    Unbounded: lp.Unbounded,
    TreeProof: lp.TreeProof,
}


class Certificate:
    """A checked proof and its problem. Get one from `solve`, `read` or `from_vectors`."""

    __slots__ = ("problem", "proof")

    def __init__(self, problem: Problem, proof: Proof) -> None:
        # The checker's types have the same fields as ours, so it reads our numbers where they lie.
        claimed = _CHECKER_TYPE[type(proof)]._make(proof)
        if isinstance(claimed, lp.TreeProof):
            from exactlp_check.integer import check_tree_proof

            check_tree_proof(cast(lp.Problem, problem), claimed)
        else:
            decide.check(cast(lp.Problem, problem), claimed)
        self.problem = problem
        self.proof = proof

    @classmethod
    def _audited(cls, problem: Problem, proof: Proof) -> "Certificate":
        """For a proof that the checker has just accepted, through its ledger or its rechecker."""
        certificate = cls.__new__(cls)
        certificate.problem, certificate.proof = problem, proof
        return certificate

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> "Certificate":
        """Load and check a certificate. Raises `exactlp_check.Rejected` if it is invalid."""
        from exactlp.formats.certificate_reader import from_file, usable

        with usable():  # the steps are read as they are checked
            return cls(*from_file(path))

    @classmethod
    def from_vectors(
        cls,
        problem: "Problem | Modelled",
        *,
        x: Values | None = None,
        y: Values | None = None,
        farkas: Values | None = None,
        ray: Values | None = None,
    ) -> "Certificate":
        """Check your own proof: `x` and `y` (optimal), `farkas` (infeasible), or `x` and `ray`.

        `y` alone proves the bound that it gives. In an integer program so do `x` and `y`, unless
        `x` attains it.

        A vector maps names to numbers and may leave zeros out, or lists every number in order.
        Raises `exactlp_check.Rejected` if the vectors prove nothing.
        """
        from exactlp.formats.certificate_reader import from_vectors

        return cls(*from_vectors(problem, x, y, farkas, ray))

    def to_json(self) -> str:
        """The text that `write` writes."""
        from exactlp.formats.certificate_writer import pieces

        return "".join(pieces(self.problem, self.proof))

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write the certificate whole or not at all; a name that ends in `.gz` compresses it."""
        from exactlp.files import save
        from exactlp.formats.certificate_writer import pieces

        save(pieces(self.problem, self.proof), path)

    def render(self, to: str = "text") -> str:
        """The proof as "text", "latex" or "html" for a reader, or "vipr" or "coq" for a checker."""
        from exactlp.export import exported

        return "".join(exported(self.problem, self.proof, to))

    def export(self, path: str | os.PathLike[str], *, to: str | None = None) -> None:
        """Write what `render` gives, whole or not at all.

        By default the suffix says which: `.txt`, `.tex`, `.html`, `.vipr` or `.v`.
        """
        from exactlp.export import exported, format_of
        from exactlp.files import save

        save(exported(self.problem, self.proof, format_of(path) if to is None else to), path)

    def __repr__(self) -> str:
        kind = self.proof.status if isinstance(self.proof, TreeProof) else type(self.proof).__name__
        return f"<Certificate: {kind.lower()} proof about {self.problem!r}>"


def certify(problem: Problem, proof: Proof, checker: "Rechecker | None" = None) -> Certificate:
    """Have the checker decide. Raises `exactlp_check.Rejected` unless the proof holds."""
    if checker is None or not isinstance(proof, Optimal):
        return Certificate(problem, proof)
    checker.check(cast(lp.Problem, problem), lp.Optimal._make(proof))
    return Certificate._audited(problem, proof)
