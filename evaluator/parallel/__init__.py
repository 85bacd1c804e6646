"""Work spread over processes and machines: batches of paths, and the points of a sweep."""
