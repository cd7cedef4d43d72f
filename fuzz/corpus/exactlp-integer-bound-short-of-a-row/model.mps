NAME          near-integral+permute+shear
ROWS
 N  obj
 G  r2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x4        r2                   1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       r2                   1
BOUNDS
 UP BND       x4        0.999999999999999999
ENDATA
