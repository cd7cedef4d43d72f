"""Cuts: rows that every integer point keeps, and the point of the LP does not."""
