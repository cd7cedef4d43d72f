from pyscipopt import SCIP_PARAMSETTING, Expr, ExprCons, Model

m = Model()
m.hideOutput()
x = [
    m.addVar(obj=1, lb=0, ub=1, vtype='I'),
    m.addVar(obj=4, lb=0, ub=1, vtype='I'),
    m.addVar(obj=1, lb=0, ub=None, vtype='C'),
    m.addVar(obj=1, lb=0, ub=None, vtype='C'),
]
m.addCons(ExprCons(-25000007 * x[0] + -1 * x[2] + 1 * x[3], None, -2))
m.addCons(ExprCons(-4 * x[1] + -1 * x[3], None, -2))
m.setPresolve(SCIP_PARAMSETTING.OFF)
m.optimize()
answer = {"status": m.getStatus()}
if m.getStatus() == "optimal":
    answer |= {"objective": m.getObjVal(), "x": [m.getVal(column) for column in x]}
print(answer)
