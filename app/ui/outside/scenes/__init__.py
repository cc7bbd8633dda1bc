"""One picture for each thing that a Station Master goes out to see, and one of the whole yard."""
