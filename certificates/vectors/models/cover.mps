NAME cover
ROWS
 N count
 G cover
COLUMNS
 start 'MARKER' 'INTORG'
 b count 1 cover 2
 a count 1 cover 2
 end 'MARKER' 'INTEND'
RHS
 rhs cover 5
BOUNDS
 UP bounds a 3
 UP bounds b 3
ENDATA
