"""The start screen: the course, a free shift, or the shift that was interrupted."""
