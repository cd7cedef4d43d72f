NAME          presolve-bait
ROWS
 N  obj
 G  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0                   4
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   5
RANGES
    RNG       r0                   1
BOUNDS
 UP BND       x0                   2
ENDATA
