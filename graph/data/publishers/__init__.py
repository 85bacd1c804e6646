"""Reads publishers' own files, exactly as downloaded, as the cells of a table."""

from ruletrace.graph.data.publishers.reading import locate_published, read_published

__all__ = ["locate_published", "read_published"]
