"""Reads users' files. Internal."""
