\ Problem name: knapsack-equation
Minimize
 obj: + 0 x0 + 0 x1 + 0 x2
Subject To
 r0: + 7250375 x0 + 8164019 x1 + 7048324 x2 = 15414394
Bounds
 0 <= x0 <= 2
 0 <= x1 <= 1
 0 <= x2 <= 2
Generals
 x0 x1 x2
End
