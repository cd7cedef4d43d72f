"""The choices that a solve offers, the default first."""

GUESSES = ("auto", "simplex", "network", "highs", "barrier", "precise", "none")
RULES = ("dantzig", "bland")

# And those of a trace.
METHODS = ("two-phase", "big-m", "dual")
TEXTBOOK_RULES = ("dantzig", "steepest-edge", "bland", "lexicographic")
TIES = ("lowest-index", "largest-pivot")
