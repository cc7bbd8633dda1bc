"""The control table as a sheet: printing ours, and comparing a railway's own chart with it."""
