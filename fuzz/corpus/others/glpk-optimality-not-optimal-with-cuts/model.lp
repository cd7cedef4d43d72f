\ Problem name: huge-entries+shift
Minimize
 obj: - x0 + 0 x1
Subject To
 r0: + 20000001 x0 + x1 <= 0
Bounds
 -1 <= x0 <= 0
 0 <= x1 <= 1
Generals
 x0 x1
End
