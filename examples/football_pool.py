"""The football pool problem for three matches, solved and then stated as a Coq theorem.

Each match ends in a home win (1), a draw (X) or an away win (2), and a ticket forecasts all three.
How few tickets make sure that one of them has at most one mistake? A ticket is that near to 7 of
the 27 outcomes, so counting shows only that 4 are needed. The rest takes an argument by cases.
"""

from itertools import product

import exactlp

OUTCOMES = ["".join(results) for results in product("1X2", repeat=3)]


def mistakes(ticket: str, outcome: str) -> int:
    return sum(forecast != result for forecast, result in zip(ticket, outcome, strict=True))


model = exactlp.Model("football pool")
buy = model.variables("buy", OUTCOMES, binary=True)
model.minimize(sum(buy.values()))
for outcome in OUTCOMES:
    model.add(
        sum(buy[ticket] for ticket in OUTCOMES if mistakes(ticket, outcome) <= 1) >= 1, outcome
    )
result = model.solve()
assert result.x is not None

tickets = [ticket for ticket in OUTCOMES if result.x[buy[ticket]]]
print(f"{result.objective} tickets are enough, and no fewer are:", *tickets)

result.certificate.write("football_pool.json")
result.certificate.export("football_pool.v")
print("wrote the theorem football_pool.v, for coqc")
