# How a simplex iteration, or a run of them, ended.
cdef enum Outcome:
    GO_ON, REBUILD, OPTIMAL, INFEASIBLE, UNBOUNDED, GAVE_UP, CUT_OFF


# The ways that a nonbasic variable can move, as bits.
cdef enum:
    RISE = 1
    FALL = 2


cdef inline int ways(double pull, double tolerance) noexcept:
    """The way that a signed quantity points, if it is beyond the tolerance."""
    return <int>(pull > tolerance) * RISE | <int>(pull < -tolerance) * FALL
