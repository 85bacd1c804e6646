"""Works out in fractions the few cells that floats and their error bounds leave in doubt."""
