"""The hull as built: what rule books read of the evidence. Evidence only ever counts against a hull."""
