"""Instruments, the citations that name them, and their own words."""
