\ Problem name: near-integral
Minimize
 obj: + 4 x0
Subject To
 r0: + x0 <= 0
Bounds
 -0.25 <= x0 <= 0
Generals
 x0
End
