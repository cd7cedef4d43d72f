\ Problem name: near-integral+permute+shear
Minimize
 obj: + 0 x4
Subject To
 r2: + x4 >= 1
Bounds
 0 <= x4 <= 0.999999999999999999
Generals
 x4
End
