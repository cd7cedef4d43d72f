"""A slow search in rationals alone, for what doubles cannot hold or cannot end."""
