NAME          near-integral
ROWS
 N  obj
 G  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  1
    x1        obj                  1
    x1        r0                   4
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   1
BOUNDS
 UP BND       x0                   0
 LO BND       x0               -0.25
 UP BND       x1                   1
ENDATA
