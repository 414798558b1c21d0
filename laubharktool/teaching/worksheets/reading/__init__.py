"""Reading what students hand in: text as people write it, projects, and downloads."""
