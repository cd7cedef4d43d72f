"""A proof as a paper would print it. `export.text` and `export.latex` set it."""
