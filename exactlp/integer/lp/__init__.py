"""The LP of a node: solved again and again in doubles, and turned into leaves."""
