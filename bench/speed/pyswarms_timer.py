"""Times pyswarms on Rastrigin. It answers each line of JSON with nanoseconds for each evaluation."""

import json
import sys
import time

import numpy
from pyswarms.single import GlobalBestPSO

OPTIONS = {"w": 0.7298, "c1": 1.49618, "c2": 1.49618}


def rastrigin(x: numpy.ndarray) -> numpy.ndarray:
    return 10 * x.shape[1] + (x * x - 10 * numpy.cos(2 * numpy.pi * x)).sum(axis=1)


for line in sys.stdin:
    settings = json.loads(line)
    particles, dimensions = settings["particles"], settings["dimensions"]
    numpy.random.seed(settings["seed"])
    positions = numpy.random.uniform(-5.12, 5.12, (particles, dimensions))
    # Without bounds, pyswarms skips its walls, which are slow.
    swarm = GlobalBestPSO(particles, dimensions, OPTIONS, init_pos=positions)
    start = time.perf_counter_ns()
    swarm.optimize(rastrigin, settings["maxEvaluations"] // particles, verbose=False)
    print((time.perf_counter_ns() - start) / settings["maxEvaluations"], flush=True)
