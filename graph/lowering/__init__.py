"""Checked rules to core nodes, with what-ifs expanded."""
