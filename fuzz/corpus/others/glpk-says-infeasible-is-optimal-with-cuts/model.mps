NAME          knapsack-equation
ROWS
 N  obj
 E  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0             7250375
    x1        r0             8164019
    x2        r0             7048324
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0            15414394
BOUNDS
 UP BND       x0                   2
 UP BND       x1                   1
 UP BND       x2                   2
ENDATA
