\ Problem name: random
Minimize
 obj: + 0 x0 + 0 x1
Subject To
 r0: + 2 x0 + 2 x1 <= 1
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
Generals
 x0 x1
End
