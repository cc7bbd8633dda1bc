"""The records: one SQLite file of shifts, registers and forms."""
