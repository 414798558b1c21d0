"""The Garden page: the grid editor and its tools."""
