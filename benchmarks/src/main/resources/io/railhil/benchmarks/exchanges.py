"""Times TraCI doing what a controller does: set, step and read."""
import sys
import time

import traci

EXCHANGES = 10000

traci.start(["sumo"] + sys.argv[1:])
traci.simulationStep()
rates = []
for _ in range(5):
    start = time.perf_counter()
    for _ in range(EXCHANGES):
        traci.vehicle.setSpeed("train", 20)
        traci.simulationStep()
        traci.vehicle.getSpeed("train")
    rates.append(EXCHANGES / (time.perf_counter() - start))
traci.close()
print("rate", round(sorted(rates)[2]))
