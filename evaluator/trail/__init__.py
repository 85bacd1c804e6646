"""The parts of a trail: what bore on a cell, which cells it used, and where a fault began."""
