\ Problem name: fixed-charge+shift+shear
Minimize
 obj: - x0 + 0 x1
Subject To
 r0: + x1 >= 0
 r1: + 1000000010 x0 + x1 <= 3000000028
Bounds
 0 <= x0 <= 3
 x1 free
Generals
 x0
End
