\ Problem name: random
Minimize
 obj: + 2 x0 - x1 + x2 + 0 x3
Subject To
 r0: + x0 + 8 x2 - 7 x3 >= 3
 r1: + 3 x1 - 7 x2 - 5 x3 <= -15
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 2
 0 <= x2 <= 2
 0 <= x3 <= 2
Generals
 x0 x1 x2 x3
End
