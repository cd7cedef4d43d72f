NAME          near-integral
ROWS
 N  obj
 E  r0
 G  r1
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r0                  -3
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                  -7
    RHS       r1        1.1920928955078125e-7
BOUNDS
 UP BND       x0                   3
ENDATA
