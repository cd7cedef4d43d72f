NAME          parity
ROWS
 N  obj
 E  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 -3
    x0        r0                   1
    x1        obj                  4
    x1        r0                   1
    x2        r0                  -2
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
 UP BND       x2                   1
ENDATA
