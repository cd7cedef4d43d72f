"""Data that came through doubles: noticing that an answer hangs on them, and loosening them."""
