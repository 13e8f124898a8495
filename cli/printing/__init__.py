"""What commands print for people. Internal: scripts read `--json`."""
