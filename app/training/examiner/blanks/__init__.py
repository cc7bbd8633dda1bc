"""Each blank of each form, held against the truth."""
