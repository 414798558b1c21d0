"""The algorithms of Kruse 2018, chapter 3, and of LHP, in plain Python."""
