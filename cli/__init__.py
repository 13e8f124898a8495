"""The `hullbook` command. The commands are public; these modules are internal."""
