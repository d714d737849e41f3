format: railhil-scenario/1
name: The hand-over over a slow bus
parameters:
  demand: { min: 0.5, max: 1 }
  gradient: { min: -15, max: 15 }
  lag_s: { min: 0.15, max: 0.45 }
  bus_delay_ms: { min: 0, max: 60 }
vehicle: { based_on: korail-8200, brake: { cylinders: { lag_s: $lag_s } } }
track: { gradient_permille: $gradient }
initial: { speed_kmh: 12, brake: $demand }
step_ms: 2
duration_s: 12
until: train.speed_kmh < 0.5
events:
  - at_s: 0
    fault: { type: bus-delay, ms: $bus_delay_ms }
checks:
  - name: no dip
    during: train.speed_kmh < 5
    always: 1 - brake.total_kn / brake.demand_kn <= 0.13
