\ Problem name: huge-entries
Minimize
 obj: + 0 x0 - x1
Subject To
 r0: - 199999999 x0 - 12499999 x1 >= -199999998
Bounds
 0 <= x0 <= 1
 0 <= x1 <= 1
Generals
 x0 x1
End
