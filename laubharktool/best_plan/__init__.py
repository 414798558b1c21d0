"""The machinery of Best plan: the searches, the lower bound and the exact solver."""
