Model status
Optimal

# Primal solution values
Feasible
Objective 60.000004
Objective_bound 60.000004
MIP_rel_gap 0
# Columns 4
near 30
far 0
open_near 3.33333e-08
open_far 0
# Rows 3
demand 30
gate_near 0
gate_far 0

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
