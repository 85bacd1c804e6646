"""What a user must be told about some results. All of it is found from the graph, so it is the same by every door."""
