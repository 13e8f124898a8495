"""Checks of how a hull was supervised: approvals, surveys, samples, papers and findings. Internal."""
