"""The program as a folder that needs no Python: `python run.py bundle`."""

GENERIC_PROCESSOR = {"NUMBA_CPU_NAME": "generic", "NUMBA_CPU_FEATURES": ""}
"""The kernels are compiled with these variables, and are found only where they are set."""
