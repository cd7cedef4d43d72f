"""Certificates for other readers. `vipr`, `coq` and `html` each have `pieces(problem, proof)`."""
