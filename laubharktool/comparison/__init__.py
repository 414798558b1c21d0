"""Comparing plans, outside the window."""
