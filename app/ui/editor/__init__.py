"""The panel editor."""
