"""Rules, values and trails as a reader sees them."""
