"""What can be found wrong with a layout as it is drawn."""
