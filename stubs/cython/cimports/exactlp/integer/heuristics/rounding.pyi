from exactlp.integer.heuristics.rounding import fix_near as fix_near
from exactlp.integer.heuristics.rounding import solve_fixed as solve_fixed
