"""The side panel: strategy and parameters."""
