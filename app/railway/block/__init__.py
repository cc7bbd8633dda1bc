"""Block instruments, and the Station Masters at their other ends."""
