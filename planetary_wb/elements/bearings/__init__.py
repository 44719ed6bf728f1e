"""The life of rolling bearings."""
