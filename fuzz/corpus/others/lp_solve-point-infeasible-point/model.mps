NAME          presolve-bait+redundant
ROWS
 N  obj
 G  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0                  -1
    MARKER    'MARKER'                 'INTEND'
    x1        obj                  1
    x1        r0                   1
RHS
BOUNDS
 LO BND       x0               -0.25
 UP BND       x0                   0
 FR BND       x1
ENDATA
