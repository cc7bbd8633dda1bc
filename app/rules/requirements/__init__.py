"""All that the trainer asks of a Station Master, with a file for each procedure."""
