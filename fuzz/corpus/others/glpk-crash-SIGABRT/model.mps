NAME          vertex
ROWS
 N  obj
 E  r0
 E  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r1                   1
    x0        r0                   1
    x1        r1                   1
    x1        r0                   3
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   1
BOUNDS
 FR BND       x0
 PL BND       x1
ENDATA
