"""A lecture's scenes as slides, which the window's stage and the printer draw alike."""
