from pyscipopt import SCIP_PARAMSETTING, Expr, ExprCons, Model

m = Model()
m.hideOutput()
x = [
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
    m.addVar(obj=0, lb=0, ub=1, vtype='I'),
]
m.addCons(ExprCons(1 * x[2] + 1 * x[6], None, 1))
m.addCons(ExprCons(1 * x[0] + 1 * x[1] + 1 * x[2] + 1 * x[3] + 1 * x[4] + 1 * x[5] + -3 * x[7], 0, 0))
m.addCons(ExprCons(1 * x[0] + 1 * x[1] + 1 * x[2] + 1 * x[3] + 1 * x[4] + 1 * x[5] + 1 * x[6] + -2 * x[8], 1, 1))
m.addCons(ExprCons(1 * x[0] + 1 * x[2] + 1 * x[3] + -3 * x[9], 0, 0))
m.optimize()
answer = {"status": m.getStatus()}
if m.getStatus() == "optimal":
    answer |= {"objective": m.getObjVal(), "x": [m.getVal(column) for column in x]}
print(answer)
