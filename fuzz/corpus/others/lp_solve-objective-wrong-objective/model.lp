\ Problem name: near-integral
Minimize
 obj: + x0 + x1
Subject To
 r0: + 4 x1 >= 1
Bounds
 -0.25 <= x0 <= 0
 0 <= x1 <= 1
Generals
 x0 x1
End
