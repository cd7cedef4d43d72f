\ Problem name: vertex
Minimize
 obj: + 2 x0 - x1 + 0 x2
Subject To
 r0: + 15 x0 + 7 x2 <= 1
 r1: + 9 x1 - 4 x2 >= 1
Bounds
 -inf <= x0 <= 4
 x1 free
 x2 free
Generals
 x0 x1 x2
End
