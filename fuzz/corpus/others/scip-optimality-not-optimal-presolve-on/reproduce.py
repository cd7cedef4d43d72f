from pyscipopt import SCIP_PARAMSETTING, Expr, ExprCons, Model

m = Model()
m.hideOutput()
x = [
    m.addVar(obj=1, lb=0, ub=None, vtype='C'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=2, vtype='I'),
]
m.addCons(ExprCons(1 * x[0] + -100000009 * x[1], -100000000, None))
m.addCons(ExprCons(-1 * x[0] + 10000000009 * x[1] + -10000000009 * x[2], -10000000009, None))
m.addCons(ExprCons(1 * x[0] + 1 * x[2], 2, None))
m.optimize()
answer = {"status": m.getStatus()}
if m.getStatus() == "optimal":
    answer |= {"objective": m.getObjVal(), "x": [m.getVal(column) for column in x]}
print(answer)
