"""The Compare page: kept plans side by side."""
