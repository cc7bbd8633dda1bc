"""The rule book window."""
