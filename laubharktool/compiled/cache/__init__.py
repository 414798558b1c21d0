"""Compiled kernels kept on disk, each under a digest of all that its machine code depends on.

numba's own cache goes by a function's path and file. It misses changes to what the function calls,
cannot be moved to another machine, and fails for good once one of its files is damaged.
"""
