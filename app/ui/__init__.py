"""The desk, in Qt."""
