"""The problem in doubles as the checker knows it, and sums over it whose errors are bounded."""
