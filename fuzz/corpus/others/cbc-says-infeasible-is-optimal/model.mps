NAME          presolve-bait
ROWS
 N  obj
 L  r0
 G  r1
 G  r2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 -1
    x0        r0                   1
    x1        obj                 -2
    x1        r0                   1
    x2        r0            10000000
    x2        r1                   1
    x2        r2                   1
    x3        r1                   1
    x3        r2                  -1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0            10000001
    RHS       r1                   1
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
 UP BND       x2                   1
 UP BND       x3                   1
ENDATA
