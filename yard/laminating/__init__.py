"""Recording and reading the laminating shop's records."""
