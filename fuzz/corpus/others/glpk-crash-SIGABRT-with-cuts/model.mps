NAME          random
ROWS
 N  obj
 L  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0                   2
    x1        r0                   2
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   1
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
ENDATA
