"""The results as scripts get them, with the `figures` that the command line prints as JSON."""
