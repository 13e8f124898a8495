"""The design tables for everything but the structure. Each is optional, and describes the boat once for all books."""
