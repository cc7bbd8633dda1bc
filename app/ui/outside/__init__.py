"""The railway as it is seen from outside the office, drawn from the layout."""
