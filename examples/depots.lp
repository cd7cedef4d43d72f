\ Ship 30 units from two depots. A depot can ship only if it is open, and opening it costs rent.
Minimize
 cost: 2 near + 3 far + 120 open_near + 80 open_far
Subject To
 demand:    near + far >= 30
 gate_near: near - 900000000 open_near <= 0
 gate_far:  far - 900000000 open_far <= 0
Binary
 open_near open_far
End
