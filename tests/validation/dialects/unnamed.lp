Maximize
 3 x + 2 y + 5
Subject To
 x + y <= 4
 cap: x <= 30
 x + 3 y <= 6
 x - y <= 1
End
