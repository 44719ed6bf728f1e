"""Plots and sections."""
