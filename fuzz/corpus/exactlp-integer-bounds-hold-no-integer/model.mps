NAME          near-integral+redundant
ROWS
 N  obj
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        obj                  0
    MARKER    'MARKER'                 'INTEND'
RHS
BOUNDS
 UP BND       x0        0.9999999999999999999999
 LO BND       x0        4.194304e-16
ENDATA
