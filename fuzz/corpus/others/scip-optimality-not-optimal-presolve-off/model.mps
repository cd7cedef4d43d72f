NAME          fixed-charge+scale
ROWS
 N  obj
 L  r0
 L  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 29
    x0        r0          -200000038
    x1        obj                 48
    x1        r1                  -8
    MARKER    'MARKER'                 'INTEND'
    x2        obj                  6
    x2        r0                   1
    x2        r1                  -1
    x3        r1                   1
    x3        r0                  -1
RHS
    RHS       r0                  -1
    RHS       r1                  -1
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
ENDATA
