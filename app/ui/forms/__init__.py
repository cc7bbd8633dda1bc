"""Filling in a form, and the book of those issued. These widgets know nothing of the engine."""
