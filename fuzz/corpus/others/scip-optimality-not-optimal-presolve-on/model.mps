NAME          blocks
ROWS
 N  obj
 G  r0
 G  r1
 G  r2
COLUMNS
    x0        obj                  1
    x0        r0                   1
    x0        r1                  -1
    x0        r2                   1
    MARKER    'MARKER'                 'INTORG'
    x1        r0          -100000009
    x1        r1         10000000009
    x2        r1        -10000000009
    x2        r2                   1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0          -100000000
    RHS       r1        -10000000009
    RHS       r2                   2
BOUNDS
 UP BND       x1                   1
 UP BND       x2                   2
ENDATA
