"""The hardware laid out in the half section, with its joints and its order of assembly."""
