"""The debrief: a result, its charts and its replay. Only what was stored is read."""
