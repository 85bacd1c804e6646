"""A run's cells as users see them, and the warnings that go with them."""
