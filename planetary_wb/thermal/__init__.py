"""The gearbox running in its lubricant: losses, temperature, and how much it holds."""
