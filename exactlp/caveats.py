"""What a reader of an answer must know beside it: that it is fragile, or about a loosened model."""

from collections.abc import Sequence
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.display.listing import short
from exactlp.display.names import harmless

_NAMED, _WIDTH = 4, 76


class Loosened(NamedTuple):
    """The answer is about the model with its sides widened by `tolerance`.

    `cap` is the size of the bounds that stand in for missing ones, or `None` if there are none.
    """

    tolerance: mpq
    cap: mpq | None = None

    def __str__(self) -> str:
        cap = "" if self.cap is None else f", with missing bounds set at {float(self.cap):.0e}"
        return f"loosened by {short(self.tolerance)}{cap}"


class Fragility(NamedTuple):
    """Why a floating-point solver would disagree with an exact answer. Nothing here is proved.

    `margin` is about the relative change in the data that would alter the answer. The `rows` and
    `columns` that matter come heaviest first. `rounded` says that their numbers look like doubles,
    so that the margin may be no more than rounding. `float_status` and `float_objective` are what
    the simplex method finds in doubles; the status is `unknown` if it finds nothing.
    """

    status: str
    margin: float
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    rounded: bool
    float_status: str
    float_objective: float | None

    def __str__(self) -> str:
        if not self.rounded:
            return f"the margin is thin, with the data taken as written. {self._facts()}"
        return (
            f"the answer is exact, but hangs on last digits that look like rounding. "
            f"{self._facts()} For a nearby model without this trouble, solve with --loosen 1e-10 "
            "(in Python, loosen=1e-10), or a larger value."
        )

    def lines(self) -> list[str]:
        """The same words, to be shown beside a label."""
        from textwrap import wrap

        return wrap(str(self), _WIDTH, break_long_words=False, break_on_hyphens=False)

    def as_json(self) -> dict[str, object]:
        """The fields, marked as unproved, and the words."""
        return {"proved": False, **self._asdict(), "text": str(self)}

    def _facts(self) -> str:
        places = " and ".join(_listed("row", self.rows) + _listed("column", self.columns))
        effect = "move the optimum" if self.status == "optimal" else "change the status"
        if self.float_status == "unknown":
            opinion = "may find no answer"
        elif self.float_objective is None:
            opinion = f"would say {self.float_status} (unproved)"
        else:
            opinion = f"would say optimal, at about {self.float_objective:.9g} (unproved)"
        return (
            f"A relative change of about {self.margin:.0e} in {places} could {effect}. "
            f"A floating-point solver {opinion}."
        )


def _listed(kind: str, names: Sequence[str]) -> list[str]:
    more = f" (and {len(names) - _NAMED:,} more)" * (len(names) > _NAMED)
    shown = harmless(", ".join(names[:_NAMED]))
    return [f"{kind}{'s' * (len(names) > 1)} {shown}{more}"] if names else []
