"""The monitors, a file for each procedure. The model's file for it has the same name."""
