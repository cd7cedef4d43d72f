NAME          huge-entries+shift
ROWS
 N  obj
 L  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 -1
    x0        r0            20000001
    x1        r0                   1
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 UP BND       x0                   0
 LO BND       x0                  -1
 UP BND       x1                   1
ENDATA
