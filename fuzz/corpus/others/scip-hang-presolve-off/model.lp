\ Problem name: knapsack-equation+shear
Minimize
 obj: + 0 x0 + 0 x1 + 0 x2 + 0 x3
Subject To
 r0: + 6066371 x0 + 4070660 x1 + 16516259 x2 + 6129888 x3 = 50
Bounds
 0 <= x0 <= 3
 -9 <= x1 <= 3
 0 <= x2 <= 3
 0 <= x3 <= 3
Generals
 x0 x1 x2 x3
End
