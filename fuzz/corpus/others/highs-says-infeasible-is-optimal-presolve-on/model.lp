\ Problem name: knapsack-equation+redundant
Minimize
 obj: + 0 x0 + 0 x1 + 0 x2 + 0 x3
Subject To
 r0: + 5099211 x0 + 6770566 x1 + 5528823 x2 + 4461100 x3 = 48610112
 r1: + 5878934 x0 + 9253492 x1 + 8735867 x2 + 5113577 x3 = 65934250
 r2: + 16077356 x0 + 22794624 x1 + 19793513 x2 + 14035777 x3 = 163154474
Bounds
 0 <= x0 <= 2
 0 <= x1 <= 3
 0 <= x2 <= 3
 0 <= x3 <= 3
Generals
 x0 x1 x2 x3
End
