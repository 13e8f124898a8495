"""What the books' welding chapters share. Rule books may import it."""
