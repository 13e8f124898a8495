"""The design model and the reading of design files. Internal."""
