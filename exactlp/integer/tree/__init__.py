"""Branch and cut in doubles, with each step written for the checker."""
