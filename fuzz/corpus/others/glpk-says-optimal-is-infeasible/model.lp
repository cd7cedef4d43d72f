\ Problem name: presolve-bait
Minimize
 obj: + 0 x0
Subject To
 r0: + 4 x0 >= 5
\ range: r0 r0_upper
 r0_upper: + 4 x0 <= 6
Bounds
 0 <= x0 <= 2
Generals
 x0
End
