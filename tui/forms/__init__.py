"""Forms: each is a row of data, and one screen shows any of them."""
