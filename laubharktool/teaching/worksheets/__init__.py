"""Exercises on paper, a different garden for each student, and the marking of their answers."""
