"""Builds plain views of the data and lays them out with templates. Internal."""
