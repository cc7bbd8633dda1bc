"""The domino panel, drawn from a station's layout."""
