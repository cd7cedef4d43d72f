NAME          vertex+scale
ROWS
 N  obj
 L  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 -1
    x0        r0                   3
    x1        obj                  1
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 UP BND       x0                   1
 MI BND       x1
 UP BND       x1                   0
ENDATA
