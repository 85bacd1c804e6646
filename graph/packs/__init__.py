"""Files to definitions: packs, rules, dimensions and scenarios."""
