NAME          presolve-bait
ROWS
 N  obj
 G  r0
 E  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r1             -195312
    MARKER    'MARKER'                 'INTEND'
    x1        r0                   1
    x1        r1                   1
RHS
    RHS       r0                   1
BOUNDS
 UP BND       x0                   1
ENDATA
