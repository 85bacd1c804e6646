"""What every stage leans on: diagnostics, progress and walks of a graph."""
