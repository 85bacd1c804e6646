"""What a cell rests on, what a rule feeds, and why a cell has changed."""
