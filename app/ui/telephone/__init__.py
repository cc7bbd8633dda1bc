"""The telephone, its log, and the private number sheet."""
