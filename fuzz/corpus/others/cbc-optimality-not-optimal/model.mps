NAME          fixed-charge+negate
ROWS
 N  obj
 G  r0
 L  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  1
    x0        r1           -25000005
    MARKER    'MARKER'                 'INTEND'
    x1        obj                  1
    x1        r0                   1
    x2        r0                   1
    x2        r1                   1
RHS
    RHS       r0                   2
BOUNDS
 UP BND       x0                   1
ENDATA
