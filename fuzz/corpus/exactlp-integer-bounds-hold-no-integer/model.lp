\ Problem name: near-integral+redundant
Minimize
 obj: + 0 x0
Subject To
Bounds
 4.194304e-16 <= x0 <= 0.9999999999999999999999
Generals
 x0
End
