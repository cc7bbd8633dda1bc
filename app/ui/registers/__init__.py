"""A register on the screen: its table, its filters and the dialog for writing in it."""
