"""Preparing a lecture's scenes, and giving it on a stage that covers the window."""
