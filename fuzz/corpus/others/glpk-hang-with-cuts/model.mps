NAME          knapsack-equation
ROWS
 N  obj
 E  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 -1
    x0        r0             7007319
    x1        obj                  1
    x1        r0             4447302
    x2        r0             4706250
    x3        obj                 -2
    x3        r0             7361545
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0            13846778
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
 UP BND       x2                   1
 UP BND       x3                   1
ENDATA
