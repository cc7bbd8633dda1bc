"""Drills: reading them, making them for any station, and staging them."""
