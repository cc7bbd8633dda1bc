"""The release. The build reads it from here, so a checkout and an installed copy give the same answer."""

__version__ = "0.1.0"
