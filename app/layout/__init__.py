"""The station as drawn: reading, track graph and control table. Immutable."""
