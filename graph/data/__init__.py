"""Tables and records, from users' and publishers' files."""
