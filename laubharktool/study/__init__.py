"""Gardens × recipes × weightings × seeds, run outside the window."""
