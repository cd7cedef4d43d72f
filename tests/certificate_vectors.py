"""The test vectors in certificates/vectors, as their index lists them."""

import csv
from pathlib import Path
from typing import NamedTuple

CERTIFICATES = Path(__file__).resolve().parents[1] / "certificates"
FOLDER = CERTIFICATES / "vectors"


class Case(NamedTuple):
    path: Path
    rule: str | None
    model: Path | None

    def __str__(self) -> str:
        return self.path.stem

    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @property
    def has_steps(self) -> bool:
        """Whether the file is laid out as version 2."""
        return '"steps"' in self.text()


def places(value):
    """Every container in a JSON value, with each of its keys."""
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def _cases():
    with open(FOLDER / "index.tsv", encoding="utf-8", newline="") as file:
        for line in csv.DictReader(file, delimiter="\t"):
            rule = line["rule"] if line["verdict"] == "invalid" else None
            model = None if line["model"] == "-" else FOLDER / line["model"]
            yield Case(FOLDER / line["file"], rule, model)


CASES = list(_cases())
VALID = [case for case in CASES if case.rule is None]
INVALID = [case for case in CASES if case.rule is not None]
FALSE_PROOFS = [case for case in INVALID if case.rule[0] not in "FM"]
NAMED = {str(case): case for case in CASES}
