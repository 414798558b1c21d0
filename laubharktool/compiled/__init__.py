"""The model in a form that numba compiles. Its modules import numba, so import them late."""
