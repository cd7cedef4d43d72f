NAME          presolve-bait+permute
ROWS
 N  obj
 G  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  0
    x1        obj                  4
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 UP BND       x0                   1
 LO BND       x1               -0.25
 UP BND       x1                   0
ENDATA
