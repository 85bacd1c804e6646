"""Graph to numbers: plan, arrays, the cell-by-cell trail, examples and calibration."""
