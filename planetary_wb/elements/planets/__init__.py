"""What holds the planets: their pins, their bearings and the carrier."""
