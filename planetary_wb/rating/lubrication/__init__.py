"""The oil between the teeth: its film, its friction, and scuffing."""
