\ Problem name: near-integral
Minimize
 obj: + 0 x0
Subject To
 r0: + 0 x0 <= -9.765625e-4
Bounds
 0 <= x0 <= 1
Generals
 x0
End
