"""Solvers that are programs: a model file goes in, and a solution is written or printed."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.numerals import parse_number
from exactlp.problem import Problem
from exactlp.validation.claim import Claim
from exactlp_fuzz.model_files import model_text
from exactlp_fuzz.scratch import excerpt
from exactlp_fuzz.targets.foreign import Foreign, claim_of, plain, with_whole_bounds, without_ranges
from exactlp_fuzz.targets.target import (
    FINDING,
    Direct,
    FailureError,
    Judgement,
    Options,
    ended,
    from_here,
)

_FILES = {"{mps}": "model.mps", "{lp}": "model.lp", "{solution}": "solution.txt"}
_FIELD = re.compile(f"({'|'.join(map(re.escape, _FILES))})")


class Program(Foreign):
    """A command line, run without a shell. With no `{solution}`, what it prints is the solution."""

    numbers = "integers"  # some readers, such as CLP's, do not round decimals correctly
    command = ""
    version_flag = ""

    def __init__(self, command: str = "") -> None:
        self.command = command or self.command
        try:
            self.program = shlex.split(self.command)[0]
        except ValueError as error:
            raise InputError(f"solver {self.command!r}: {error}") from None
        self.formats = [format for format in ("mps", "lp") if f"{{{format}}}" in self.command]

    def load(self) -> str:
        if shutil.which(self.program) is None:
            raise InputError(f"there is no program {self.program}")
        if not self.version_flag:
            return os.path.basename(self.program)
        done = subprocess.run([self.program, self.version_flag], capture_output=True, text=True)
        found = re.search(r"\d+(\.\d+)+", done.stdout)
        return f"{self.program} {found[0] if found else 'of unknown version'}"

    def shaped(self, problem: Problem) -> Problem | None:
        problem = plain(without_ranges(problem) if "lp" in self.formats else problem)
        return super().shaped(problem) if problem.rows else None

    def rounded(self, value: mpq) -> mpq:
        """The shortest decimal: all the digits of a double are more than some readers take."""
        return parse_number(repr(float(value)))

    def takes_names(self, problem: Problem) -> bool:
        """Only those that the writers hold to be safe with every program."""
        return all(
            model_text(problem, format) == model_text(problem, format, rename=True)
            for format in self.formats
        )

    def solve(self, problem: Problem, options: Options, scratch: Path) -> Claim:
        for format in self.formats:
            (scratch / f"model.{format}").write_text(model_text(problem, format), "utf-8")
        solution, printed = scratch / _FILES["{solution}"], "{solution}" not in self.command
        solution.unlink(missing_ok=True)
        with open(solution if printed else os.dup(1), "ab") as output:
            try:
                status = subprocess.call(self._words(options, scratch), stdout=output)
            except OSError as error:
                cause = f"The system cannot start it, or the interpreter that it names: {error}"
                raise FailureError(Judgement("fault", "cannot-start", cause)) from None
        if solution.exists():
            print("" if printed else f"\n{solution.name}:\n", excerpt(solution), sep="", end="")
        if status < 0 or (status and not (solution.exists() and solution.stat().st_size)):
            raise FailureError(ended(status))
        return claim_of(solution, problem)

    def direct(self, problem: Problem, options: Options) -> Direct:
        words = (_FIELD.split(word) for word in shlex.split(self.line(options)))
        return Direct(from_here(" ".join(map(_for_a_shell, words))), {})

    def _words(self, options: Options, folder: Path) -> list[str]:
        words = shlex.split(self.line(options))
        for field, name in _FILES.items():
            words = [word.replace(field, str(folder / name)) for word in words]
        return words

    def line(self, options: Options) -> str:
        return self.command


def _for_a_shell(pieces: list[str]) -> str:
    """A word of a command, with each of its fields as a file in a finding's folder."""
    spelt = (f"{FINDING}/{_FILES[p]}" if p in _FILES else shlex.quote(p) for p in pieces if p)
    return "".join(spelt) or "''"


class _Known(Program):
    """It is on the path, and needs nothing from the working directory."""

    def direct(self, problem: Problem, options: Options) -> Direct:
        return Direct(shlex.join(self._words(options, Path())), {})


class Glpk(_Known):
    numbers = "doubles"
    # With its presolver, glpsol writes "undefined" for every LP that has no optimum.
    command = "glpsol --freemps {mps} --nopresol -w {solution}"
    version_flag = "--version"
    settings = ({"method": "primal"}, {"method": "dual"})
    integer_settings = ({}, {"with": "cuts"})

    def shaped(self, problem: Problem) -> Problem | None:
        """It refuses an integer column with a fractional bound."""
        return super().shaped(with_whole_bounds(problem))

    def line(self, options: Options) -> str:
        return " --".join([self.command, *options.values()])


class Clp(_Known):
    command = "clp {mps} -solve -printingOptions all -solution {solution}"
    version_flag = "-stop"
    takes_integers = False


class Cbc(_Known):
    command = "cbc {mps} -solve -printingOptions all -solution {solution}"
    version_flag = "-stop"


class LpSolve(_Known):
    numbers = "doubles"
    command = "lp_solve -fmps {mps} -S4"
    version_flag = "-h"
