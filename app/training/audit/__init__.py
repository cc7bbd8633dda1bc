"""Sets the model Station Master and the examiner against each other: `python -m app.training.audit`."""
