NAME          presolve-bait
ROWS
 N  obj
 L  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  0
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 LO BND       x0                -0.5
 UP BND       x0                   0
ENDATA
