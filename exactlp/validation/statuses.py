"""The words in which solvers state a status."""

import re

from exactlp.errors import InputError
from exactlp.numerals import quote
from exactlp.validation.claim import Status

# The first match counts: "infeasible or unbounded" holds two other claims' words.
_WORDS: tuple[tuple[str, Status], ...] = (
    ("limit|stopped|interrupt|abort|signal|error|difficult|numerical|singular|regular", "limit"),
    ("unknown|undefined|unrecognised|unsolved|not (set|solved)|empty|no problem", "limit"),
    ("(sub|no|non|not) ?optim|cutoff|target|bound on|objective bound|^bounded$", "limit"),
    ("primal (infeasible )?or dual infeasible", "infeasible or unbounded"),
    ("dual unbounded", "infeasible"),
    ("dual infeasible", "dual infeasible"),
    (
        "infeasible.*unbounded|unbounded.*infeasible|inf ?or ?unbd|in for unbd",
        "infeasible or unbounded",
    ),
    ("infeasible", "infeasible"),
    ("unbounded", "unbounded"),
    ("optimal|optimum", "optimal"),
    ("feasible", "limit"),
)
_LONGEST = 500


def parse_status(wording: str) -> Status:
    """Words may be joined as in `DUAL_INFEASIBLE` or `DualInfeasible`."""
    if len(wording) > _LONGEST:
        raise InputError(f"{quote(wording)} is too long for a status")
    words = re.sub(r"[\s_-]+|(?<=[a-z])(?=[A-Z])", " ", wording).lower().strip()
    for pattern, status in _WORDS:
        if re.search(pattern, words):
            return status
    raise InputError(
        f"{quote(wording)} is not a status: expected optimal, infeasible, unbounded, "
        "infeasible or unbounded, dual infeasible, or a limit"
    )
