"""Measures the program against its targets. docs/developer/speed.md gives the method."""
