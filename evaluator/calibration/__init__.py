"""A pack beside published figures: reconciling with them, and calibrating to them."""
