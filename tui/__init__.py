"""The terminal UI. Internal."""
