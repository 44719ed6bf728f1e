"""The housing, its covers and the adapter for a motor."""
