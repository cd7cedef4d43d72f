\ Problem name: parity
Minimize
 obj: + 0 x0 + 0 x1 + 0 x2 + 0 x3 + 0 x4 + 0 x5 + 0 x6 + 0 x7 + 0 x8 + 0 x9
Subject To
 r0: + x2 + x6 <= 1
 r1: + x0 + x1 + x2 + x3 + x4 + x5 - 3 x7 = 0
 r2: + x0 + x1 + x2 + x3 + x4 + x5 + x6 - 2 x8 = 1
 r3: + x0 + x2 + x3 - 3 x9 = 0
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 1
 0 <= x3 <= 1
 0 <= x4 <= 1
 0 <= x5 <= 1
 0 <= x6 <= 1
 0 <= x7 <= 1
 0 <= x8 <= 1
 0 <= x9 <= 1
Generals
 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
End
