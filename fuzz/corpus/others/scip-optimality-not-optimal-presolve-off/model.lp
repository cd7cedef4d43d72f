\ Problem name: fixed-charge
Minimize
 obj: + x0 + 4 x1 + x2 + x3
Subject To
 r0: - 25000007 x0 - x2 + x3 <= -2
 r1: - 4 x1 - x3 <= -2
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
Generals
 x0 x1
End
