from pyscipopt import SCIP_PARAMSETTING, Expr, ExprCons, Model

m = Model()
m.hideOutput()
x = [
    m.addVar(obj=0, lb=0, ub=3, vtype='I'),
    m.addVar(obj=0, lb=-9, ub=3, vtype='I'),
    m.addVar(obj=0, lb=0, ub=3, vtype='I'),
    m.addVar(obj=0, lb=0, ub=3, vtype='I'),
]
m.addCons(ExprCons(6066371 * x[0] + 4070660 * x[1] + 16516259 * x[2] + 6129888 * x[3], 50, 50))
m.setPresolve(SCIP_PARAMSETTING.OFF)
m.optimize()
answer = {"status": m.getStatus()}
if m.getStatus() == "optimal":
    answer |= {"objective": m.getObjVal(), "x": [m.getVal(column) for column in x]}
print(answer)
