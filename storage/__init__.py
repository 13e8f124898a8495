"""The database: the log, its attachments and what is computed from them. Internal."""
