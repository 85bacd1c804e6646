"""How two versions of a pack differ."""
