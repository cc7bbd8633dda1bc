"""What every layer shares: text, errors, the clock and the events."""
