"""Events, their hash chain and the facts that they fold into. Internal."""
