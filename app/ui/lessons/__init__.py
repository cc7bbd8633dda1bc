"""A lesson, worked on the real desk."""
