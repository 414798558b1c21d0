"""What an algorithm's playback adds to the Plan page: pseudocode, a legend, and Your turn."""
