\ A program added 0.1 and 0.2 in floats, and wrote the sum as the demand.
Minimize
 cost: scrap + 2 ore
Subject To
 demand: scrap + ore >= 0.30000000000000004
Bounds
 scrap <= 0.1
 ore <= 0.2
End
