"""A certificate as one Coq file: the claim, then the verified checker, then the evidence.

The claim comes first and uses nothing but Coq's rationals, so no later line can change its meaning.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from exactlp.errors import InputError
from exactlp.export.coq_claim import claim, string
from exactlp.export.coq_evidence import evidence
from exactlp.problem import Problem, has_integers
from exactlp.proof import Proof, TreeProof

_LP_THEORIES = "Problem", "Checker", "Algebra", "Soundness"
_TREE_THEORIES = (
    "Program",
    "Table",
    "Steps",
    "StepsSound",
    "ProgramChecker",
    "ProgramSound",
    "Packing",
)

PRELUDE = """\
From Coq Require Import QArith List String Lqa.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope list_scope.
Local Open Scope Q_scope.
"""
_THEOREM = """
(* These tactics leave all checking to the kernel, at Qed, and so avoid doing it twice. *)
Lemma accepted : {check} {arguments} = true.
Proof. vm_cast_no_check (@eq_refl bool true). Qed.

(* To match [claim] with the checker's definitions, unfold those and not the arithmetic. *)
Strategy opaque [Qplus Qminus Qmult Qle Qlt Qeq].

Theorem proved : claim.
Proof. exact_no_check ({sound} {arguments} accepted). Qed.

Print Assumptions proved.
"""
LP_THEOREM = _THEOREM.format(check="check", sound="sound", arguments="model evidence")
TREE_THEOREM = _THEOREM.format(
    check="check_program", sound="program_sound", arguments="model evidence steps"
)


def pieces(problem: Problem, proof: Proof) -> Iterator[str]:
    """The text of the file."""
    tree = isinstance(proof, TreeProof)
    relaxation = "a partial relaxation" if has_integers(problem) else "the relaxation"
    about = f"{relaxation} of " if problem.relaxed else ""
    model = f"the model {string(problem.name)}" if problem.name else "a model"
    yield f"(* A theorem about {about}{model}. Check it with coqc.\n"
    yield "   Read as far as the definition of [claim]; the last lines prove it. *)\n\n"
    yield PRELUDE
    yield from claim(problem, proof)
    yield "\n(** Nothing below has to be trusted: Coq checks it. *)\n\n"
    yield from library(trees=tree)
    yield from evidence(problem, proof)
    yield TREE_THEOREM if tree else LP_THEOREM


def library(*, trees: bool = False) -> Iterator[str]:
    """The files of certificates/coq as one module. Those for version 2 come only with `trees`."""
    folder = _theories()
    yield "Module Exactlp.\n"
    for name in _LP_THEORIES + (_TREE_THEORIES if trees else ()):
        text = (folder / f"{name}.v").read_text(encoding="utf-8")
        yield "\n" + re.sub(r"(?m)^(From|Import|Local Open) .*\n+", "", text)
    yield "\nEnd Exactlp.\nImport Exactlp.\n"


def _theories() -> Path:
    """In a checkout `theories` is a symbolic link, of which Git for Windows makes a plain file."""
    here = Path(__file__).parent
    for folder in here / "theories", here.parents[1] / "certificates" / "coq":
        if (folder / "Problem.v").is_file():
            return folder
    raise InputError(
        "this exactlp was built without its Coq sources; "
        "install it from a clone made with `git clone -c core.symlinks=true`"
    )
