"""Timetables: reading them as clerks keep them, and saving them."""
