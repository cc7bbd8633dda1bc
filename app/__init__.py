"""Station Master: a trainer for Indian Railways Station Masters."""
