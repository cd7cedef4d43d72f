\ Problem name: vertex+scale
Minimize
 obj: - x0 + x1
Subject To
 r0: + 3 x0 <= 0
Bounds
 0 <= x0 <= 1
 -inf <= x1 <= 0
Generals
 x0 x1
End
