ctypedef double[::1] Doubles
ctypedef int[::1] Ints
ctypedef unsigned long long[::1] Words
ctypedef unsigned char[::1] Bytes

cdef Doubles doubles(int size)
cdef Doubles doubled(Doubles values)
cdef Ints ints(int size)
cdef Words words(int size)
cdef Bytes octets(int size)
