"""Checks of the carrier, bearings, shafts, joints and housing."""
