"""The term assurance workload in lifelib's own BasicTerm_ME, on its own tables. Needs lifelib and openpyxl."""

import json
import statistics
import time
from pathlib import Path

import lifelib
import modelx

projection = modelx.read_model(Path(lifelib.__file__).parent / "libraries" / "basiclife" / "BasicTerm_ME").Projection
times = []
for _ in range(3):
    projection.clear_all()
    start = time.process_time()
    total = float(projection.pv_net_cf().sum())
    times.append(time.process_time() - start)
print(json.dumps({"cpu_seconds": statistics.median(times), "checksum": total}))
