\ Problem name: presolve-bait
Minimize
 obj: + 0 x0 + 0 x1
Subject To
 r0: + x1 >= 1
 r1: - 195312 x0 + x1 = 0
Bounds
 0 <= x0 <= 1
Generals
 x0
End
