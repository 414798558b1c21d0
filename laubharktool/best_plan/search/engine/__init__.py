"""The plain Python around the compiled search: schedule, threads, restarts."""
