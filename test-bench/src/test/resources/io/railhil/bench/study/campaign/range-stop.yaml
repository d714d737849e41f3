# Words in capitals are filled in for each vehicle.
format: railhil-scenario/1
name: A service stop
parameters:
  speed: { min: 30, max: TOP_KMH, distribution: log-uniform, default: 30 }
  demand: { min: 0.3, max: 1, default: 0.7 }
  gradient: { min: -15, max: 25, default: 0 }
  load: { min: LIGHTEST, max: HEAVIEST, default: 0 }
  lag: { min: 0.2, max: 0.45, default: 0.3 }
  link_ms: { min: 0, max: 5, default: 0 }
  bus_ms: { min: 0, max: 200, default: 0 }
  fault_s: { min: 0, max: 8, default: 0 }
  fault: [{ type: compressor-failure }, POWER_FAULTS]
vehicle: { based_on: VEHICLE, brake: { cylinders: { lag_s: $lag } } }
load_t: $load
track: { gradient_permille: $gradient }
initial: { speed_kmh: $speed, brake: $demand }
step_ms: 2
duration_s: 30
events:
  - { at_s: 0, fault: { type: link-delay, ms: $link_ms } }
  - { at_s: 0, fault: { type: bus-delay, ms: $bus_ms } }
  - { at_s: $fault_s, fault: $fault }
checks:
  - name: the brakes give the demand, except for 2.5 s after the start or a fault
    during: train.speed_kmh > 0.5 and time_s > 3 and not $fault_s <= time_s <= $fault_s + 2.5
    always: abs(brake.total_kn / brake.demand_kn - 1) <= 0.05
  - { name: never rolls back, always: train.speed_kmh > -0.5 }
