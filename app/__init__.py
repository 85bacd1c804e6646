"""Rules as code, where every number opens its derivation."""
