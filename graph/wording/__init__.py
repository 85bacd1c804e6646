"""Rules in words: as they were written, and as a drafter would say them."""
