\ Hire vans and lorries to move 34 pallets, with at most 6 drivers. Vehicles come whole.
Minimize
 cost: 50 vans + 130 lorries
Subject To
 pallets: 3 vans + 10 lorries >= 34
 drivers: vans + lorries <= 6
General
 vans lorries
End
