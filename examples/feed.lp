\ The cheapest mix of oats and beans that gives enough energy and protein.
Minimize
 cost: 3 oats + 5 beans
Subject To
 energy:  7 oats + 4 beans >= 20
 protein: 2 oats + 9 beans >= 15
End
