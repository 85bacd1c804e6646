"""What a draft moves: outputs, sample people, examples and invariants."""
