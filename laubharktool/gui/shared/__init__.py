"""Dialogs and displays that several pages use."""
