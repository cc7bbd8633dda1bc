"""Builds the Windows installer and the portable zip. docs/developer/windows.md describes it."""
