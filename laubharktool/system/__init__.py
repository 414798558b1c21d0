"""What the program needs of the computer: its shipped files, caches and child processes."""
