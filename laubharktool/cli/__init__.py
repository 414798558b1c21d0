"""The command line: a thin front on the same calls as the window."""
