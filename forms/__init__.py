"""Form definitions and their rendering."""
