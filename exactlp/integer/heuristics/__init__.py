"""Guesses at good points. They prove nothing, and only propose."""
