"""The window: the panel, the instruments and everything round them."""
