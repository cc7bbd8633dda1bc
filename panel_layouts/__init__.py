"""The shipped stations: a folder each."""
