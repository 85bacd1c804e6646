"""Names, kinds and units, checked once for each rule."""
