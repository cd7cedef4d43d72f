\ Problem name: knapsack-equation
Minimize
 obj: - x0 + x1 + 0 x2 - 2 x3
Subject To
 r0: + 7007319 x0 + 4447302 x1 + 4706250 x2 + 7361545 x3 = 13846778
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
 0 <= x2 <= 1
 0 <= x3 <= 1
Generals
 x0 x1 x2 x3
End
