"""The Study page: setting up, running and reading a study."""
