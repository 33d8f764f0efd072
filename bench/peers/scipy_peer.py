"""Times SciPy on a file of doubles. Usage: scipy_peer.py FILE ROWS COLUMNS RUNS SECONDS"""

import json
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

rows, columns, runs, seconds = map(int, sys.argv[2:])
costs = numpy.fromfile(sys.argv[1]).reshape(rows, columns)
times = []
while len(times) < runs and sum(times) < seconds * 1000:
    start = time.perf_counter()
    chosen = linear_sum_assignment(costs)
    times.append((time.perf_counter() - start) * 1000)
print(json.dumps({"times": times, "total": costs[chosen].sum()}))
