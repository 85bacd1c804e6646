"""How good a pack's tests are: what they exercise, and which alterations they notice."""
