NAME          ranges
ROWS
 N  cost
 G  g-low
 G  g-high
 L  l-low
 L  l-high
 E  .e-low
 E  .e-high
COLUMNS
    a         cost      1              g-low     3
    b         cost      -1             g-high    3
    c         cost      1              l-low     1
    d         cost      -1             l-high    1
    .e        cost      1              .e-low    1
    f-1       cost      -1             .e-high   1
RHS
    RHS       g-low     2              g-high    2
    RHS       l-low     9              l-high    9
    RHS       .e-low    3              .e-high   7
RANGES
    RNG       g-low     3              g-high    3
    RNG       l-low     3              l-high    3
    RNG       .e-low    2              .e-high   -2
ENDATA
