from pyscipopt import SCIP_PARAMSETTING, Expr, ExprCons, Model

m = Model()
m.hideOutput()
x = [
    m.addVar(obj=-1, lb=0, ub=None, vtype='I'),
    m.addVar(obj=0, lb=None, ub=0, vtype='I'),
]
m.addCons(ExprCons(3 * x[0] + 3 * x[1], 1, 1))
m.setPresolve(SCIP_PARAMSETTING.OFF)
m.optimize()
answer = {"status": m.getStatus()}
if m.getStatus() == "optimal":
    answer |= {"objective": m.getObjVal(), "x": [m.getVal(column) for column in x]}
print(answer)
