"""Checks of the sheet itself."""
