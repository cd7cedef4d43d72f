NAME          vertex
ROWS
 N  obj
 L  r0
 G  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  2
    x0        r0                  15
    x1        obj                 -1
    x1        r1                   9
    x2        r1                  -4
    x2        r0                   7
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   1
    RHS       r1                   1
BOUNDS
 MI BND       x0
 UP BND       x0                   4
 FR BND       x1
 FR BND       x2
ENDATA
