\ Crates to take or leave, and sand to fill up with.
Maximize
 worth: 48 x0 + 76 x1 + 94 x2 + 91 x3 + 88 x4 + 44 x5 + 56 x6 + 47 x7 + 71 x8 + 88 x9
  + 0.5 sand
Subject To
 weight: 38 x0 + 40 x1 + 51 x2 + 34 x3 + 60 x4 + 23 x5 + 16 x6 + 41 x7 + 11 x8 + 34 x9
  + 2 sand <= 174
 volume: 37 x0 + 48 x1 + 58 x2 + 59 x3 + 10 x4 + 54 x5 + 38 x6 + 27 x7 + 56 x8 + 24 x9
  + sand <= 205
Binary
 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
End
