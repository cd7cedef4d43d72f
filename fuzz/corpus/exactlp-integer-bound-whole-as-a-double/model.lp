\ Problem name: near-integral
Minimize
 obj: + x0
Subject To
Bounds
 2.0000000000000002 <= x0 <= 3
Generals
 x0
End
