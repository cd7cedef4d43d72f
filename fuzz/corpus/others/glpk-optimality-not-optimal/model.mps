NAME          huge-entries
ROWS
 N  obj
 G  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0          -199999999
    x1        obj                 -1
    x1        r0           -12499999
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0          -199999998
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
ENDATA
