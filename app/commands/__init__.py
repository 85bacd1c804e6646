"""One module for each command; each defines a click `command`."""
