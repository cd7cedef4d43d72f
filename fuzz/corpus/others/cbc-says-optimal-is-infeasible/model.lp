\ Problem name: near-integral+permute
Minimize
 obj: + 0 x0 + 0 x1 + 0 x2
Subject To
 r0: + 10 x1 >= 0
 r1: + 33554432 x0 + 67108864 x2 = 33554433
 r2: - 8388607 x1 >= 1
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 1
Generals
 x0 x1 x2
End
