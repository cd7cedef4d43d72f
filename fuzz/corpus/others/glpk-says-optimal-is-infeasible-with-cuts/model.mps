NAME          near-integral
ROWS
 N  obj
 L  r0
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  0
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0        -9.765625e-4
BOUNDS
 UP BND       x0                   1
ENDATA
