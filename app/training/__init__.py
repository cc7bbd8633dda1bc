"""Teaching: what a Station Master should do, and the checks on what was done."""
