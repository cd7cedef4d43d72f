NAME          parity
ROWS
 N  obj
 L  r0
 E  r1
 E  r2
 E  r3
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x0        r1                   1
    x0        r2                   1
    x0        r3                   1
    x1        r1                   1
    x1        r2                   1
    x2        r0                   1
    x2        r1                   1
    x2        r2                   1
    x2        r3                   1
    x3        r1                   1
    x3        r2                   1
    x3        r3                   1
    x4        r1                   1
    x4        r2                   1
    x5        r1                   1
    x5        r2                   1
    x6        r0                   1
    x6        r2                   1
    x7        r1                  -3
    x8        r2                  -2
    x9        r3                  -3
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r0                   1
    RHS       r2                   1
BOUNDS
 UP BND       x0                   1
 UP BND       x1                   1
 UP BND       x2                   1
 UP BND       x3                   1
 UP BND       x4                   1
 UP BND       x5                   1
 UP BND       x6                   1
 UP BND       x7                   1
 UP BND       x8                   1
 UP BND       x9                   1
ENDATA
