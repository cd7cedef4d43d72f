"""exactlp's readers, given mangled files: each must give a result or a clear error."""

import warnings
from collections.abc import Callable, Iterator
from pathlib import Path

from exactlp import __version__
from exactlp.arguments import require_entries_in_rows, validate
from exactlp.certificate import Certificate
from exactlp.errors import InputError, ReadWarning
from exactlp.formats import read, read_basis
from exactlp.options import GUESSES, RULES
from exactlp.problem import Problem
from exactlp.validation.solutions import read_solution
from exactlp_check import Rejected
from exactlp_check.errors import Unusable
from exactlp_check.mps import read_mps
from exactlp_check.source import read_text
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import spans
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.mangling import mangled
from exactlp_fuzz.targets.samples import sample
from exactlp_fuzz.targets.target import Direct, Judgement, Options, Target

_FILE = "mangled"


def _model(path: Path, problem: Problem) -> None:
    require_entries_in_rows(read(path, relax=True))


def _basis(path: Path, problem: Problem) -> None:
    validate(problem, read_basis(path, problem), GUESSES[0], RULES[0])


READERS: dict[str, Callable[[Path, Problem], object]] = {
    "lp": _model,
    "mps": _model,
    "basis": _basis,
    "solution": read_solution,
    "certificate": lambda path, _: Certificate.read(path),
    "checker-mps": lambda path, _: read_mps(read_text(path), relax=True),
}


class Readers(Target):
    """The options hold the file, a character for a byte. The LP is what the file was made from."""

    numbers = "rationals"
    settings = integer_settings = ()
    batch = 1000

    def load(self) -> str:
        warnings.simplefilter("ignore", ReadWarning)
        return f"the readers of exactlp {__version__}"

    def options(self, dice: Dice, problem: Problem) -> tuple[Options, ...]:
        reader = dice.pick([*READERS, "solution"])
        data = mangled(dice, sample(dice, reader, problem).encode())
        return ({"reader": reader, "file": data.decode("latin-1")},)

    def takes(self, options: Options) -> bool:
        reader, file = options.get("reader"), options.get("file")
        return reader in list(READERS) and isinstance(file, str) and max(file, default="") <= "\xff"

    def solve(self, problem: Problem, options: Options, scratch: Path) -> str | None:
        """The error's message, if that was the reader's to word and does not name the file."""
        path = scratch / _FILE
        path.write_bytes(options["file"].encode("latin-1"))
        try:
            READERS[options["reader"]](path, problem)
        except (Rejected, Unusable):  # the checker's command adds the name
            return None
        except InputError as error:
            return None if _FILE in str(error) or options["reader"] == "certificate" else str(error)
        return None

    def judge(self, case: Case, answer: str | None) -> Judgement:
        return Judgement("right") if answer is None else Judgement("fault", "no-place", answer)

    def simpler(self, options: Options) -> Iterator[Options]:
        text: str = options["file"]
        for pieces in text.splitlines(keepends=True), list(text):
            for start, stop in spans(len(pieces)):
                yield options | {"file": "".join(pieces[:start] + pieces[stop:])}

    def label(self, options: Options) -> str:
        return str(options["reader"])

    def describe(self, options: Options) -> str:
        return f"the {options['reader']} reader and the file `{_FILE}`"

    def direct(self, problem: Problem, options: Options) -> Direct:
        command = {
            "basis": "exactlp solve model.lp --basis",
            "solution": "exactlp validate model.lp",
            "certificate": "exactlp-check",
            "checker-mps": "exactlp-check certificate.json --relax --model",
        }.get(options["reader"], "exactlp solve --relax")
        return Direct(f"{command} {_FILE}", {_FILE: options["file"].encode("latin-1")})
