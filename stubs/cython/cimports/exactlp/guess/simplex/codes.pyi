"""The declarations of exactlp/guess/simplex/codes.pxd."""

from typing import TypeAlias

Outcome: TypeAlias = int

GO_ON: Outcome
REBUILD: Outcome
OPTIMAL: Outcome
INFEASIBLE: Outcome
UNBOUNDED: Outcome
GAVE_UP: Outcome
CUT_OFF: Outcome
RISE: int
FALL: int

def ways(pull: float, tolerance: float) -> int: ...
