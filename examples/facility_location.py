"""Which depots to rent, in a model whose big-M misleads doubles. With SciPy, it is asked too.

A depot ships only if it is open: shipments <= M * open, where M is meant as "plenty". To a solver
in doubles, open = 0.0000001 is as good as 0. With M = 10^9 that much of a depot ships 100 units,
for next to no rent. An exact solver has no such tolerance.
"""

from contextlib import suppress
from typing import Any

import exactlp

RENT = {"north": 900, "east": 700, "south": 800}
DEMAND = [40, 25, 60, 35]
FREIGHT = {"north": [2, 9, 7, 4], "east": [8, 3, 6, 9], "south": [7, 8, 1, 6]}
M = 10**9

# The variables: whether each depot is open, and then what it ships to each town.
routes = [(depot, town) for depot in RENT for town in range(len(DEMAND))]
costs = [*RENT.values(), *(FREIGHT[depot][town] for depot, town in routes)]
is_open = [1] * len(RENT) + [0] * len(routes)
upper = [1 if flag else float("inf") for flag in is_open]

received = [[0] * len(RENT) + [int(t == town) for _, t in routes] for town in range(len(DEMAND))]
excess = [
    [-M * (d == depot) for d in RENT] + [int(d == depot) for d, _ in routes] for depot in RENT
]
constraints = [(received, DEMAND, float("inf")), (excess, -float("inf"), 0)]

solvers: dict[str, Any] = {"exactlp": exactlp.milp}
with suppress(ImportError):
    from scipy.optimize import milp  # type: ignore[import-untyped]

    solvers["SciPy"] = milp

for name, solve in solvers.items():
    result = solve(costs, integrality=is_open, bounds=(0, upper), constraints=constraints)
    depots = ", ".join(f"{depot} {float(result.x[k]):g}" for k, depot in enumerate(RENT))
    print(f"{name}: status {result.status}, least cost {result.fun}; open: {depots}")
