"""Checks of power, wear and heat."""
