"""Who can be spoken to, and about what."""
