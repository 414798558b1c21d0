"""Plans as toolkit-free scenes, and matplotlib figures and charts."""
