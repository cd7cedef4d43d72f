NAME          random
ROWS
 N  obj
 G  r0
 L  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  2
    x0        r0                   1
    x1        obj                 -1
    x1        r1                   3
    x2        obj                  1
    x2        r0                   8
    x2        r1                  -7
    x3        r0                  -7
    x3        r1                  -5
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   3
    RHS       r1                 -15
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   2
 UP BND       x2                   2
 UP BND       x3                   2
ENDATA
