"""The array back end: float64 arrays, each with its faults and a bound on its rounding error."""
