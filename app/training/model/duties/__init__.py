"""What the model does, a file for each procedure. The examiner's file for it has the same name."""
