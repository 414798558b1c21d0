"""Recorded decisions, and what is made of them: playbacks, exercises and marking. Free of Qt."""
