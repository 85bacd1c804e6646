"""A draft as the one bill that every page, file and report means by it."""
