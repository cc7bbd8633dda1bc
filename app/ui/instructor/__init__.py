"""The instructor's desk: a second window on the same shift."""
