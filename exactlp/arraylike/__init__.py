"""Vectors and matrices of other libraries, read without importing those."""
