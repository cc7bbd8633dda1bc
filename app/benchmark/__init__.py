"""Measures the program against its targets. docs/speed.md gives the method."""
