"""Works every route of a station on the real engine, under the safety monitor."""
