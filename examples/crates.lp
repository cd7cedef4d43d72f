\ An order for 13 bottles, in full crates of 4 and of 6. The total is always even.
Minimize
 cost: 3 small + 4 large
Subject To
 order: 4 small + 6 large = 13
 van: small + large <= 5
General
 small large
End
