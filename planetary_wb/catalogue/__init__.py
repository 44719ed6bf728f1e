"""Materials and bought parts as data, each table with its source."""
