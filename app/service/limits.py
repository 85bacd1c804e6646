"""What one request may ask for. docs/guides/web-service.md states each of these."""

MOST_BYTES = 20_000_000
MOST_RECORDS = 200_000
MOST_PATHS = 50_000
MOST_CELLS_ANSWERED = 1_000_000
MOST_DEPTH = 20
SECONDS = 30.0
WORKERS = 4
MOST_WAITING = 200

# Plans are kept only from requests this small, and all are dropped after this much work.
MOST_BYTES_KEPT = 100_000
SECONDS_KEPT = 5.0

# The engine's own limits are lower here than on the command line. RULETRACE_LIMITS still overrides them.
ENGINE_LIMITS = "cells=50000000,work=20000000000,steps=5000000,trail_cells=20000,chain_cells=100000"
