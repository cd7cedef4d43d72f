\ Problem name: blocks
Minimize
 obj: + x0 + 0 x1 + 0 x2
Subject To
 r0: + x0 - 100000009 x1 >= -100000000
 r1: - x0 + 10000000009 x1 - 10000000009 x2 >= -10000000009
 r2: + x0 + x2 >= 2
Bounds
 0 <= x1 <= 1
 0 <= x2 <= 2
Generals
 x1 x2
End
