"""Numerical methods that every back end shares."""
