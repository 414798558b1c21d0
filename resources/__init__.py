"""Icons, translations and printed plans, and the parts of run.py."""
