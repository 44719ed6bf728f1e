"""Machine elements, each sized and rated by itself."""
