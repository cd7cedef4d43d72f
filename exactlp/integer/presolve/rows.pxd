from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.splitcut cimport SplitCut
from exactlp.integer.program.total cimport gcd, is_short
from exactlp.integer.program.weights cimport Weights

cpdef list tidied(Program program, list[Row] rows, bint tighten)
cdef double _reach(Box box, Row row, double sign)
cdef Row _restated(Program program, Row row)
cdef void _prove_side(Program program, Row new, Row old, double sign, double divisor)
cdef Row _tightened(SplitCut cuts, Row row, double sign, double shortfall)
