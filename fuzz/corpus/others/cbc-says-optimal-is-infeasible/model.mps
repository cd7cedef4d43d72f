NAME          near-integral+permute
ROWS
 N  obj
 G  r0
 E  r1
 G  r2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r1            33554432
    x1        r0                  10
    x1        r2            -8388607
    x2        r1            67108864
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r1            33554433
    RHS       r2                   1
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
 UP BND       x2                   1
ENDATA
