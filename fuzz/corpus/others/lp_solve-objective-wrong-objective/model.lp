\ Problem name: presolve-bait+permute
Minimize
 obj: + 0 x0 + 4 x1
Subject To
 r0: + 0 x0 >= 0
Bounds
 0 <= x0 <= 1
 -0.25 <= x1 <= 0
Generals
 x0 x1
End
