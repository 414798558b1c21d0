"""Questions about other weights, other parameters and other places for the compost.

Each is an `Answer` that begins empty and is filled in by many short searches. docs/what-if.md has
the methods.
"""
