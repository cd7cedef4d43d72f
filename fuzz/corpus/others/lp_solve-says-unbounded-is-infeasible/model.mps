NAME          unbounded-integers
ROWS
 N  obj
 E  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 -1
    x0        r0                   3
    x1        r0                   3
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   1
BOUNDS
 PL BND       x0
 MI BND       x1
 UP BND       x1                   0
ENDATA
