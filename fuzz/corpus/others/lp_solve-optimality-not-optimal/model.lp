\ Problem name: parity
Minimize
 obj: - 3 x0 + 4 x1 + 0 x2
Subject To
 r0: + x0 + x1 - 2 x2 = 0
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 1
Generals
 x0 x1 x2
End
