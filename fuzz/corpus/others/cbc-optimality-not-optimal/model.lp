\ Problem name: fixed-charge+negate
Minimize
 obj: + x0 + x1 + 0 x2
Subject To
 r0: + x1 + x2 >= 2
 r1: - 25000005 x0 + x2 <= 0
Bounds
 0 <= x0 <= 1
Generals
 x0
End
