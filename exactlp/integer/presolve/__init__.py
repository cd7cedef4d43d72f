"""Tighter bounds and rows, each with the steps that derive it."""
