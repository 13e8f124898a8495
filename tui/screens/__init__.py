"""The pages of the terminal UI."""
