\ Problem name: unbounded-integers
Minimize
 obj: - x0 + 0 x1
Subject To
 r0: + 3 x0 + 3 x1 = 1
Bounds
 -inf <= x1 <= 0
Generals
 x0 x1
End
