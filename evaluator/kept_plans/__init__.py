"""Plans that a loaded model keeps, so that one more run of the same shape is worked out but not planned."""
