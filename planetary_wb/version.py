"""The release, which package.xml repeats."""

__version__ = "0.1.0"
