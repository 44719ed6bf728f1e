"""Checks of the gears."""
