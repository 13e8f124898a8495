"""The built-in rule books, one package an edition. Internal."""
