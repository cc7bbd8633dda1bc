"""A station while it is being drawn: the document, its edits, and the templates. No Qt."""
