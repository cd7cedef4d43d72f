\ Problem name: vertex
Minimize
 obj: + 0 x0 + 0 x1
Subject To
 r0: + x0 + 3 x1 = 1
 r1: + x0 + x1 = 0
Bounds
 x0 free
Generals
 x0 x1
End
