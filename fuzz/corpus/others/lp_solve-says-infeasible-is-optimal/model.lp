\ Problem name: presolve-bait
Minimize
 obj: + 0 x0 + 0 x1
Subject To
 r0: - x0 + x1 <= 0
Bounds
 -1 <= x0 <= 0
 -0.5 <= x1 <= 0
Generals
 x0 x1
End
