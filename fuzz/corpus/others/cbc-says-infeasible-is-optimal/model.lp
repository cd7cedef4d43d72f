\ Problem name: presolve-bait
Minimize
 obj: - x0 - 2 x1 + 0 x2 + 0 x3
Subject To
 r0: + x0 + x1 + 10000000 x2 <= 10000001
 r1: + x2 + x3 >= 1
 r2: + x2 - x3 >= 0
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 1
 0 <= x3 <= 1
Generals
 x0 x1 x2 x3
End
