NAME          fixed-charge+shift+shear
ROWS
 N  obj
 G  r0
 L  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                 -1
    x0        r1          1000000010
    MARKER    'MARKER'                 'INTEND'
    x1        r0                   1
    x1        r1                   1
RHS
    RHS       r1          3000000028
BOUNDS
 UP BND       x0                   3
 FR BND       x1
ENDATA
