"""The desk: the panel, the instruments and everything round them, for one shift."""
