"""The world outside the relay room: gear, trains, gates, block instruments and staff."""
