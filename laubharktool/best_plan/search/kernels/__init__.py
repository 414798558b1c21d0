"""The search's inner loops, compiled by numba."""
