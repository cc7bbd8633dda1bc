"""The model Station Master: the next duty by the book, from only what a trainee can know."""
