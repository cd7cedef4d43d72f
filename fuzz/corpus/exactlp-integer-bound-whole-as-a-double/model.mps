NAME          near-integral
ROWS
 N  obj
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  1
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 UP BND       x0                   3
 LO BND       x0        2.0000000000000002
ENDATA
