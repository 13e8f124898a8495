"""What the books share about the laminating shop. Rule books may import it."""
