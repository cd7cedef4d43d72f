NAME          knapsack-equation+shear
ROWS
 N  obj
 E  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0             6066371
    x1        r0             4070660
    x2        r0            16516259
    x3        r0             6129888
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                  50
BOUNDS
 UP BND       x0                   3
 UP BND       x1                   3
 LO BND       x1                  -9
 UP BND       x2                   3
 UP BND       x3                   3
ENDATA
