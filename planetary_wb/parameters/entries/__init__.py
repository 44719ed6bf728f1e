"""From the names and values that a user typed to those of the table of parameters."""
