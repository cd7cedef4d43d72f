"""The parts of a comparison that are for integer programs."""
