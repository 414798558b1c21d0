"""Starting the program, and recovering work after a crash."""
