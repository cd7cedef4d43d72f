"""Give each of three people one job, at the least cost, with an array of variables."""

import numpy as np

import exactlp

PEOPLE = ["ann", "bob", "cem"]
COSTS = np.array([[90, 40, 75], [35, 85, 55], [125, 95, 65]])  # of each person at each job

model = exactlp.Model("assignment")
does = model.array("does", COSTS.shape, binary=True)
model.add(does.sum(axis=1) == 1, "person")
model.add(does.sum(axis=0) == 1, "job")
model.minimize((COSTS * does).sum())

result = model.solve()
print("least cost:", result.objective)
for person, jobs in zip(PEOPLE, does, strict=True):
    print(f"{person}: {[int(result.value(job)) for job in jobs]}")
