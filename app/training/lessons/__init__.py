"""Lessons, and the chapters of the course. Both are data; those that we ship are in `shipped`."""
