NAME          near-integral
ROWS
 N  obj
 L  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  4
    x0        r0                   1
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 UP BND       x0                   0
 LO BND       x0               -0.25
ENDATA
