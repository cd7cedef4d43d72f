"""The proof in the making: its steps, their check, and the best point."""
