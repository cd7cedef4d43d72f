\ Problem name: fixed-charge+scale
Minimize
 obj: + 29 x0 + 48 x1 + 6 x2 + 0 x3
Subject To
 r0: - 200000038 x0 + x2 - x3 <= -1
 r1: - 8 x1 - x2 + x3 <= -1
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
Generals
 x0 x1
End
