"""Runs a schedule, and keeps what a later run can reuse."""
