"""The telephone, and the people who answer it."""
