"""Lamps, buttons, keys and counters, and the board that the panel and the block instruments are built on."""
