"""Records what `intake` read from a file, and writes the tables that it can read again. Internal."""
