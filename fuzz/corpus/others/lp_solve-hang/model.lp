\ Problem name: knapsack-equation
Minimize
 obj: + 0 x0 + 0 x1
Subject To
 r0: + 5189303 x0 + 8864992 x1 = 8864992
 r1: + 8223382 x0 + 5531070 x1 >= 5531071
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 2
Generals
 x0 x1
End
