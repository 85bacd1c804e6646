"""Text to checked graph: read, parse, check types and units, expand what-ifs, infer dimensions."""
