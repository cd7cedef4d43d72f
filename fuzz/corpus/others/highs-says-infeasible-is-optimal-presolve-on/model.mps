NAME          knapsack-equation+redundant
ROWS
 N  obj
 E  r0
 E  r1
 E  r2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0             5099211
    x0        r1             5878934
    x0        r2            16077356
    x1        r0             6770566
    x1        r1             9253492
    x1        r2            22794624
    x2        r0             5528823
    x2        r1             8735867
    x2        r2            19793513
    x3        r0             4461100
    x3        r1             5113577
    x3        r2            14035777
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0            48610112
    RHS       r1            65934250
    RHS       r2           163154474
BOUNDS
 UP BND       x0                   2
 UP BND       x1                   3
 UP BND       x2                   3
 UP BND       x3                   3
ENDATA
