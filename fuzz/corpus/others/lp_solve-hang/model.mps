NAME          knapsack-equation
ROWS
 N  obj
 E  r0
 G  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0             5189303
    x0        r1             8223382
    x1        r0             8864992
    x1        r1             5531070
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0             8864992
    RHS       r1             5531071
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   2
ENDATA
