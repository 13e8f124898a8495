"""What the books' rules for wooden hulls have in common."""
