NAME          fixed-charge
ROWS
 N  obj
 L  r0
 L  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  1
    x0        r0           -25000007
    x1        obj                  4
    x1        r1                  -4
    MARKER    'MARKER'                 'INTEND'
    x2        obj                  1
    x2        r0                  -1
    x3        obj                  1
    x3        r0                   1
    x3        r1                  -1
RHS
    RHS       r0                  -2
    RHS       r1                  -2
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
ENDATA
