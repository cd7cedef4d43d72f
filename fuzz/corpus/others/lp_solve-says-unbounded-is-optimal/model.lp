\ Problem name: presolve-bait
Minimize
 obj: + 0 x0
Subject To
 r0: + 0 x0 <= 0
Bounds
 -0.5 <= x0 <= 0
Generals
 x0
End
