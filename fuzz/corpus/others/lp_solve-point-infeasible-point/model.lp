\ Problem name: presolve-bait+redundant
Minimize
 obj: + 0 x0 + x1
Subject To
 r0: - x0 + x1 >= 0
Bounds
 -0.25 <= x0 <= 0
 x1 free
Generals
 x0
End
