"""Reading and writing gardens, projects and result tables."""
