"""The documents that a drafter takes away: the paper on a bill, and the pack's report under it."""
