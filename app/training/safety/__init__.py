"""A second opinion on the interlocking, from the track plan and the true state alone."""
