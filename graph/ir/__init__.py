"""The core: the few kinds of node that every rule lowers to."""
