"""Rules as vector machine code, with paths or records as the lanes. Any lane in doubt goes back to the arrays."""
