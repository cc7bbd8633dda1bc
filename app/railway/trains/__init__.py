"""Trains: how they move, and how their loco pilots drive them."""
