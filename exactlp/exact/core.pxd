cdef object _short(object number)
