"""Jinja2 templates for documents and starter files."""
