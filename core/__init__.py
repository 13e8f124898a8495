"""Pure logic with no I/O. Internal, apart from the plug-in API in `hullbook.core.rulekit`."""
