"""Calls of the search's compiled functions on a tiny garden, so that they are compiled or loaded.

Two of these modules are compiled side by side, so each begins with what the other needs last.
"""
