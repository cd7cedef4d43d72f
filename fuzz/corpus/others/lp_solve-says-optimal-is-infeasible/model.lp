\ Problem name: near-integral
Minimize
 obj: + 0 x0
Subject To
 r0: - 3 x0 = -7
 r1: + 0 x0 >= 1.1920928955078125e-7
Bounds
 0 <= x0 <= 3
Generals
 x0
End
