"""What several windows share. It imports nothing from the rest of app.ui."""
