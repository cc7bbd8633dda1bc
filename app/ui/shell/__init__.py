"""The main window, and all that outlives a shift. Nothing else in app.ui imports from here."""
