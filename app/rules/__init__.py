"""Figures that the rule books fix."""
