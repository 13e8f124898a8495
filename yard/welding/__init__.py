"""Recording and looking up welders, procedures, welds and inspections."""
